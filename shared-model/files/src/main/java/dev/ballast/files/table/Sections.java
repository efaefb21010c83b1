package dev.ballast.files.table;

import dev.ballast.files.sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns labels among the rows, such as "Pensioners" and "Deferreds", into a column. A study can then use it like any other. */
public final class Sections {
    public static final String COLUMN = "Section label";

    /** In the rows above the first label. */
    public static final String NO_LABEL = "No label";

    private static final Pattern LABEL = Pattern.compile("\\D{4,}|.*\\p{L} \\p{L}.*");

    private Sections() {}

    /** A table with no label between its rows is left as it is. Labels that follow one another are joined. */
    public static Table asColumn(Table table) {
        if (table.rows().stream().noneMatch(Sections::isLabel)) {
            return table;
        }
        Layout layout = table.layout();
        // The first label is straight under the headings, where it was taken for a note.
        List<Row> first = table.leftOut().stream()
                .filter(row -> isLabel(row) && row.line() < table.rows().get(0).line())
                .max(Comparator.comparingInt(Row::line))
                .stream()
                .toList();
        int width = Math.max(
                layout.headings().size(),
                table.rows().stream().mapToInt(Row::reach).max().orElseThrow());
        List<Row> body = new ArrayList<>();
        String label = NO_LABEL;
        boolean afterLabel = false;
        for (Row row : Stream.concat(first.stream(), table.rows().stream()).toList()) {
            if (isLabel(row)) {
                label = (afterLabel ? label + ", " : "") + row.firstFilled();
            } else {
                body.add(row.with(width, label));
            }
            afterLabel = isLabel(row);
        }
        return table.with(new Layout(
                layout.titles(),
                layout.header().with(width, COLUMN),
                Stream.concat(IntStream.range(0, width).mapToObj(layout::heading), Stream.of(ColumnHeading.of(COLUMN)))
                        .toList(),
                body,
                table.leftOut().stream().filter(row -> !first.contains(row)).toList(),
                layout.places()));
    }

    private static boolean isLabel(Row row) {
        return row.filled() == 1 && LABEL.matcher(row.firstFilled()).matches();
    }
}
