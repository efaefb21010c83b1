package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.scheme.Increases;
import java.util.Optional;

/** The index that a rule of increases or of revaluation makes of prices or wages. */
final class BenefitIndex {
    private BenefitIndex() {}

    /**
     * By year and then by scenario: {@code B(t + 1) = B(t) max(1 + floor, min(1 + cap, I(t + 1) / I(t)))} from
     * {@code B(0) = 1}.
     */
    static double[][] accumulate(Increases increases, Paths economy, int years, int scenarios) {
        return accumulate(increases, increases.index().series().map(economy::get), years, scenarios);
    }

    /** An index that is not given stands still. */
    static double[][] accumulate(Increases increases, Optional<double[][]> index, int years, int scenarios) {
        double[] ones = Rows.filled(1, scenarios);
        double[][] level = new double[years + 1][];
        level[0] = ones;
        for (int year = 0; year < years; year++) {
            double[] before = index.isPresent() ? index.get()[year] : ones;
            double[] after = index.isPresent() ? index.get()[year + 1] : ones;
            level[year + 1] = increased(level[year], increases, before, after);
        }
        return level;
    }

    private static double[] increased(double[] benefit, Increases increases, double[] before, double[] after) {
        double[] next = new double[benefit.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = benefit[i] * increases.growth(after[i] / before[i]);
        }
        return next;
    }
}
