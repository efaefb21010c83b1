package dev.ballast.scenario.engine;

import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Paths;
import java.util.Map;

/**
 * Lee's and Czernicki's shocks to mortality, independent of the economy: Ngwira (2004) eqs. 3.2 and 3.3.
 *
 * <p>The trend is a random walk from 0, in the log of the death rate. Year {@code t} multiplies death rates by
 * {@code max(0, 1 + shock) exp(trend(t + 1) + noise)}, and then adds a further shock. All four draws are normal with
 * mean 0.
 */
record MortalityModel(MortalityRisk risk) {
    Paths simulate(Shocks shocks, int years) {
        int size = shocks.scenarios();
        double[][] trend = new double[years + 1][size],
                multiplier = new double[years][size],
                addition = new double[years][size];
        double[] noise = new double[size];
        for (int year = 0; year < years; year++) {
            shocks.draw(risk.walk(), trend[year + 1]);
            shocks.draw(risk.noise(), noise);
            shocks.draw(risk.multiplier(), multiplier[year]);
            shocks.draw(risk.addition(), addition[year]);
            for (int i = 0; i < size; i++) {
                trend[year + 1][i] += trend[year][i];
                multiplier[year][i] = Math.max(0, 1 + multiplier[year][i]) * Math.exp(trend[year + 1][i] + noise[i]);
            }
        }
        return Paths.of(Map.of(
                MortalityRisk.TREND, trend, MortalityRisk.MULTIPLIER, multiplier, MortalityRisk.ADDITION, addition));
    }
}
