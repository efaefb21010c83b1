package dev.ballast.files.books;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.Money;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.Tables;
import dev.ballast.files.table.UnusedColumns;
import dev.ballast.files.table.UnusedTables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Actuals in a table: a reference, a date, a kind and an amount in each row, and an asset for a holding. */
public final class ActualsFile {

    /** What the user says of a file. The scale is what 1 stands for. */
    public record Options(Optional<DateOrder> order, Optional<Double> scale) {
        public static final Options NONE = new Options(Optional.empty(), Optional.empty());
    }

    private static final String[] REFERENCE = {"reference", "ref", "id", "transaction id", "payment reference"};
    private static final String[] KIND = {"kind", "type", "category"};
    private static final String[] AMOUNT = {"amount", "value"};
    private static final Pattern NARRATIVE = Pattern.compile("(?i)narrati(ve|on)|details|memo|particulars|payee|payer");
    private static final int NEAR_YEAR = 2025;

    private static final Map<String, Actual.Kind> KINDS = Map.of(
            "employercontribution",
            Actual.Kind.EMPLOYER_CONTRIBUTIONS,
            "sponsorcontribution",
            Actual.Kind.EMPLOYER_CONTRIBUTIONS,
            "membercontribution",
            Actual.Kind.MEMBER_CONTRIBUTIONS,
            "employeecontribution",
            Actual.Kind.MEMBER_CONTRIBUTIONS,
            "benefit",
            Actual.Kind.BENEFITS,
            "benefitspaid",
            Actual.Kind.BENEFITS,
            "expense",
            Actual.Kind.EXPENSES,
            "assetvalue",
            Actual.Kind.ASSET_VALUE,
            "netasset",
            Actual.Kind.ASSET_VALUE,
            "holding",
            Actual.Kind.HOLDING);

    private final Table table;
    private final Money money;
    private final Optional<Double> scale;
    private final Column references, dates, kinds, amounts;
    private final Optional<Column> currencies, assets;
    private final DateColumns calendar;
    private final Map<String, Actual> seen = new LinkedHashMap<>();

    private ActualsFile(Table table, Money money, Options options) {
        this.table = table;
        scale = options.scale();
        TableSigns.requireRolesAmong(table, List.of("reference", "date", "kind", "amount", "currency", "asset"));
        this.money = money;
        List<Column> found = Problems.readAll(List.of(REFERENCE, new String[] {"date"}, KIND, AMOUNT), this::required);
        references = found.get(0);
        dates = found.get(1);
        kinds = found.get(2);
        amounts = found.get(3);
        currencies = table.find("currency", "ccy", "currency code");
        assets = table.find("asset", "asset class", "asset name")
                .filter(unused ->
                        table.rows().stream().anyMatch(row -> KINDS.get(word(kinds.text(row))) == Actual.Kind.HOLDING));
        calendar = new DateColumns(
                table,
                List.of(dates),
                options.order(),
                NEAR_YEAR,
                "Write dates like 2026-03-31, or set the date order to day_first or month_first.");
    }

    public static boolean recognises(Table table) {
        return Stream.of(REFERENCE, KIND, AMOUNT)
                .allMatch(names ->
                        table.findFirst(names).or(() -> withUnit(table, names)).isPresent());
    }

