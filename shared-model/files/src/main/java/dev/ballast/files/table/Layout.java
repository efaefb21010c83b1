package dev.ballast.files.table;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.files.sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a table's header and body from the titles, notes and totals around them. */
record Layout(
        List<Row> titles,
        Row header,
        List<ColumnHeading> headings,
        List<Row> body,
        List<Row> leftOut,
        CellPlaces places) {
    private static final Pattern GRID_CORNER = Pattern.compile(
            "(?isu)(((issue|entry|exact|select) )?[a\u00e2]ge|attained|x\\b|row|(vollendetes )?alter\\b|leeftijd|edad).*|");
    private static final Pattern TIME_CORNER = Pattern.compile("(?i)date|as (at|of)|tenor|term|maturity");
    private static final Pattern LABEL_OF_ROWS = Pattern.compile("(?i)(calendar )?year|period|sex|gender|table|age");

    /** What may follow the years across the top of a select table. */
    private static final Pattern AFTER_THE_YEARS = Pattern.compile("(?i)ult(imate|\\.)?|attained age");

    private static final int HEADER_WITHIN = 40;
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|averages?|mean)\\b.*|.* totals?:?|all( ages| members)?");
    private static final Pattern THOUSANDS = Pattern.compile("\\D*000\\D*");
    private static final Pattern PAGE = Pattern.compile("(?i)page \\d+( ?(of|/) ?\\d+)?");
    private static final Pattern FAILED_VALUE = Pattern.compile("(?i)nan|-?inf(inity)?|n/?a|null|#[a-z/0]+[!?]?");

    private static final int MOST_ABOVE = 3;

    /** With one row of headings. */
    Layout(List<Row> titles, Row header, List<Row> body, List<Row> leftOut) {
        this(
                titles,
                header,
                header.cells().stream().map(ColumnHeading::of).toList(),
                body,
                leftOut,
                CellPlaces.UNMOVED);
    }

    /** Which rows are headings, as places among a table's rows. Those above the main one are kept as titles too, since they may name the table. */
    private record Span(int from, int main, int until) {}

    /** In text that is lined up with spaces, a title's words fall into columns by chance, so only one row is a heading. */
    static Layout of(List<Row> all, TableOptions options, boolean spaced) {
        List<Row> written =
                all.stream().filter(row -> !isRule(row) && !isComment(row)).toList();
        int width = usualWidth(written);
        List<Row> rows = ClosingNotes.rejoined(written, width);
        int main = findHeader(rows, width);
        Span found = main < 0 ? new Span(0, 0, 0) : spaced ? new Span(main, main, main + 1) : around(rows, main);
        Span span = options.headingRows()
                .map(count -> {
                    int from = options.range().isPresent() ? 0 : Math.max(0, found.until() - count);
                    return new Span(from, from, Math.min(rows.size(), from + count));
                })
                .orElse(found);
        List<Row> headingRows = rows.subList(span.from(), span.until());
        int first = span.until();
        int end = rows.size();
        while (first < end && isNote(rows.get(first), width)) {
            first++;
        }
        while (end > first && isNote(rows.get(end - 1), width)) {
            end--;
        }
        List<Row> body = new ArrayList<>(), leftOut = new ArrayList<>();
        for (int i = span.until(); i < rows.size(); i++) {
            Row row = rows.get(i);
            if (!repeatsAny(row, headingRows)) {
                (i < first || i >= end || isTotal(row) ? leftOut : body).add(row);
            }
        }
        List<ColumnHeading> headings = HeadingRows.of(headingRows);
        Row header = new Row(
                headingRows.isEmpty() ? 0 : rows.get(span.main()).line(),
                headings.stream().map(ColumnHeading::name).toList());
        return new Layout(rows.subList(0, span.main()), header, headings, body, leftOut, CellPlaces.UNMOVED);
    }

    Layout with(List<Row> rows) {
        return new Layout(titles, header, headings, rows, leftOut, places);
    }

    ColumnHeading heading(int column) {
        return column < headings.size() ? headings.get(column) : ColumnHeading.of("");
    }

    /** Words straight under a heading. A lone label in the first column heads a section of the rows instead. */
    static boolean carriesOn(Row above, Row row) {
        return row.line() <= above.line() + 2
                && !hasData(row)
                && !row.cells().equals(above.cells())
                && (row.filled() > 1
                        || above.filled() == 1
                        || !row.cell(firstColumn(above)).equals(row.firstFilled()))
                && (above.filled() > 1 || HeadingRows.isUnits(row));
    }

    private static Span around(List<Row> rows, int main) {
        int from = main, until = main + 1;
        while (from > 0 && main - from < MOST_ABOVE && groups(rows.get(from - 1), rows.get(from), rows.get(main))) {
            from--;
        }
        while (until < rows.size() && carriesOn(rows.get(main), rows.get(until))) {
            until++;
        }
        return new Span(from, HeadingRows.isUnits(rows.get(main)) ? from : main, until);
    }

    /** Whether a row labels groups of columns. A title, even one that its commas have split, fills the first few cells and no more. */
    private static boolean groups(Row row, Row below, Row main) {
        boolean likeATitle = firstColumn(row) <= firstColumn(main)
                && row.reach() - firstColumn(row) == row.filled()
                && row.filled() < main.filled();
        return row.line() + 1 == below.line()
                && !likeATitle
                && !row.firstFilled().endsWith(":")
                && (main.filled() > 1 || HeadingRows.isUnits(main))
                && (!hasData(row) || firstColumn(row) > firstColumn(main));
    }

    private static int firstColumn(Row row) {
        return row.cells().indexOf(row.firstFilled());
    }

    private static boolean repeatsAny(Row row, List<Row> headingRows) {
        for (Row heading : headingRows) {
            if (row.cells().equals(heading.cells())) {
                return true;
            }
        }
        return false;
    }

    static boolean isTitleOver(Row header, Row row) {
        return isNote(row, header.filled());
    }

    /** Words alone, or the terms, dates or rising years across the top of a grid. */
    static boolean isHeading(Row row) {
        if (!hasData(row)
                || (row.filled() > 2 && TIME_CORNER.matcher(row.cell(0)).matches())) {
            return true;
        }
        // Columns that label the rows, such as the sex, may come before the corner.
        int corner = (int) Math.max(
                0,
                row.cells().stream().takeWhile(LABEL_OF_ROWS.asMatchPredicate()).count() - 1);
        int[] years = row.cells().stream()
                .skip(corner + 1L)
                .filter(cell -> !cell.isEmpty()
                        && !TOTAL.matcher(cell).matches()
                        && !AFTER_THE_YEARS.matcher(cell).matches())
                .mapToInt(cell -> Band.parse(cell).map(Band::first).orElse(-1))
                .toArray();
        // Calendar years may run backwards, or come round again for the other sex.
        if (row.cell(corner).matches("\\D+")
                && GRID_CORNER.matcher(row.cell(corner)).matches()
                && years.length > 3
                && IntStream.of(years).allMatch(year -> year > 1800 && year < 2200)) {
            return true;
        }
        boolean agesAcross =
                LABEL_OF_ROWS.matcher(row.cell(corner)).matches() && years.length >= Band.FEWEST_AGES_ACROSS;
        return (agesAcross || row.cells().stream().limit(corner + 1L).anyMatch(GRID_CORNER.asMatchPredicate()))
                && years.length > 1
                && years[0] >= 0
                && IntStream.range(1, years.length).allMatch(i -> years[i] > years[i - 1]);
    }

    static boolean isData(Row row) {
        return hasData(row) && !isHeading(row);
    }

    static boolean holdsData(List<Row> rows) {
        return rows.stream().anyMatch(Layout::hasData);
    }

    /** The first row of words that is about as wide as the data, and has data under it. */
    private static int findHeader(List<Row> rows, int width) {
        for (int least = width; least >= Math.max(1, (width + 1) / 2); least--) {
            for (int i = 0; i < Math.min(rows.size(), HEADER_WITHIN); i++) {
                if (isHeading(rows.get(i)) && rows.get(i).filled() >= least && leadsData(rows, i, width)) {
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
                .filter(row -> !isNote(row, width))
                .filter(row -> !row.cells().equals(rows.get(header).cells()))
                .limit(2)
                .toList();
        return !next.isEmpty() && next.stream().allMatch(Layout::hasData);
    }

    /** Once rows begin with values, whatever follows is data, however odd it looks. */
    private static boolean startsRun(List<Row> rows, int i, int width) {
        return rows.get(i).filled() >= width && isValue(rows.get(i).firstFilled()) && !isHeading(rows.get(i));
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

    static boolean isNote(Row row, int width) {
        return row.filled() < width && !hasData(row);
    }

    /** Empty, or only dashes in every cell, as under a header. A lone dash is a zero. */
    private static boolean isRule(Row row) {
        return row.filled() == 0 || (row.filled() > 1 && row.cells().stream().allMatch(cell -> cell.matches("[-=]*")));
    }

    static boolean isPageNumber(Row row) {
        return row.filled() == 1 && PAGE.matcher(row.firstFilled()).matches();
    }

    static boolean namesTotal(String label) {
        return TOTAL.matcher(label).matches();
    }

    /** A label and numbers. With a date or more words it is data, whatever its first cell says. */
    private static boolean isTotal(Row row) {
        return TOTAL.matcher(row.firstFilled()).matches()
                && row.cells().stream().noneMatch(DateColumns::couldBeDate)
                && row.cells().stream()
                                .filter(cell -> !cell.isEmpty() && !isValue(cell) && !cell.equals("-"))
                                .count()
                        <= 2;
    }

    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("# ") && !hasData(row);
    }

    static boolean hasData(Row row) {
        return row.cells().stream().anyMatch(cell -> isValue(cell) && !(cell.contains("000") && isScale(cell, row)));
    }

    /** "£000" always is, and a bare "000" among other units. */
    private static boolean isScale(String cell, Row row) {
        return THOUSANDS.matcher(cell).matches() && (!cell.matches("[-+.,(]*000\\W*") || HeadingRows.isUnits(row));
    }

    private static boolean isValue(String cell) {
        return WrittenNumber.parse(cell).isPresent()
                || FAILED_VALUE.matcher(cell).matches()
                || !Dates.readings(cell, 2000).isEmpty();
    }
}
