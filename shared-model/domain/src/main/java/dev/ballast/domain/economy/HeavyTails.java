package dev.ballast.domain.economy;

import dev.ballast.domain.Require;
import java.util.List;

/**
 * Turbulent years, in which every volatility of the market is a multiple of its usual size. Each year is one or not whatever the
 * others are, and nobody knows which as it starts. A year's moves are thus a mixture of two normals, with the same correlations.
 *
 * @param chance that a year is turbulent
 */
public record HeavyTails(double chance, double multiple) {
    public static final HeavyTails NONE = new HeavyTails(0, 1), ASSUMED = new HeavyTails(0.1, 2.5);

    /** A kind of year, and what it multiplies volatilities by. */
    public record Regime(double chance, double multiple) {
        /** What it multiplies variances by. */
        public double variance() {
            return multiple * multiple;
        }
    }

    public HeavyTails {
        Require.that(
                chance >= 0 && chance < 1 && multiple >= 1,
                "Turbulent years need a chance below 100% and a multiple of 1 or more.",
                "Correct them.");
    }

    public boolean exist() {
        return chance > 0 && multiple > 1;
    }

    public List<Regime> regimes() {
        return exist() ? List.of(new Regime(1 - chance, 1), new Regime(chance, multiple)) : List.of(new Regime(1, 1));
    }

    /** A move's standard deviation over all years, for each 1 that it has in an ordinary year. */
    public double overallMultiple() {
        return Math.sqrt(1 + chance * (multiple * multiple - 1));
    }

    /**
     * {@code ln E exp(X)} for a year's move {@code X}, with no mean and a variance {@code v} in an ordinary year:
     * {@code ln((1 - p) exp(v / 2) + p exp(m^2 v / 2))}, arranged so that it cannot overflow.
     */
    double logMeanExp(double variance) {
        double turbulent = multiple * multiple * variance / 2;
        return turbulent + Math.log1p((1 - chance) * Math.expm1(variance / 2 - turbulent));
    }
}
