package dev.ballast.fund.engine.optimal;

import dev.ballast.domain.fund.BoulierControl;

/**
 * What to pay in and what to put at risk, at some share of the target. Both, like the cost, are in years of pension: the target is
 * {@code 1 / (rate - growth)} of those.
 */
interface BoulierPolicy {
    double contribution(double funded);

    double risky(double funded);

    /** The paper's f: discounted squared contributions from here on. */
    double cost(double funded);

    static BoulierPolicy of(BoulierControl control) {
        return control.solvent() ? SolventPolicy.of(control) : new ClosedForm(control);
    }

    /** The paper's eq. 4. */
    record ClosedForm(BoulierControl control) implements BoulierPolicy {
        @Override
        public double contribution(double funded) {
            return control.speed() * lacking(funded);
        }

        @Override
        public double risky(double funded) {
            return control.premium() / Math.pow(control.volatility(), 2) * lacking(funded);
        }

        @Override
        public double cost(double funded) {
            return control.speed() * Math.pow(lacking(funded), 2);
        }

        private double lacking(double funded) {
            return Math.max(0, 1 - funded) / (control.rate() - control.growth());
        }
    }
}