    /** A file that comes with nothing said about it. Whatever it leaves in doubt can be said only on the command line. */
    public static Actuals readUpload(String file, byte[] content, Money money, Notes notes) {
        try {
            return readAll(
                    file,
                    Tables.read(
                            file,
                            content,
                            new TableOptions(
                                    Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), List.of(), true)),
                    money,
                    Options.NONE,
                    notes);
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.problems().stream()
                    .map(problem -> problem.remedy().contains(" --")
                            ? problem.place()
                                    .problem(
                                            problem.cause(),
                                            "Mend the file, or send it with \"ballast books send\". "
                                                    + problem.remedy())
                            : problem)
                    .toList());
        }
    }

    /** Every table of actuals in a file. */
    public static Actuals readAll(String file, List<Table> tables, Money money, Options options, Notes notes) {
        List<Table> likely = tables.stream().filter(ActualsFile::recognises).toList();
        List<Table> used = likely.isEmpty() ? tables.subList(0, 1) : likely;
        UnusedTables.warn(
                file, tables.stream().filter(table -> !used.contains(table)).toList(), notes);
        return Place.of(file)
                .build(() -> Problems.readAll(used, table -> read(table, money, options, notes)).stream()
                        .reduce(Actuals.NONE, Actuals::and));
    }

    public static Actuals read(Table table, Money money, Options options, Notes notes) {
        return new ActualsFile(table, money, options).read(notes);
    }

    private Actuals read(Notes notes) {
        List<Column> used = Stream.of(
                        Stream.of(references, dates, kinds, amounts), currencies.stream(), assets.stream())
                .flatMap(columns -> columns)
                .toList();
        ActualsSigns signs = new ActualsSigns(table, kinds, amounts, UnusedColumns.doubtful(table, used));
        Problems problems = new Problems();
        if (scale.isEmpty()) {
            problems.check(signs::requireUnscaled);
        }
        problems.check(() -> signs.requireCurrency(money));
        problems.check(signs::requireReallyPaid);
        problems.refuseIfAny();
        Problems.readAll(table.rows(), this::add);
        UnusedColumns.warn(
                table,
                TableSigns.unexplained(table, used).stream()
                        .filter(column -> !NARRATIVE.matcher(column.name()).matches())
                        .toList(),
                notes);
        return new Actuals(List.copyOf(seen.values()));
    }

    private Actual add(Row row) {
        amounts.place(row)
                .build(() -> money.requireIn(amounts.heading().text() + " " + amounts.text(row) + " "
                        + currencies
                                .map(column -> column.text(row).toUpperCase(Locale.ROOT))
                                .orElse("")));
        LocalDate date = calendar.read(dates, row);
        Actual.Kind kind = kind(row);
        BigDecimal amount = amounts.place(row)
                .build(() -> money.exact(scale.map(times -> amounts.exact(row)
                                .multiply(BigDecimal.valueOf(times))
                                .stripTrailingZeros())
                        .orElseGet(() -> amounts.exact(row))));
        return new Place(table.file(), row.line(), "").build(() -> {
            String asset = assets.filter(unused -> kind == Actual.Kind.HOLDING)
                    .map(column -> column.text(row))
                    .orElse(null);
            Actual actual = new Actual(references.text(row), date, kind, amount, asset);
            Actual first = seen.putIfAbsent(actual.reference(), actual);
            if (first != null) {
                first.requireSameAs(actual);
            }
            return actual;
        });
    }

    private static String word(String kind) {
        return kind.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").replaceAll("s(?=contribution|$)", "");
    }

    private Actual.Kind kind(Row row) {
        return Optional.ofNullable(KINDS.get(word(kinds.text(row))))
                .orElseThrow(() -> kinds.place(row)
                        .refuse(
                                Wording.quote(kinds.text(row)) + " is not a kind of actual.",
                                "Use one of: "
                                        + Stream.of(Actual.Kind.values())
                                                .map(Actual.Kind::key)
                                                .collect(joining(", ")) + "."));
    }

    /** The one column that has one of the names and then a scale, as "Amount (£000)" does. */
    private static Optional<Column> withUnit(Table table, String... names) {
        List<Column> found = table.columns().stream()
                .filter(column -> column.name().matches("(?is)(" + String.join("|", names) + ")[\\W_].*")
                        && AmountSigns.scale(column.name()).isPresent())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private Column required(String... names) {
        return table.find(names)
                .or(() -> withUnit(table, names))
                .orElseThrow(
                        () -> table.headerPlace()
                                .refuse(
                                        "There is no column called " + names[0] + ".",
                                        "Head the columns reference, date, kind and amount, or give them those roles under columns."));
    }
}
