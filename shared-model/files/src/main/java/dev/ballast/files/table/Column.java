package dev.ballast.files.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a table, which reads its cells as values. */
public final class Column {
    /** How accounting formats show a zero. */
    private static final Pattern DASH = Pattern.compile("\\p{Sc}? *[-\u2013\u2014] *\\p{Sc}?");

    private final Table table;
    private final int index;
    private final ColumnHeading heading;
    private final Optional<String> role;

    /** Those of its cells that are not zero, by how they are written. There are none in a text file. */
    private final Map<String, NumberFormat> formats = new LinkedHashMap<>();

    private final boolean formatsDiffer;
    private @Nullable Row firstInDoubt;
    private boolean examined;
    private Optional<DecimalMark> mark = Optional.empty();

    Column(Table table, int index, ColumnHeading heading, Optional<String> role) {
        this.table = table;
        this.index = index;
        this.role = role;
        if (table.rows().stream().anyMatch(row -> !row.format(index).isEmpty())) {
            for (Row row : table.rows()) {
                if (!formats.containsKey(row.format(index))
                        && isNumber(row)
                        && text(row).matches(".*[1-9].*")) {
                    formats.put(row.format(index), NumberFormat.parse(row.format(index)));
                }
            }
        }
        formatsDiffer =
                formats.values().stream().map(NumberFormat::meaning).distinct().count() > 1;
        this.heading = formats.values().stream()
                .filter(format -> format.isUnit() && !formatsDiffer)
                .findFirst()
                .map(format -> heading.withUnit(format.words()))
                .orElse(heading);
    }

    /** What a number format writes beside the row's number, such as a currency. */
    public String formatWords(Row row) {
        NumberFormat format = formats.get(row.format(index));
        return format == null ? "" : format.words();
    }

    /** Whether the cells hold whole amounts and only display them on this scale, as under a heading "£000" they may. */
    public boolean isOnlyShownIn(double scale) {
        return scale > 1
                && !formats.isEmpty()
                && formats.values().stream().allMatch(format -> format.shownIn() == scale);
    }

    /** From zero. */
    public int index() {
        return index;
    }

    /** The role that the user has given it, or else the lowest words of its heading. Empty when the file has no header. */
    public String name() {
        return role.orElse(heading.name());
    }

    /** As the file has it, whatever its role. */
    public ColumnHeading heading() {
        return heading;
    }

    /** Whether the user has said what it is. */
    public boolean hasRole() {
        return role.isPresent();
    }

    /** What messages call it. */
    public String label() {
        return heading.name().isEmpty() ? "column " + (index + 1) : Wording.quote(heading.whole());
    }

    /** What a study would call it: its whole heading, or its number if that would not tell it from the others. */
    public String reference() {
        String whole = heading.whole();
        return whole.matches("(?s)[\\d.]*") || table.findAll(whole).size() != 1 ? Integer.toString(index + 1) : whole;
    }

    /** The cell's number if it has one, taking any mark that is in doubt for a point. It is for a total in a message. */
    Optional<BigDecimal> roughly(Row row) {
        return WrittenNumber.parse(text(row))
                .flatMap(written -> written.value(provenMark().orElse(DecimalMark.POINT)));
    }

    public boolean isNumber(Row row) {
        return WrittenNumber.parse(text(row)).filter(WrittenNumber::isSound).isPresent();
    }

    public String text(Row row) {
        return row.cell(index);
    }

    public Stream<String> cells() {
        return table.rows().stream().map(this::text);
    }

    public Place place() {
        return place(table.layout().header());
    }

    public Place place(Row row) {
        return table.layout().places().of(row, index, new Place(table.file(), row.line(), label()));
    }

    /** Whether the cell has a per cent sign, and so has been divided by 100 already. */
    public boolean isPerCent(Row row) {
        return text(row).contains("%");
    }

    public BigDecimal exact(Row row) {
        String cell = text(row);
        if (cell.isEmpty()) {
            Place place = place(row);
            throw place.line() == 0
                    ? place.refuse("There is no such row.", "Add it, with 0 if that is meant.")
                    : place.refuse("The cell is empty.", "Fill it in, with 0 if that is meant.");
        }
        if (formatsDiffer) {
            throw place().refuse(
                            "The cells' number formats give them different periods or units: "
                                    + formats.values().stream()
                                            .map(format ->
                                                    format.words().isEmpty() ? "none" : Wording.quote(format.words()))
                                            .distinct()
                                            .limit(5)
                                            .collect(joining(", "))
                                    + ".",
                            "Convert the numbers to one period and unit, and give them all the format that says which.");
        }
        if (DASH.matcher(cell).matches()) {
            return BigDecimal.ZERO;
        }
        WrittenNumber written = WrittenNumber.parse(cell).orElseThrow(() -> notANumber(row));
        DecimalMark decimal =
                provenMark().or(() -> table.marks().customary(cell)).orElseThrow(() -> markInDoubt(row));
        return written.value(decimal).orElseThrow(() -> notANumber(row));
    }

    public double number(Row row) {
        return exact(row).doubleValue();
    }

    public double nonNegative(Row row) {
        double value = number(row);
        if (value < 0) {
            throw place(row).refuse(text(row) + " is negative.", "Give zero or more.");
        }
        return value;
    }

    private Optional<DecimalMark> provenMark() {
        if (!examined) {
            examined = true;
            mark = table.marks().proven(index);
        }
        return mark;
    }

    /** One setting settles every cell, so the first in doubt speaks for the rest. */
    private BadInputException markInDoubt(Row row) {
        firstInDoubt = requireNonNullElse(firstInDoubt, row);
        return place(firstInDoubt)
                .refuse(
                        "In " + text(firstInDoubt)
                                + " the mark could separate decimals or thousands, and no other cell settles it.",
                        "Beside the file's name in the study, set decimal_mark to point or comma.");
    }

    private BadInputException notANumber(Row row) {
        return place(row)
                .refuse(
                        Wording.quote(text(row)) + " is not a number.",
                        AmountSigns.frequency(text(row)).isPresent()
                                        || AmountSigns.scale(text(row).replaceAll("[\\d.,]", ""))
                                                .isPresent()
                                ? "Put the whole column on one period and scale, say which in its heading, and leave only numbers in the cells."
                                : "Write it like the other numbers in the column.");
    }
}
