package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Promises valued in year 0, and their expected payments, for each status and tranche. All are money. */
final class PresentValues implements Consumer<Promise> {
    record Segment(Status status, String tranche) {}

    /** Values by time of payment, and payments by year. */
    private static final class Totals {
        private final RowsByItem values = new RowsByItem(FinancialAssumptions.MAX_YEARS + 1);
        private final RowsByItem payments = new RowsByItem(FinancialAssumptions.MAX_YEARS + 1);
    }

    private final FinancialAssumptions financial;
    private final Map<Segment, Totals> segments = new LinkedHashMap<>();

    PresentValues(FinancialAssumptions financial) {
        this.financial = financial;
    }

    static PresentValues of(MemberScheme scheme, Basis basis) {
        ValuationInputs inputs = ValuationInputs.of(scheme, basis, 0);
        PresentValues values = new PresentValues(inputs.financial());
        SchemePromises.generate(inputs, values);
        return values;
    }

    @Override
    public void accept(Promise promise) {
        PromiseValuation valuation = new PromiseValuation(promise, financial);
        Totals totals =
                segments.computeIfAbsent(new Segment(promise.status(), promise.trancheName()), unused -> new Totals());
        double[] values = valuation.valuesByTime();
        IntToDoubleFunction indexationFactor = valuation.indexationFactor();
        PaymentPattern payments = promise.payments();
        for (ValuationItem item : ValuationItem.of(promise.type())) {
            double amount = valuation.amount(item, 0);
            Rows.addMultiple(totals.values.of(item), amount, values);
            double[] paid = totals.payments.of(item);
            for (int year = payments.start(); year < payments.end(); year++) {
                paid[year] += amount
                        * indexationFactor.applyAsDouble(year)
                        * (payments.atStartOf(year) + payments.atEndOf(year));
            }
        }
    }

    Set<Segment> segments() {
        return segments.keySet();
    }

    double total(ValuationItem item) {
        return total(item, segment -> true);
    }

    double total(ValuationItem item, Predicate<Segment> wanted) {
        return sum(wanted, totals -> DoubleStream.of(totals.values.of(item)).sum());
    }

    /** The value of what is paid at one time. */
    double atTime(ValuationItem item, int time) {
        return sum(segment -> true, totals -> totals.values.of(item)[time]);
    }

    /** Undiscounted, from the start of a year to its end. */
    double paidIn(ValuationItem item, int year, Predicate<Segment> wanted) {
        return sum(wanted, totals -> totals.payments.of(item)[year]);
    }

    private double sum(Predicate<Segment> wanted, ToDoubleFunction<Totals> reading) {
        return segments.entrySet().stream()
                .filter(segment -> wanted.test(segment.getKey()))
                .mapToDouble(segment -> reading.applyAsDouble(segment.getValue()))
                .sum();
    }
}
