package dev.ballast.files.sheet;

import static java.util.stream.Collectors.groupingBy;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.FieldModifier;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Heap;
import dev.ballast.files.Place;
import dev.ballast.files.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text split into rows and cells at whichever separator it turns out to use. */
final class DelimitedText {
    /** Commas come last and lose a tie, because they also turn up inside numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=([\t;|,])\"?(?=\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int LINES_SAMPLED = 200, CHARACTERS_SAMPLED = 1 << 21;

    /** Columns lined up with spaces, or an age and its rate with one space between. */
    private static final Pattern SPACED = Pattern.compile(".*\\S {2,}\\S.*|\\d+\\+? [01]?\\.\\d+");

    private final byte[] content;
    private final CellBudget budget;
    private final char separator;

    /** The length of the line that declares the separator, if there is one. */
    private final int declaration;

    private DelimitedText(byte[] content, CellBudget budget) throws IOException {
        this.content = content;
        this.budget = budget;
        String start = start(budget.file(), content);
        Matcher declared = DECLARED.matcher(start);
        declaration = declared.find() ? declared.end() : 0;
        separator = declaration > 0 ? declared.group(1).charAt(0) : detect(start);
    }

    /** Goes through the text twice: to count it, keeping nothing, and then to keep it. */
    static Sheet parse(byte[] content, CellBudget budget) {
        try {
            DelimitedText text = new DelimitedText(content, budget);
            text.split(text::count);
            budget.requireRoom();
            List<Row> rows = new ArrayList<>();
            text.split(row -> rows.add(text.kept(row)));
            return new Sheet("", text.separator, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void count(Row row) {
        long bytes =
                PackedCells.ROW_BYTES + (long) CellBudget.BYTES_KEPT * Math.min(row.filled(), CellBudget.CELLS_KEPT);
        for (String cell : row.cells()) {
            bytes += Character.BYTES + cell.length();
        }
        budget.spend(row.cells().size(), bytes);
    }

    private Row kept(Row row) {
        Heap.requireProgress();
        if (separator == ' ') {
            return new Row(row.line(), PackedCells.of(row.cells()));
        }
        requireNoSwallowedRow(row);
        List<String> cells = new ArrayList<>(row.cells());
        cells.replaceAll(DelimitedText::clean);
        return new Row(row.line(), PackedCells.of(cells));
    }

    private void split(Consumer<Row> each) throws IOException {
        try (Reader text = Text.reader(budget.file(), content)) {
            if (separator == ' ') {
                splitAtSpaces(new BufferedReader(text), each);
            } else if (text.skip(declaration) == declaration) {
                splitAtSeparator(text, each);
            }
        }
    }

    private void splitAtSpaces(BufferedReader text, Consumer<Row> each) throws IOException {
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            number++;
            List<String> cells = new ArrayList<>();
            StringTokenizer words = new StringTokenizer(line.strip(), " \t\u000B\f");
            while (words.hasMoreTokens()) {
                cells.add(words.nextToken());
                budget.requireWidth(number, cells.size());
            }
            each.accept(new Row(number, cells.isEmpty() ? List.of("") : cells));
        }
    }

    private void splitAtSeparator(Reader text, Consumer<Row> each) throws IOException {
        FieldModifier withinWidth = new FieldModifier() {
            @Override
            public String modify(long line, int index, boolean quoted, String cell) {
                budget.requireWidth(line, index + 1L);
                return cell;
            }
        };
        int lastLine = 0;
        // The library's own limits are set past ours, which are the ones to name.
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * Limits.LINE_CHARACTERS)
                .build(
                        CsvRecordHandler.of(
                                handler -> handler.maxFields(Limits.COLUMNS + 1).fieldModifier(withinWidth)),
                        text)) {
            for (CsvRecord record : reader) {
                lastLine = (int) record.getStartingLineNumber();
                each.accept(new Row(lastLine, record.getFields()));
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new Place(budget.file(), lastLine + 1, "")
                    .refuse(
                            "The text from here on cannot be split into cells.",
                            "Look for a quotation mark that is not closed.");
        }
    }

    private static String start(String file, byte[] content) throws IOException {
        CharBuffer start = CharBuffer.allocate(Math.min(content.length, CHARACTERS_SAMPLED));
        try (Reader text = Text.reader(file, content)) {
            int read = 0;
            while (read >= 0 && start.hasRemaining()) {
                read = text.read(start);
            }
        }
        return start.flip().toString();
    }

    /** Two stray quotation marks make one cell of everything between them, rows and all. */
    private void requireNoSwallowedRow(Row row) {
        for (String cell : row.cells()) {
            if (cell.indexOf('\n') >= 0
                    && row.cells().size() > 2
                    && cell.chars().filter(c -> c == separator).count()
                            >= row.cells().size() - 1
                    && cell.lines()
                            .skip(1)
                            .anyMatch(line -> line.matches(".*\\d.*") && !line.contains(separator + " "))) {
                throw new Place(budget.file(), row.line(), "")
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
