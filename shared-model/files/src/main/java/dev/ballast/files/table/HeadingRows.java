package dev.ballast.files.table;

import dev.ballast.files.sheet.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns headings over several rows, merged or not, into one for each column. A merged cell has its text in its first column alone. */
final class HeadingRows {
    private static final String UNIT_WORD =
            "[A-Z]{0,2}\\p{Sc}|GBP|USD|EUR|CHF|%|\u2030|bps?|basis points|per ?cent|mille|'?000s?|1,?000|k|m|mn|bn|thousands?|millions?|billions?"
                    + "|per|an?|in|each|p\\.?[amw]\\.?|pcm|annum|(year|yr|month|mth|week|fortnight|quarter)s?|(year|month|week|fortnight|quarter)ly|annual"
                    + "|[dmy]{1,4}[-/.][dmy]{1,3}[-/.][dmy]{1,4}|[mfyn]/[mfyn]|decimal|text|number|no\\.?|[-/,\u2013\u2019 ]";
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[][^\\d]*[)\\]]|[(\\[]?(?:" + UNIT_WORD + "){1,12}[)\\]]?");

    /** Alone, these are as likely to be names: Year, M for male, Number. */
    private static final Pattern NAME_TOO =
            Pattern.compile("(?i)[a-z]{1,2}|year|month|quarter|week|number|no\\.?|annual|(year|month|week)ly");

    private static final int LONGEST_UNIT = 60;

    private HeadingRows() {}

    /** Whether a row says only what the numbers are in. */
    static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> cell.isEmpty() || isUnit(cell))
                && row.cells().stream()
                        .anyMatch(cell -> !cell.matches("[-\u2013 ]*")
                                && !NAME_TOO.matcher(cell).matches());
    }

    /** The rows are from the top. */
    static List<ColumnHeading> of(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Row> words = IntStream.range(0, rows.size())
                .filter(i -> i == 0 || !isUnits(rows.get(i)))
                .mapToObj(rows::get)
                .toList();
        List<Row> units = rows.stream().filter(row -> !words.contains(row)).toList();
        int[] nameRows =
                IntStream.range(0, width).map(column -> nameRow(words, column)).toArray();
        List<String> names = IntStream.range(0, width)
                .mapToObj(column ->
                        nameRows[column] < 0 ? "" : words.get(nameRows[column]).cell(column))
                .toList();
        List<List<String>> spread = IntStream.range(0, words.size())
                .mapToObj(level -> spread(words, level, names))
                .toList();
        return IntStream.range(0, width)
                .mapToObj(column -> new ColumnHeading(
                        IntStream.range(0, nameRows[column])
                                .mapToObj(level -> spread.get(level).get(column))
                                .filter(group -> !group.isEmpty())
                                .toList(),
                        names.get(column),
                        Stream.concat(words.stream().skip(nameRows[column] + 1L), units.stream())
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.matches("[-\u2013 ]*"))
                                .collect(Collectors.joining(" ")),
                        nameRows[column] < 1 ? "" : aloneOver(column, spread.get(nameRows[column] - 1))))
                .toList();
    }

    private static String aloneOver(int column, List<String> labels) {
        return Collections.frequency(labels, labels.get(column)) == 1 ? labels.get(column) : "";
    }

    private static boolean isUnit(String cell) {
        return cell.length() <= LONGEST_UNIT && UNIT.matcher(cell).matches();
    }

    /** The lowest row with a name for the column, or -1. Under other words, a unit is no name. */
    private static int nameRow(List<Row> words, int column) {
        int found = -1;
        for (int level = 0; level < words.size(); level++) {
            String cell = words.get(level).cell(column);
            if (!cell.isEmpty()
                    && (found < 0 || !isUnit(cell) || NAME_TOO.matcher(cell).matches())) {
                found = level;
            }
        }
        return found;
    }

    /** One row's labels, each over all the columns that it stands for. */
    private static List<String> spread(List<Row> words, int level, List<String> names) {
        Row row = words.get(level);
        List<String> labels = new ArrayList<>(Collections.nCopies(names.size(), ""));
        int next = names.size();
        for (int column = names.size() - 1; column >= 0; column--) {
            if (!row.cell(column).isEmpty()) {
                int until = column + 1;
                while (until < next && !names.get(until).isEmpty() && !startsGroupAbove(words, level, until)) {
                    until++;
                }
                next = leftEdge(row, names, column, until);
                Collections.fill(labels.subList(next, until), row.cell(column));
            }
        }
        return labels;
    }

    private static boolean startsGroupAbove(List<Row> words, int level, int column) {
        return words.subList(0, level).stream()
                .anyMatch(above -> !above.cell(column).isEmpty());
    }

    /** A label may be typed over the middle of its columns. It then reaches back over names that other groups have and its own lacks. */
    private static int leftEdge(Row row, List<String> names, int column, int until) {
        int from = column;
        while (from > 0
                && row.cell(from - 1).isEmpty()
                && !names.get(from - 1).isEmpty()
                && Collections.frequency(names, names.get(from - 1)) > 1
                && !names.subList(from, until).contains(names.get(from - 1))) {
            from--;
        }
        return from;
    }
}
