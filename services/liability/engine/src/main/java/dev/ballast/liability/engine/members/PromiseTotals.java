package dev.ballast.liability.engine.members;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.scheme.Increases;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Every promise of a scheme, summed by the indices that it follows and the years in which it changes from one to the
 * next. Its size depends on the rules and the horizon, and not on the members.
 *
 * <p>At a valuation a slice is in one of three states: linked to salary, in revaluation, or in payment. The first two
 * are held as present values in year 0 on the opening basis, and the third as expected payments before any index.
 */
final class PromiseTotals implements Consumer<Promise> {
    /** The rules that a benefit follows before it starts, and in payment. */
    record Indexation(Increases revaluation, Increases increases) {}

    private final FinancialAssumptions financial;
    private final int years;

    /** By year of valuation. */
    private final Map<ValuationItem, PresentValuesByTime[]> salaryLinked = new EnumMap<>(ValuationItem.class);

    /** By salary year, then by the year that it starts, with everything beyond the horizon in the last. */
    private final Map<Increases, PresentValuesByTime[][]> inRevaluation = new LinkedHashMap<>();

    /** By salary year, then by the year that it starts. */
    private final Map<Indexation, AmountsByTime[][]> paidAtStart = new LinkedHashMap<>(),
            paidAtEnd = new LinkedHashMap<>();

    private PromiseTotals(FinancialAssumptions financial, int years) {
        this.financial = financial;
        this.years = years;
        Stream.of(ValuationItem.values()).forEach(item -> salaryLinked.put(item, valuesByYear()));
    }

    static PromiseTotals of(ValuationInputs inputs) {
        return of(inputs, sink -> SchemePromises.generate(inputs, sink));
    }

    /** Of whichever promises a source sends to its sink. */
    static PromiseTotals of(ValuationInputs inputs, Consumer<Consumer<Promise>> source) {
        PromiseTotals promiseTotals = new PromiseTotals(inputs.financial(), inputs.lastValuationYear());
        source.accept(promiseTotals);
        promiseTotals.inRevaluation.values().forEach(PromiseTotals::addLaterStarts);
        return promiseTotals;
    }

    @Override
    public void accept(Promise promise) {
        PromiseValuation valuation = new PromiseValuation(promise, financial);
        double[] values = valuation.valuesByTime(), valuesTimesLinkedYears = valuation.valuesTimesLinkedYears();
        double[] revaluationLinkedYears = financial.linkedYears(promise.revaluation());
        for (ValuationItem item : ValuationItem.of(promise.type())) {
            for (int year = promise.entryYear();
                    year <= Math.min(years, promise.payments().start());
                    year++) {
                // Every year until the salary year is linked, through wages, whatever revaluation would do.
                double amountTimesExtraYears =
                        valuation.amount(item, year, salaryYear -> salaryYear - revaluationLinkedYears[salaryYear]);
                salaryLinked(item, year)
                        .add(valuation.amount(item, year), amountTimesExtraYears, values, valuesTimesLinkedYears);
            }
        }
        if (promise.type().isBenefit()) {
            addAfterSalaryLink(promise, values, valuesTimesLinkedYears);
        }
    }

    PresentValuesByTime salaryLinked(ValuationItem item, int year) {
        return requireNonNull(salaryLinked.get(item))[year];
    }

    Set<Increases> revaluations() {
        return inRevaluation.keySet();
    }

    /** The slices of one salary year that start in a given year or later. */
    PresentValuesByTime inRevaluation(Increases revaluation, int salaryYear, int year) {
        return requireNonNull(inRevaluation.get(revaluation))[salaryYear][year];
    }

    Set<Indexation> indexations() {
        return paidAtStart.keySet();
    }

    AmountsByTime paidAtStart(Indexation indexation, int salaryYear, int start) {
        return requireNonNull(paidAtStart.get(indexation))[salaryYear][start];
    }

    AmountsByTime paidAtEnd(Indexation indexation, int salaryYear, int start) {
        return requireNonNull(paidAtEnd.get(indexation))[salaryYear][start];
    }

    private void addAfterSalaryLink(Promise promise, double[] values, double[] valuesTimesLinkedYears) {
        PaymentPattern payments = promise.payments();
        int start = Math.min(years, payments.start());
        Indexation indexation = new Indexation(promise.revaluation(), promise.increases());
        PresentValuesByTime[][] revaluing = inRevaluation.computeIfAbsent(
                indexation.revaluation(),
                unused -> Stream.generate(this::valuesByYear).limit(years).toArray(PresentValuesByTime[][]::new));
        AmountsByTime[][] startOfYear =
                paidAtStart.computeIfAbsent(indexation, unused -> amountsBySalaryYearAndStart());
        AmountsByTime[][] endOfYear = paidAtEnd.computeIfAbsent(indexation, unused -> amountsBySalaryYearAndStart());
        double[] atStart = byYear(payments, payments::atStartOf), atEnd = byYear(payments, payments::atEndOf);
        promise.forEachSlice((slice, amount) -> {
            if (slice.attribution().isPaid() && slice.salaryYear() < years) {
                revaluing[slice.salaryYear()][start].add(amount, 0, values, valuesTimesLinkedYears);
                if (start < years) {
                    startOfYear[slice.salaryYear()][start].add(amount, atStart);
                    endOfYear[slice.salaryYear()][start].add(amount, atEnd);
                }
            }
        });
    }

    private static double[] byYear(PaymentPattern payments, IntToDoubleFunction paid) {
        double[] byYear = new double[payments.end()];
        for (int year = payments.start(); year < payments.end(); year++) {
            byYear[year] = paid.applyAsDouble(year);
        }
        return byYear;
    }

    /** Turns "starts in year r" into "starts in year r or later", by summing from the last year back. */
    private static void addLaterStarts(PresentValuesByTime[][] bySalaryYear) {
        for (int salaryYear = 0; salaryYear < bySalaryYear.length; salaryYear++) {
            for (int start = bySalaryYear[salaryYear].length - 2; start > salaryYear; start--) {
                bySalaryYear[salaryYear][start].add(bySalaryYear[salaryYear][start + 1]);
            }
        }
    }

    private AmountsByTime[][] amountsBySalaryYearAndStart() {
        return Stream.generate(this::amountsByYear).limit(years).toArray(AmountsByTime[][]::new);
    }

    private PresentValuesByTime[] valuesByYear() {
        return Stream.generate(PresentValuesByTime::new).limit(years + 1L).toArray(PresentValuesByTime[]::new);
    }

    private AmountsByTime[] amountsByYear() {
        return Stream.generate(AmountsByTime::new).limit(years + 1L).toArray(AmountsByTime[]::new);
    }
}
