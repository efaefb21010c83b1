package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Increases;

/** What a rule of increases is expected to give in one year. Both the index's growth and the benefit's are factors, such as 1.03. */
public sealed interface ExpectedIncrease {

    double growth(double indexGrowth);

    /** How much of a small change in the index's growth reaches the benefit, from 0 to 1. */
    double slope(double indexGrowth);

    /** The index does just what is expected, so a floor or a cap either bites or is worth nothing. */
    record Certain(double lowest, double highest) implements ExpectedIncrease {

        @Override
        public double growth(double indexGrowth) {
            return Math.max(lowest, Math.min(highest, indexGrowth));
        }

        @Override
        public double slope(double indexGrowth) {
            return lowest < indexGrowth && indexGrowth < highest ? 1 : 0;
        }
    }

    /**
     * {@code 1 + floor + C(1 + floor) - C(1 + cap)}, for calls {@code C} on the index's growth. With no floor, the first two
     * terms are that growth itself.
     */
    final class WithOptions implements ExpectedIncrease {

        private final double lowest, highest, perLowest, perHighest;
        private final boolean floored, capped;
        private final BlackCall call;

        WithOptions(Increases rule, BlackCall call) {
            this.call = call;
            lowest = 1 + rule.floor();
            highest = 1 + rule.cap();
            perLowest = 1 / lowest;
            perHighest = 1 / highest;
            floored = rule.floor() != Increases.NO_FLOOR;
            capped = rule.cap() != Increases.NO_CAP;
        }

        @Override
        public double growth(double indexGrowth) {
            return (floored ? lowest * (1 + call.value(indexGrowth * perLowest)) : indexGrowth)
                    - (capped ? highest * call.value(indexGrowth * perHighest) : 0);
        }

        @Override
        public double slope(double indexGrowth) {
            return (floored ? call.slope(indexGrowth * perLowest) : 1)
                    - (capped ? call.slope(indexGrowth * perHighest) : 0);
        }
    }
}
