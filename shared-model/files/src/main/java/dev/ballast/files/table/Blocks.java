package dev.ballast.files.table;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Separates tables that share a sheet, one above another or side by side. */
final class Blocks {
    private Blocks() {}

    static List<Layout> in(Sheet sheet, TableOptions options) {
        Function<List<Row>, Layout> layout = rows -> Layout.of(rows, options, sheet.separator() == ' ');
        return options.range()
                .map(range -> Stream.of(layout.apply(range.of(sheet.rows()))))
                .orElseGet(() -> stacked(sheet.rows()).stream().flatMap(block -> sideBySide(block, layout).stream()))
                .filter(found -> Layout.holdsData(found.body()))
                .toList();
    }

    /** A new table starts at a header after a gap or a title. The same header with no title is only a page break. */
    private static List<List<Row>> stacked(List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> row.filled() > 0 && !Layout.isPageNumber(row))
                .toList();
        List<List<Row>> blocks = new ArrayList<>();
        List<String> header = List.of();
        int start = 0;
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            boolean titled = i > 0 && Layout.isTitleOver(row, rows.get(i - 1));
            boolean afterGap = i == 0 || titled || row.line() > rows.get(i - 1).line() + 1;
            if (afterGap && row.filled() > 1 && Layout.isHeading(row) && leadsData(rows, i)) {
                int top = i;
                while (top > start && Layout.isTitleOver(row, rows.get(top - 1))) {
                    top--;
                }
                if (!header.isEmpty() && (titled || !row.cells().equals(header))) {
                    blocks.add(rows.subList(start, top));
                    start = top;
                }
                header = row.cells();
            }
        }
        blocks.add(rows.subList(start, rows.size()));
        return blocks;
    }

    /** At once, or after one more row of headings that is no wider. Labelled facts above a table look like that too, so it takes two rows of data. */
    private static boolean leadsData(List<Row> rows, int header) {
        Row next = rows.get(header + 1);
        return Layout.isData(next)
                || (header + 3 < rows.size()
                        && rows.get(header + 3).line() == next.line() + 2
                        && Layout.isData(rows.get(header + 3))
                        && next.line() == rows.get(header).line() + 1
                        && next.filled() <= rows.get(header).filled()
                        && Layout.carriesOn(rows.get(header), next)
                        && Layout.isData(rows.get(header + 2)));
    }

    /** A new table starts wherever the header's first name comes round again. */
    private static List<Layout> sideBySide(List<Row> rows, Function<List<Row>, Layout> layout) {
        Layout whole = layout.apply(rows);
        Row header = whole.header();
        int[] edges = IntStream.concat(
                        IntStream.range(0, header.cells().size())
                                .filter(column -> header.cell(column).equalsIgnoreCase(header.firstFilled())),
                        IntStream.of(Integer.MAX_VALUE))
                .toArray();
        if (edges.length <= 2 || IntStream.range(1, edges.length).anyMatch(i -> edges[i] - edges[i - 1] < 2)) {
            return List.of(whole);
        }
        return IntStream.range(1, edges.length)
                .mapToObj(i -> layout.apply(rows.stream()
                        .map(row -> row.between(edges[i - 1], edges[i]))
                        .toList()))
                .toList();
    }
}
