package dev.ballast.files.sheet;

import static java.util.stream.Collectors.groupingBy;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.ballast.files.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text split into rows and cells at whichever separator it turns out to use. */
final class DelimitedText {
    /** Commas come last and lose a tie, because they also turn up inside numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=([\t;|,])\"?(?=\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int LINES_SAMPLED = 200;

    /** Columns lined up with spaces, or an age and its rate with one space between. */
    private static final Pattern SPACED = Pattern.compile(".*\\S {2,}\\S.*|\\d+\\+? [01]?\\.\\d+");

    private DelimitedText() {}

    static Sheet parse(String file, String text) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.find();
        char separator = isDeclared ? declared.group(1).charAt(0) : detect(text);
        List<Row> rows = new ArrayList<>();
        if (separator == ' ') {
            text.lines()
                    .forEach(line -> rows.add(
                            new Row(rows.size() + 1, List.of(line.strip().split("\\s+", -1)))));
            return new Sheet("", separator, rows);
        }
        CellBudget budget = new CellBudget(file);
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(isDeclared ? text.substring(declared.end()) : text)) {
            for (CsvRecord record : reader) {
                budget.spend(record.getFieldCount());
                requireNoSwallowedRow(file, record, separator);
                rows.add(new Row(
                        (int) record.getStartingLineNumber(),
                        record.getFields().stream().map(DelimitedText::clean).toList()));
            }
        } catch (CsvParseException | IOException e) {
            int line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
            throw new Place(file, line, "")
                    .refuse(
                            "The text from here on cannot be split into cells.",
                            "Look for a quotation mark that is not closed.");
        }
        return new Sheet("", separator, rows);
    }

    /** Two stray quotation marks make one cell of everything between them, rows and all. */
    private static void requireNoSwallowedRow(String file, CsvRecord record, char separator) {
        for (String cell : record.getFields()) {
            if (cell.indexOf('\n') >= 0
                    && record.getFieldCount() > 2
                    && cell.chars().filter(c -> c == separator).count() >= record.getFieldCount() - 1
                    && cell.lines()
                            .skip(1)
                            .anyMatch(line -> line.matches(".*\\d.*") && !line.contains(separator + " "))) {
                throw new Place(file, (int) record.getStartingLineNumber(), "")
                        .refuse(
                                "A quoted cell runs on from here, and seems to have swallowed another row.",
                                "Remove the stray quotation marks.");
            }
        }
    }

    /** The separator that the most lines have the same number of. */
    private static char detect(String text) {
        List<String> lines = text.lines()
                .limit(LINES_SAMPLED)
                .map(line -> QUOTED.matcher(line).replaceAll("").strip())
                .toList();
        char best = ',';
        long bestAgreement = 0;
        for (char separator : SEPARATORS) {
            long agreement = lines.stream()
                    .map(line -> line.chars().filter(c -> c == separator).count())
                    .filter(count -> count > 0)
                    .collect(groupingBy(count -> count, Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            if (agreement > bestAgreement) {
                best = separator;
                bestAgreement = agreement;
            }
        }
        return lines.stream().filter(SPACED.asMatchPredicate()).count() > 2 * bestAgreement ? ' ' : best;
    }

    /** Takes off odd spaces, and the wrappers that keep a spreadsheet from reinterpreting a cell. */
    static String clean(String cell) {
        String text = cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ')
                .replace("\u200B", "")
                .strip();
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
