package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.Quoting.Kind;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.domain.study.Solvers;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.series.Sign;
import dev.ballast.files.series.YearlyColumn;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A scheme's own curve: a rate for each year from the valuation date, or for each of some tenors. */
public final class SchemeCurveFile {
    private final Table table;
    private final Column values;
    private final CurveTerms terms;
    private final CurveColumns described;
    private final Notes notes;

    public SchemeCurveFile(Table table, Column values, CurveTerms terms, Notes notes) {
        this.table = table;
        this.values = values;
        this.terms = terms;
        this.notes = notes;
        described = new CurveColumns(table, List.of(values), terms, notes);
    }

    /** The file's word that its rates are real. */
    public Optional<Sign<String>> real() {
        return described.subject().curve().filter(sign -> sign.meaning().equals(Snapshot.REAL));
    }

    /** Stops if the file gives inflation where the curve is to discount, or interest rates where it is not. */
    public void requireSuited(boolean discounts) {
        if (discounts) {
            described.subject().requireInterest();
        } else {
            described.subject().requireGrowth();
        }
    }

    /** The spread is added to each rate as it is quoted, or to the annual spot rates of discount factors. */
    public Curve read(double spread, Optional<LocalDate> valuationDate, Optional<String> currency, Solvers solvers) {
        CurveColumns.Reading reading = described.settle(true);
        Quoting quoting = reading.quoting();
        SortedMap<Double, Double> quotes = quotes(reading, valuationDate);
        YieldCurve zero = values.place().build(() -> solvers.zeroCurve(quoting, quotes));
        new CurveReport(quoting, quotes, zero)
                .tell("The curve " + values.label() + " in " + table.file(), values.place(), notes);
        CurveOrigin origin =
                new CurveOrigin(values.heading().text(), Sign.around(table), terms.overrule(), values.place(), notes);
        currency.ifPresent(origin::requireCurrency);
        valuationDate.ifPresent(origin::requireDate);
        UnusedColumns.warn(
                table,
                UnusedColumns.doubtful(table, List.of(values)).stream()
                        .filter(column -> !table.hasNumbersIn(column)
                                && !YearlyColumn.isLabel(table, column)
                                && !new TenorColumn(column).holdsTenors(table)
                                && !CurveColumns.describes(table, column))
                        .toList(),
                notes);

        SortedMap<Double, Double> raised = new TreeMap<>();
        boolean factors = quoting.kind() == Kind.DISCOUNT_FACTORS;
        quotes.forEach((term, value) -> raised.put(term, (factors ? Math.expm1(zero.spot(term)) : value) + spread));
        return yearly(factors ? Quoting.of(Compounding.ANNUAL) : quoting, raised, solvers);
    }

    private SortedMap<Double, Double> quotes(CurveColumns.Reading reading, Optional<LocalDate> valuationDate) {
        SortedMap<Double, Double> quotes = new TreeMap<>();
        Kind kind = reading.quoting().kind();
        Optional<TenorColumn> found =
                TenorColumn.in(table, false).filter(tenors -> tenors.column().index() != values.index());
        found.ifPresent(tenors -> tenors.requireNoneLost(table));
        List<Row> rows = table.rows().stream()
                .filter(row -> kind != Kind.DISCOUNT_FACTORS
                        || found.filter(tenors -> tenors.isNow(row)).isEmpty())
                .toList();
        // Rows that are simply numbered from 1 are years, and any dates beside them are checked.
        Optional<TenorColumn> tenors = found.filter(
                        column -> rows.stream().allMatch(row -> column.find(row).isPresent()))
                .filter(column -> rows.size() < table.rows().size()
                        || IntStream.range(0, rows.size())
                                .anyMatch(i -> column.years(rows.get(i)) != i + 1
                                        || !column.column().text(rows.get(i)).matches((i + 1) + "(\\D.*)?")));
        if (tenors.isEmpty()) {
            new YearlyColumn(table, values, valuationDate, Timing.END_OF_YEAR)
                    .read(reading::value)
                    .forEach(value -> quotes.put(quotes.size() + 1.0, value));
            return quotes;
        }
        Problems.readAll(rows, row -> {
            if (quotes.put(tenors.get().years(row), reading.value(values, row)) != null) {
                throw tenors.get()
                        .column()
                        .place(row)
                        .refuse("This term has a rate already.", "Give one row for each term, with none repeated.");
            }
            return row;
        });
        return quotes;
    }

    /** Annual rates for whole years need no interpolation. */
    private static Curve yearly(Quoting quoting, SortedMap<Double, Double> quotes, Solvers solvers) {
        boolean wholeYears =
                quotes.lastKey() == quotes.size() && quotes.keySet().stream().allMatch(term -> term % 1 == 0);
        if (wholeYears
                && quoting.compounding() == Compounding.ANNUAL
                && (quoting.kind() == Kind.SPOT || quoting.kind() == Kind.FORWARD)) {
            List<Double> rates = List.copyOf(quotes.values());
            return quoting.kind() == Kind.SPOT ? Curve.ofSpots(rates) : new Curve(rates);
        }
        YieldCurve zero = solvers.zeroCurve(quoting, quotes);
        return new Curve(IntStream.rangeClosed(0, (int) Math.ceil(quotes.lastKey()))
                .mapToObj(year -> Math.expm1(zero.logPrice(year) - zero.logPrice(year + 1)))
                .toList());
    }
}
