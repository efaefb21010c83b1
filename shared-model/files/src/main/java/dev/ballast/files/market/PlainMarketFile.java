package dev.ballast.files.market;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Sign;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.SeriesLayout;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of one's own: tenors beside their rates, or dates beside tenors, index levels and a credit spread. */
final class PlainMarketFile {
    private static final Pattern SHORTER_TENORS = Pattern.compile("(\\bin |\\()(months|weeks|days)\\b");

    private final Table table;
    private final CurveTerms terms;
    private final Notes notes;
    private final Optional<Column> dateColumn;
    private final Optional<Column> currencyColumn;
    private final DateColumns dates;
    private final List<Column> used = new ArrayList<>();

    private PlainMarketFile(Table table, MarketFiles.Options options, Notes notes) {
        this.table = table;
        this.notes = notes;
        terms = options.terms();
        dateColumn = table.find("date", "as of", "as at");
        currencyColumn = table.find("currency", "ccy");
        dates = new DateColumns(
                table,
                dateColumn.stream().toList(),
                options.dateOrder(),
                2020,
                "Set date_order (on the command line, --date-order) to day_first or month_first.");
        dateColumn.ifPresent(used::add);
        currencyColumn.ifPresent(used::add);
    }

    static List<Quotes> read(Table table, MarketFiles.Options options, Notes notes) {
        // The currency of a single row of rates is no name for them.
        boolean hasCurrency = table.findFirst("currency", "ccy")
                .filter(column -> table.rows().size() == 1)
                .isPresent();
        return new PlainMarketFile(hasCurrency ? table : SeriesLayout.byPeriod(table), options, notes).read();
    }

    private List<Quotes> read() {
        Optional<TenorColumn> tenors = TenorColumn.in(table, dateColumn.isPresent());
        if (tenors.isEmpty()
                && dateColumn.isEmpty()
                && table.columns().stream().filter(PlainMarketFile::isTenor).count() < 2) {
            String first = table.columns().get(0).reference();
            throw table.ask(
                    table.headerPlace(),
                    "This is not market data that Ballast knows: it found no tenors and no dates in " + table.listing()
                            + ".",
                    List.of(
                            Answer.columns(Map.of("years", first), "if that column has terms in years"),
                            Answer.columns(Map.of("months", first), "if it has terms in months"),
                            Answer.columns(Map.of("date", first), "if it has dates")));
        }
        tenors.map(TenorColumn::column).ifPresent(used::add);
        List<Column> values = table.columns().stream()
                .filter(column -> !used.contains(column)
                        && table.hasNumbersIn(column)
                        && (tenors.isEmpty() || !UnusedColumns.isHarmless(column)))
                .toList();
        if (values.isEmpty()) {
            throw table.headerPlace().refuse("No column holds rates or levels.", "Check that this is the right file.");
        }
        List<Quotes> found = tenors.map(column -> byTenor(column, values)).orElseGet(() -> byDate(values));
        UnusedColumns.warn(
                table,
                UnusedColumns.doubtful(table, used).stream()
                        .filter(column -> !CurveColumns.describes(table, column))
                        .toList(),
                notes);
        return found;
    }

    private List<Quotes> byTenor(TenorColumn tenors, List<Column> values) {
        tenors.requireNoneLost(table);
        List<Column> chosen = values.stream().filter(Column::hasRole).toList();
        Set<String> taken = chosen.stream().map(this::curveOf).collect(toSet());
        List<Column> curves = chosen.isEmpty()
                ? values
                : values.stream()
                        .filter(column -> column.hasRole() || (isNamed(column) && !taken.contains(curveOf(column))))
                        .toList();
        boolean unclear = curves.size() > 1
                && (curves.stream().anyMatch(column -> !column.hasRole() && !isNamed(column))
                        || curves.stream().map(this::curveOf).distinct().count() < curves.size());
        if (unclear) {
            throw table.ask(
                    table.headerPlace(),
                    "It is not clear which column holds which curve. Give each that is wanted the role nominal, real or inflation.",
                    curves.stream()
                            .limit(12)
                            .map(column -> Answer.columns(
                                    Map.of(curveOf(column), column.reference()),
                                    "if that is the " + curveOf(column) + " curve"))
                            .toList());
        }
        return Problems.readAll(curves, column -> {
            CurveColumns.Reading reading = described(List.of(column)).settle(false);
            List<Row> rows = table.rows().stream()
                    .filter(row -> reading.quoting().kind() != Quoting.Kind.DISCOUNT_FACTORS || !tenors.isNow(row))
                    .toList();
            return curve(column, reading, quotes(column, rows, tenors::years, row -> reading.value(column, row)));
        });
    }

