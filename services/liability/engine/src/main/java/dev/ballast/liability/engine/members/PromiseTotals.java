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
 * Every promise of a scheme, summed by the history of indices that it follows. Its size depends on the rules and the
 * horizon, and not on the members.
 *
 * <p>At a valuation a slice is in one of three states: still following wages, fixed and being revalued, or in payment.
 * The first two are held as values by time of payment, on the opening basis, and the third as payments.
 */
final class PromiseTotals implements Consumer<Promise> {
    record Indexation(Increases revaluation, Increases increases) {}

    private final FinancialAssumptions financial;
    private final int years;

    /** By year of valuation. */
    private final Map<ValuationItem, PresentValuesByTime[]> followingWages = new EnumMap<>(ValuationItem.class);

    /** By year fixed, then by the year that it starts, with everything beyond the horizon in the last. */
    private final Map<Increases, PresentValuesByTime[][]> revaluing = new LinkedHashMap<>();

    /** By year fixed, then by the year that it starts. */
    private final Map<Indexation, AmountsByTime[][]> openingPayments = new LinkedHashMap<>(),
            closingPayments = new LinkedHashMap<>();

    private PromiseTotals(FinancialAssumptions financial, int years) {
        this.financial = financial;
        this.years = years;
        Stream.of(ValuationItem.values()).forEach(item -> followingWages.put(item, valuesByYear()));
    }

    static PromiseTotals of(ValuationInputs inputs) {
        return of(inputs, sink -> SchemePromises.generate(inputs, sink));
    }

    /** Of whichever promises a source sends to its sink. */
    static PromiseTotals of(ValuationInputs inputs, Consumer<Consumer<Promise>> source) {
        PromiseTotals promiseTotals = new PromiseTotals(inputs.financial(), inputs.lastValuation());
        source.accept(promiseTotals);
        promiseTotals.revaluing.values().forEach(PromiseTotals::addLaterStarts);
        return promiseTotals;
    }

    @Override
    public void accept(Promise promise) {
        double[] values = financial.valuesByTime(promise), timesYears = financial.valuesTimesLinkedYears(promise);
        double[] whileRevaluing = financial.linkedYears(promise.revaluation());
        for (ValuationItem item : ValuationItem.of(promise.benefit())) {
            for (int year = promise.joined();
                    year <= Math.min(years, promise.payments().start());
                    year++) {
                // Until a slice is fixed, every year is linked through wages.
                double timesMoreYears = financial.amount(promise, item, year, fixed -> fixed - whileRevaluing[fixed]);
                followingWages(item, year)
                        .add(financial.amount(promise, item, year), timesMoreYears, values, timesYears);
            }
        }
        if (promise.benefit().isOwed()) {
            addOnceFixed(promise, values, timesYears);
        }
    }

    PresentValuesByTime followingWages(ValuationItem item, int year) {
        return requireNonNull(followingWages.get(item))[year];
    }

    Set<Increases> revaluations() {
        return revaluing.keySet();
    }

    /** What was fixed in one year, and has not started before another. */
    PresentValuesByTime revaluing(Increases revaluation, int fixed, int year) {
        return requireNonNull(revaluing.get(revaluation))[fixed][year];
    }

    Set<Indexation> histories() {
        return openingPayments.keySet();
    }

    AmountsByTime openingPayments(Indexation history, int fixed, int start) {
        return requireNonNull(openingPayments.get(history))[fixed][start];
    }

    AmountsByTime closingPayments(Indexation history, int fixed, int start) {
        return requireNonNull(closingPayments.get(history))[fixed][start];
    }

    private void addOnceFixed(Promise promise, double[] values, double[] timesYears) {
        PaymentPattern payments = promise.payments();
        int start = Math.min(years, payments.start());
        Indexation history = new Indexation(promise.revaluation(), promise.increases());
        PresentValuesByTime[][] waiting = revaluing.computeIfAbsent(
                history.revaluation(),
                unused -> Stream.generate(this::valuesByYear).limit(years).toArray(PresentValuesByTime[][]::new));
        AmountsByTime[][] opening = openingPayments.computeIfAbsent(history, unused -> triangle());
        AmountsByTime[][] closing = closingPayments.computeIfAbsent(history, unused -> triangle());
        double[] atOpening = byYear(payments, payments::opening), atClosing = byYear(payments, payments::closing);
        promise.forEachSlice((slice, amount) -> {
            if (slice.attribution().isPaid() && slice.fixed() < years) {
                waiting[slice.fixed()][start].add(amount, 0, values, timesYears);
                if (start < years) {
                    opening[slice.fixed()][start].add(amount, atOpening);
                    closing[slice.fixed()][start].add(amount, atClosing);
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

    private static void addLaterStarts(PresentValuesByTime[][] byYearFixed) {
        for (int fixed = 0; fixed < byYearFixed.length; fixed++) {
            for (int start = byYearFixed[fixed].length - 2; start > fixed; start--) {
                byYearFixed[fixed][start].add(byYearFixed[fixed][start + 1]);
            }
        }
    }

    private AmountsByTime[][] triangle() {
        return Stream.generate(this::schedules).limit(years).toArray(AmountsByTime[][]::new);
    }

    private PresentValuesByTime[] valuesByYear() {
        return Stream.generate(PresentValuesByTime::new).limit(years + 1L).toArray(PresentValuesByTime[]::new);
    }

    private AmountsByTime[] schedules() {
        return Stream.generate(AmountsByTime::new).limit(years + 1L).toArray(AmountsByTime[]::new);
    }
}
