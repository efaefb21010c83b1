package dev.ballast.files.mortality;

import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table whose rows are ages. */
public record AgeTable(Table table, Column ages) {
    private static final int FIRST_CALENDAR_YEAR = 1700;

    public static Optional<AgeTable> of(Table table) {
        List<Column> columns = table.columns();
        return table.findFirst(
                        "age", "x", "age x", "age (years)", "attained age", "exact age", "age group", "issue age")
                .or(() ->
                        Optional.of(columns.get(0)).filter(first -> first.name().isEmpty() && columns.size() > 1))
                .filter(column -> 2
                                * table.rows().stream()
                                        .filter(row ->
                                                Band.parse(column.text(row)).isPresent())
                                        .count()
                        > table.rows().size())
                .map(column -> new AgeTable(table, column));
    }

    /** One table for each year and sex, where a file stacks them in one. */
    public List<AgeTable> separated() {
        List<Table> parts = List.of(table);
        for (Optional<Column> key : List.of(table.findFirst("year", "period"), table.findFirst("sex", "gender"))) {
            if (key.isPresent()) {
                parts = parts.stream()
                        .flatMap(part -> part.splitBy(key.get()).stream())
                        .toList();
            }
        }
        return parts.stream().flatMap(part -> of(part).stream()).toList();
    }

    public List<Column> valueColumns() {
        return table.columns().stream()
                .filter(column ->
                        column.index() != ages.index() && !column.name().matches("(?i)year|period|sex|gender"))
                .toList();
    }

    /** Whether its columns are consecutive calendar years. */
    public boolean isByYear() {
        return firstOfConsecutiveHeadings()
                .filter(first -> first >= FIRST_CALENDAR_YEAR)
                .isPresent();
    }

    /** Whether its columns are the years since selection. */
    public boolean isSelect() {
        return firstOfConsecutiveHeadings().filter(first -> first <= 1).isPresent();
    }

    /** Tells rates from counts and codes. */
    public boolean holdsFractions(Column column) {
        return table.rows().stream().anyMatch(row -> column.text(row).matches("0?[.,]\\d+ ?%?|.*\\d[eE]-\\d+"));
    }

    public boolean isImprovementScale() {
        return table.caption().subject().matches("(?is).*(projection scale|improvement (scale|rates)|scale mp).*");
    }

    Optional<Integer> firstOfConsecutiveHeadings() {
        List<Integer> headings = valueColumns().stream()
                .map(column -> Band.parse(column.name()).map(Band::first).orElse(-1))
                .toList();
        return headings.stream()
                .findFirst()
                .filter(first ->
                        first >= 0 && IntStream.range(0, headings.size()).allMatch(i -> headings.get(i) == first + i));
    }
}
