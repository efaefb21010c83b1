package dev.ballast.files.books;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.Money;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Actuals in a table: a reference, a date, a kind and an amount in each row. */
public final class ActualsFile {

    private static final String[] REFERENCE = {"reference", "ref", "id", "transaction id", "payment reference"};
    private static final String[] KIND = {"kind", "type", "category"};
    private static final String[] AMOUNT = {"amount", "value"};
    private static final int NEAR_YEAR = 2025;

    private static final Map<String, Actual.Kind> KINDS = Map.of(
            "employercontribution", Actual.Kind.EMPLOYER_CONTRIBUTIONS,
            "sponsorcontribution", Actual.Kind.EMPLOYER_CONTRIBUTIONS,
            "membercontribution", Actual.Kind.MEMBER_CONTRIBUTIONS,
            "employeecontribution", Actual.Kind.MEMBER_CONTRIBUTIONS,
            "benefit", Actual.Kind.BENEFITS,
            "benefitspaid", Actual.Kind.BENEFITS,
            "expense", Actual.Kind.EXPENSES,
            "assetvalue", Actual.Kind.ASSET_VALUE,
            "netasset", Actual.Kind.ASSET_VALUE);

    private final Table table;
    private final Money money;
    private final Column references, dates, kinds, amounts;
    private final Optional<Column> currencies;
    private final DateColumns calendar;
    private final Map<String, Actual> seen = new LinkedHashMap<>();

    private ActualsFile(Table table, Money money, Optional<DateOrder> order) {
        this.table = table;
        this.money = money;
        List<Column> found = Problems.readAll(List.of(REFERENCE, new String[] {"date"}, KIND, AMOUNT), this::required);
        references = found.get(0);
        dates = found.get(1);
        kinds = found.get(2);
        amounts = found.get(3);
        currencies = table.find("currency", "ccy", "currency code");
        calendar = new DateColumns(
                table,
                List.of(dates),
                order,
                NEAR_YEAR,
                "Write dates like 2026-03-31, or set the date order to day_first or month_first.");
    }

    public static boolean recognises(Table table) {
        return Stream.of(REFERENCE, KIND, AMOUNT)
                .allMatch(names -> table.findFirst(names).isPresent());
    }

    /** A file that no study names. */
    public static Actuals read(String file, byte[] content, Money money, Optional<DateOrder> order) {
        List<Table> tables = Tables.read(file, content, TableOptions.NONE);
        List<Table> likely = tables.stream().filter(ActualsFile::recognises).toList();
        return Place.of(file)
                .build(() ->
                        Problems.readAll(
                                        likely.isEmpty() ? tables.subList(0, 1) : likely,
                                        table -> read(table, money, order))
                                .stream()
                                .reduce(Actuals.NONE, Actuals::and));
    }

    public static Actuals read(Table table, Money money, Optional<DateOrder> order) {
        return new ActualsFile(table, money, order).read();
    }

    private Actuals read() {
        Problems.readAll(table.rows(), this::add);
        return new Actuals(List.copyOf(seen.values()));
    }

    private Actual add(Row row) {
        amounts.place(row)
                .build(() -> money.requireIn(amounts.name() + " " + amounts.text(row) + " "
                        + currencies
                                .map(column -> column.text(row).toUpperCase(Locale.ROOT))
                                .orElse("")));
        LocalDate date = calendar.read(dates, row);
        Actual.Kind kind = kind(row);
        BigDecimal amount = amounts.place(row).build(() -> money.exact(amounts.exact(row)));
        return new Place(table.file(), row.line(), "").build(() -> {
            Actual actual = new Actual(references.text(row), date, kind, amount);
            Actual first = seen.putIfAbsent(actual.reference(), actual);
            if (first != null) {
                first.requireSameAs(actual);
            }
            return actual;
        });
    }

    private Actual.Kind kind(Row row) {
        String word = kinds.text(row)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z]", "")
                .replaceAll("s(?=contribution|$)", "");
        return Optional.ofNullable(KINDS.get(word))
                .orElseThrow(() -> kinds.place(row)
                        .refuse(
                                Wording.quote(kinds.text(row)) + " is not a kind of actual.",
                                "Use one of: "
                                        + Stream.of(Actual.Kind.values())
                                                .map(Actual.Kind::key)
                                                .collect(joining(", ")) + "."));
    }

    private Column required(String... names) {
        return table.find(names)
                .orElseThrow(() -> table.headerPlace()
                        .refuse(
                                "There is no column called " + names[0] + ".",
                                "Head the columns reference, date, kind and amount."));
    }
}
