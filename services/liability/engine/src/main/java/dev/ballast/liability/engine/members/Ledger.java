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
final class Ledger implements Consumer<Promise> {
    record History(Increases revaluation, Increases increases) {}

    private final Outlook outlook;
    private final int years;

    /** By year of valuation. */
    private final Map<Account, ValuesByTime[]> followingWages = new EnumMap<>(Account.class);

    /** By year fixed, then by the year that it starts, with everything beyond the horizon in the last. */
    private final Map<Increases, ValuesByTime[][]> revaluing = new LinkedHashMap<>();

    /** By year fixed, then by the year that it starts. */
    private final Map<History, Schedule[][]> openingPayments = new LinkedHashMap<>(),
            closingPayments = new LinkedHashMap<>();

    private Ledger(Outlook outlook, int years) {
        this.outlook = outlook;
        this.years = years;
        Stream.of(Account.values()).forEach(account -> followingWages.put(account, valuesByYear()));
    }

    static Ledger of(Assumptions assumptions) {
        return of(assumptions, sink -> Promises.make(assumptions, sink));
    }

    /** Of whichever promises a source sends to its sink. */
    static Ledger of(Assumptions assumptions, Consumer<Consumer<Promise>> source) {
        Ledger ledger = new Ledger(assumptions.outlook(), assumptions.lastValuation());
        source.accept(ledger);
        ledger.revaluing.values().forEach(Ledger::addLaterStarts);
        return ledger;
    }

    @Override
    public void accept(Promise promise) {
        double[] values = outlook.valuesByTime(promise), timesYears = outlook.valuesTimesLinkedYears(promise);
        double[] whileRevaluing = outlook.linkedYears(promise.revaluation());
        for (Account account : Account.of(promise.benefit())) {
            for (int year = promise.joined();
                    year <= Math.min(years, promise.payments().start());
                    year++) {
                // Until a slice is fixed, every year is linked through wages.
                double timesMoreYears = outlook.amount(promise, account, year, fixed -> fixed - whileRevaluing[fixed]);
                followingWages(account, year)
                        .add(outlook.amount(promise, account, year), timesMoreYears, values, timesYears);
            }
        }
        if (promise.benefit().isOwed()) {
            addOnceFixed(promise, values, timesYears);
        }
    }

    ValuesByTime followingWages(Account account, int year) {
        return requireNonNull(followingWages.get(account))[year];
    }

    Set<Increases> revaluations() {
        return revaluing.keySet();
    }

    /** What was fixed in one year, and has not started before another. */
    ValuesByTime revaluing(Increases revaluation, int fixed, int year) {
        return requireNonNull(revaluing.get(revaluation))[fixed][year];
    }

    Set<History> histories() {
        return openingPayments.keySet();
    }

    Schedule openingPayments(History history, int fixed, int start) {
        return requireNonNull(openingPayments.get(history))[fixed][start];
    }

    Schedule closingPayments(History history, int fixed, int start) {
        return requireNonNull(closingPayments.get(history))[fixed][start];
    }

    private void addOnceFixed(Promise promise, double[] values, double[] timesYears) {
        Payments payments = promise.payments();
        int start = Math.min(years, payments.start());
        History history = new History(promise.revaluation(), promise.increases());
        ValuesByTime[][] waiting = revaluing.computeIfAbsent(
                history.revaluation(),
                unused -> Stream.generate(this::valuesByYear).limit(years).toArray(ValuesByTime[][]::new));
        Schedule[][] opening = openingPayments.computeIfAbsent(history, unused -> triangle());
        Schedule[][] closing = closingPayments.computeIfAbsent(history, unused -> triangle());
        double[] atOpening = byYear(payments, payments::opening), atClosing = byYear(payments, payments::closing);
        promise.forEachSlice((slice, amount) -> {
            if (slice.earning().isPaid() && slice.fixed() < years) {
                waiting[slice.fixed()][start].add(amount, 0, values, timesYears);
                if (start < years) {
                    opening[slice.fixed()][start].add(amount, atOpening);
                    closing[slice.fixed()][start].add(amount, atClosing);
                }
            }
        });
    }

    private static double[] byYear(Payments payments, IntToDoubleFunction paid) {
        double[] byYear = new double[payments.end()];
        for (int year = payments.start(); year < payments.end(); year++) {
            byYear[year] = paid.applyAsDouble(year);
        }
        return byYear;
    }

    private static void addLaterStarts(ValuesByTime[][] byYearFixed) {
        for (int fixed = 0; fixed < byYearFixed.length; fixed++) {
            for (int start = byYearFixed[fixed].length - 2; start > fixed; start--) {
                byYearFixed[fixed][start].add(byYearFixed[fixed][start + 1]);
            }
        }
    }

    private Schedule[][] triangle() {
        return Stream.generate(this::schedules).limit(years).toArray(Schedule[][]::new);
    }

    private ValuesByTime[] valuesByYear() {
        return Stream.generate(ValuesByTime::new).limit(years + 1L).toArray(ValuesByTime[]::new);
    }

    private Schedule[] schedules() {
        return Stream.generate(Schedule::new).limit(years + 1L).toArray(Schedule[]::new);
    }
}
