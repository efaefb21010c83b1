package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a table's header and body from the titles, notes and totals around them. */
record Layout(Row header, List<Row> body) {
    private static final int HEADER_WITHIN = 40;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum)\\b.*");
    private static final Pattern FAILED_VALUE = Pattern.compile("(?i)nan|-?inf(inity)?|n/?a|null|#[a-z/0]+[!?]?");

    static Layout of(List<Row> all) {
        List<Row> rows =
                all.stream().filter(row -> !isRule(row) && !isComment(row)).toList();
        int width = usualWidth(rows);
        int headerAt = findHeader(rows, width);
        Row header = headerAt < 0 ? new Row(0, List.of()) : rows.get(headerAt);

        int first = headerAt + 1;
        int end = rows.size();
        while (first < end && isNote(rows.get(first), width)) {
            first++;
        }
        while (end > first && isNote(rows.get(end - 1), width)) {
            end--;
        }
        List<Row> body = rows.subList(first, end).stream()
                .filter(row -> !TOTAL.matcher(row.firstFilled()).matches()
                        && !row.cells().equals(header.cells()))
                .toList();
        return new Layout(header, body);
    }

    static boolean holdsData(List<Row> rows) {
        return rows.stream().anyMatch(Layout::hasData);
    }

    /** The first row of words that is about as wide as the data, and has data under it. */
    private static int findHeader(List<Row> rows, int width) {
        for (int least = width; least >= Math.max(1, (width + 1) / 2); least--) {
            for (int i = 0; i < Math.min(rows.size(), HEADER_WITHIN); i++) {
                if (!hasData(rows.get(i)) && rows.get(i).filled() >= least && leadsData(rows, i, width)) {
                    return i;
                }
                if (startsRun(rows, i, width)) {
                    break;
                }
            }
        }
        return -1;
    }

    private static boolean leadsData(List<Row> rows, int header, int width) {
        List<Row> next = rows.stream()
                .skip(header + 1L)
                .dropWhile(row -> isNote(row, width))
                .limit(2)
                .toList();
        return !next.isEmpty() && next.stream().allMatch(Layout::hasData);
    }

    /** Once rows begin with values, whatever follows is data, however odd it looks. */
    private static boolean startsRun(List<Row> rows, int i, int width) {
        return rows.get(i).filled() >= width && isValue(rows.get(i).firstFilled());
    }

    private static int usualWidth(List<Row> rows) {
        return rows.stream()
                .filter(Layout::hasData)
                .limit(1000)
                .collect(groupingBy(Row::filled, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private static boolean isNote(Row row, int width) {
        return row.filled() < width && !hasData(row);
    }

    /** Empty, or only dashes in every cell, as under a header. A lone dash is a zero. */
    private static boolean isRule(Row row) {
        return row.filled() == 0 || (row.filled() > 1 && row.cells().stream().allMatch(cell -> cell.matches("[-=]*")));
    }

    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("# ") && !hasData(row);
    }

    private static boolean hasData(Row row) {
        return row.cells().stream().anyMatch(Layout::isValue);
    }

    private static boolean isValue(String cell) {
        return WrittenNumber.parse(cell).isPresent()
                || FAILED_VALUE.matcher(cell).matches()
                || !Dates.readings(cell, 2000).isEmpty();
    }
}
