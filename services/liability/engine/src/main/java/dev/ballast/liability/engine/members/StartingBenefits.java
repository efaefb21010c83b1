package dev.ballast.liability.engine.members;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A running total of the benefits that share their rules and start in one year. Each part is held as the yearly amount that is
 * expected to be payable at each whole time since the start, before any index.
 */
final class StartingBenefits {

    /** A chance of being paid that is lost in rounding. Some tables run on for ten years past it. */
    private static final double NEGLIGIBLE = 1e-13;

    private final PaymentRules rules;
    private final int start;
    private final Map<PromisePart, AmountsByTime> parts = new LinkedHashMap<>();
    private int length;

    StartingBenefits(PaymentRules rules, int start) {
        this.rules = rules;
        this.start = start;
    }

    /** Takes the share of the promise that is payable at each time. */
    void add(Promise promise, double[] whole) {
        double[] payable = withoutTail(whole);
        length = Math.max(length, payable.length);
        promise.forEachSlice((slice, amount) -> {
            if (amount != 0) {
                parts.computeIfAbsent(
                                new PromisePart(promise.entryYear(), slice, ValuationItem.of(promise.type())),
                                unused -> new AmountsByTime())
                        .add(amount, payable);
            }
        });
    }

    int start() {
        return start;
    }

    /** If so, the same amounts count at every valuation until the start. */
    boolean isAllPastService() {
        return parts.keySet().stream()
                .allMatch(part -> part.entryYear() == 0
                        && part.slice().attribution().equals(ServiceAttribution.StraightLine.PAST));
    }

    /** Empty if the scheme pays none of them. */
    Optional<PaidBenefits> paid() {
        Map<SalaryLink, double[]> streams = byLink(part -> part.isPaid() ? 1 : 0);
        double[][] byTime = new double[length][];
        Arrays.setAll(
                byTime,
                time -> streams.values().stream()
                        .mapToDouble(stream -> stream[time])
                        .toArray());
        return streams.isEmpty()
                ? Optional.empty()
                : Optional.of(new PaidBenefits(rules, List.copyOf(streams.keySet()), byTime));
    }

    /** Empty if none of them counts in the item at that year's valuation. */
    Optional<ValuedBenefits> valued(ValuationItem item, int year, FinancialAssumptions financial, double tolerance) {
        Map<SalaryLink, double[]> streams = byLink(part -> part.share(item, year));
        if (streams.isEmpty()) {
            return Optional.empty();
        }
        PaymentShapes shapes = PaymentShapes.of(List.copyOf(streams.values()), basisPrices(financial), tolerance);
        return Optional.of(
                new ValuedBenefits(rules, start, List.copyOf(streams.keySet()), shapes.shapes(), shapes.amounts()));
    }

    private static double[] withoutTail(double[] payable) {
        int end = payable.length;
        while (end > 1 && Math.abs(payable[end - 1]) < NEGLIGIBLE) {
            end--;
        }
        return Arrays.copyOf(payable, end);
    }

    private Map<SalaryLink, double[]> byLink(ToDoubleFunction<PromisePart> shareOf) {
        Map<SalaryLink, double[]> streams = new LinkedHashMap<>();
        parts.forEach((part, payable) -> {
            double share = shareOf.applyAsDouble(part);
            if (share != 0) {
                payable.addTo(streams.computeIfAbsent(part.slice().link(), unused -> new double[length]), share);
            }
        });
        return streams;
    }

    /** The value on the basis of 1 a year that is payable at each time, to within a common factor. */
    private double[] basisPrices(FinancialAssumptions financial) {
        double[] index = financial.index(rules.increases());
        double late = rules.shareAtYearEnd();
        double[] prices = new double[length];
        Arrays.setAll(
                prices,
                time -> financial.postRetirementDiscount(start + time)
                        * ((1 - late) * index[start + time] + (time == 0 ? 0 : late * index[start + time - 1])));
        return prices;
    }
}
