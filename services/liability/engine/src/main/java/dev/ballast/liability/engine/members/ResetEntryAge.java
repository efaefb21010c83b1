package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A valuation with the entry age method's shares of pay set again on its own curves, as a fresh one would set them.
 *
 * <p>Each of the scheme's {@link TypicalJoiners} has its share of pay move by the ratio {@code k}, which adds {@code k - 1} times
 * the costs that follow it.
 */
final class ResetEntryAge implements ItemValues {

    /** @param career the joiner's own, from today */
    private record Joiner(ItemValues career, double openingRate, ItemValues costs) {

        double[] ratio() {
            return Rows.scaled(
                    Rows.divided(career.of(ValuationItem.ALL_BENEFITS), career.of(ValuationItem.FUTURE_PAYROLL)),
                    1 / openingRate);
        }
    }

    private final ItemValues atOpeningRates;
    private final List<Joiner> joiners;
    private final Map<ValuationItem, double[]> values = new EnumMap<>(ValuationItem.class);

    /** Takes ways to value other promises: in the same year as the scheme's, and as if that year were the first. */
    ResetEntryAge(
            ItemValues atOpeningRates,
            List<TypicalJoiners.Joiner> typical,
            Function<PromiseTotals, ItemValues> thisYear,
            Function<PromiseTotals, ItemValues> fromToday) {
        this.atOpeningRates = atOpeningRates;
        joiners = typical.stream()
                .map(joiner ->
                        new Joiner(fromToday.apply(joiner.career()), joiner.rate(), thisYear.apply(joiner.costs())))
                .toList();
    }

    @Override
    public double[] of(ValuationItem item) {
        return item.isEntryAgeCost() ? values.computeIfAbsent(item, this::reset) : atOpeningRates.of(item);
    }

    @Override
    public void addSensitivities(ValuationItem item, double[] weights, Sensitivities total) {
        atOpeningRates.addSensitivities(item, weights, total);
        for (Joiner joiner : item.isEntryAgeCost() ? joiners : List.<Joiner>of()) {
            double[] reset = Rows.product(weights, joiner.ratio()), added = reset.clone();
            Rows.addMultiple(added, -1, weights);
            joiner.costs().addSensitivities(item, added, total);

            // The costs are in proportion to the joiner's benefits, and in inverse proportion to the joiner's pay.
            double[] costs = Rows.product(reset, joiner.costs().of(item));
            ItemValues career = joiner.career();
            career.addSensitivities(
                    ValuationItem.ALL_BENEFITS, Rows.divided(costs, career.of(ValuationItem.ALL_BENEFITS)), total);
            career.addSensitivities(
                    ValuationItem.FUTURE_PAYROLL,
                    Rows.divided(Rows.scaled(costs, -1), career.of(ValuationItem.FUTURE_PAYROLL)),
                    total);
        }
    }

    private double[] reset(ValuationItem item) {
        double[] value = atOpeningRates.of(item).clone();
        for (Joiner joiner : joiners) {
            Rows.addProduct(value, 1, joiner.ratio(), joiner.costs().of(item));
            Rows.addMultiple(value, -1, joiner.costs().of(item));
        }
        return value;
    }
}
