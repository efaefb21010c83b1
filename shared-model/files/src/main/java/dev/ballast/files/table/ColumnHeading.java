package dev.ballast.files.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that is written over one column.
 *
 * @param groups what stands above its name, from the top, such as "Female" over "Healthy Retiree". A group may span several columns
 * @param name the lowest words, or empty
 * @param unit its cell in a row of units and the words of its number format, such as "£ per month", or empty
 * @param alone the group just above its name, if that spans no other column. It may be the real name, over a code or a gloss
 */
public record ColumnHeading(List<String> groups, String name, String unit, String alone) {
    static ColumnHeading of(String name) {
        return new ColumnHeading(List.of(), name, "", "");
    }

    /** Such as "Female, Healthy Retiree". */
    public String whole() {
        return Stream.concat(groups.stream(), Stream.of(name))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** With its unit in brackets: everything that could say what the numbers are. */
    public String text() {
        return unit.isEmpty() ? whole() : whole() + (unit.startsWith("(") ? " " + unit : " (" + unit + ")");
    }

    ColumnHeading withUnit(String more) {
        return new ColumnHeading(
                groups,
                name,
                unit.isEmpty() || unit.equals(more)
                        ? more
                        : (unit.startsWith("(") ? unit : "(" + unit + ")") + " (" + more + ")",
                alone);
    }
}