    /** Columns whose headings differ only in their tenors are one curve. */
    private List<Quotes> byDate(List<Column> values) {
        requireTenorsInYears(table);
        List<Column> tenors = values.stream().filter(PlainMarketFile::isTenor).toList();
        Map<String, List<Column>> curves = tenors.stream()
                .collect(groupingBy(
                        column -> Tenor.without(column.heading().text()), LinkedHashMap::new, Collectors.toList()));
        List<Column> others = values.stream().filter(column -> !isTenor(column)).toList();
        List<Quotes> series = Problems.readAll(others, this::series);
        new IndexColumns(table, tenors)
                .account(
                        others.stream()
                                .filter(column -> !IndexColumns.isCreditSpread(column))
                                .toList(),
                        notes);
        return Stream.concat(
                        Problems.readAll(List.copyOf(curves.values()), columns -> {
                                    CurveColumns.Reading reading =
                                            described(columns).settle(false);
                                    return Problems.readAll(columns, column -> {
                                        double term =
                                                Tenor.within(column.name()).orElseThrow();
                                        return curve(
                                                column,
                                                reading,
                                                quotes(
                                                        column,
                                                        table.rows(),
                                                        row -> term,
                                                        row -> reading.value(column, row)));
                                    });
                                })
                                .stream()
                                .flatMap(List::stream),
                        series.stream())
                .toList();
    }

    static boolean isUnquoted(String cell) {
        return cell.matches("(?i)|[-.\u2013]+|#?n/?a|nd");
    }

    /** Bare numbers across the top are taken for years. */
    static void requireTenorsInYears(Table table) {
        if (table.columns().stream().anyMatch(column -> column.name().matches("[\\d.]+"))) {
            table.remarks().stream()
                    .filter(text -> SHORTER_TENORS.matcher(Sign.plain(text)).find())
                    .findFirst()
                    .ifPresent(text -> {
                        throw table.headerPlace()
                                .refuse(
                                        "The file says " + Wording.quote(text)
                                                + ", and the tenors would be read as years.",
                                        "Write each with its unit, like 6M or 10Y.");
                    });
        }
    }

    /** A tenor alone, or with words that speak of a curve. */
    static boolean isTenor(Column column) {
        String rest = Tenor.without(column.name());
        return Tenor.within(column.name()).isPresent()
                && !Sign.plain(rest).matches("(?s).*(credit|spread|index|return).*")
                && (Sign.plain(rest).matches("(?s)[^\\p{L}]*|.*(rate|yield).*")
                        || !CurveWords.kinds(rest).isEmpty()
                        || !CurveWords.curves(rest).isEmpty());
    }

    private CurveColumns described(List<Column> columns) {
        return new CurveColumns(table, columns, terms, notes);
    }

    private static boolean isNamed(Column column) {
        return !CurveWords.curves(column.heading().text()).isEmpty();
    }

    private String curveOf(Column column) {
        return column.hasRole() && Snapshot.CURVES.contains(column.name())
                ? column.name()
                : described(List.of(column))
                        .subject()
                        .curve()
                        .map(Sign::meaning)
                        .orElse(Snapshot.NOMINAL);
    }

    private Quotes curve(Column column, CurveColumns.Reading reading, List<Quotes.Quote> quotes) {
        String curve = curveOf(column);
        described(List.of(column))
                .subject()
                .curve()
                .filter(sign ->
                        sign.inHeading() && !CurveWords.curves(sign.source()).contains(curve) && !terms.overrule())
                .ifPresent(sign -> {
                    throw table.ask(
                            column.place(),
                            sign.said() + ", and it is to be read as the " + curve
                                    + " curve. Replace its role, or overrule the file.",
                            List.of(
                                    Answer.columns(Map.of(sign.meaning(), column.reference()), "if the file is right"),
                                    Overruling.ANSWER));
                });
        return new Quotes(column.heading().whole(), currency(), curve, Optional.of(reading.quoting()), quotes);
    }

    /** Empty if there is no column for it. */
    private String currency() {
        return currencyColumn
                .map(column -> {
                    Set<String> codes = table.rows().stream()
                            .map(row -> column.text(row).toUpperCase(Locale.ROOT))
                            .collect(toSet());
                    if (codes.size() > 1) {
                        throw column.place()
                                .refuse("The table has more than one currency.", "Give each a file of its own.");
                    }
                    return codes.iterator().next();
                })
                .orElse("");
    }

    private Quotes series(Column column) {
        String name = IndexColumns.nameOf(column);
        if (name.isEmpty() || Snapshot.CURVES.contains(name)) {
            throw column.place()
                    .refuse(
                            "This column needs a tenor, or the name of an index.",
                            "Add a column of tenors, or head it like equity or rpi.");
        }
        if (!IndexColumns.isCreditSpread(column)) {
            return Quotes.levels(
                    column.name(), currency(), name, quotes(column, table.rows(), row -> 0, column::number));
        }
        return Quotes.curve(
                column.name(),
                currency(),
                Snapshot.CREDIT,
                Compounding.CONTINUOUS,
                quotes(
                        column,
                        table.rows(),
                        row -> 0,
                        row -> RateUnit.read(column, row, terms.unit(), RateUnit.PLAUSIBLE_RATE)));
    }

    private List<Quotes.Quote> quotes(
            Column column, List<Row> rows, ToDoubleFunction<Row> term, ToDoubleFunction<Row> value) {
        used.add(column);
        return Problems.readAll(
                rows.stream().filter(row -> !isUnquoted(column.text(row))).toList(),
                row -> new Quotes.Quote(
                        column.place(row).line(),
                        dateColumn.map(own -> dates.read(own, row)),
                        term.applyAsDouble(row),
                        value.applyAsDouble(row)));
    }
}
