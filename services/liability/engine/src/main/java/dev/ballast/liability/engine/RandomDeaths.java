package dev.ballast.liability.engine;

import dev.ballast.domain.batch.Batch;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws how many of a cohort die. Each scenario has a generator of its own, so it is the same in any batch. */
final class RandomDeaths {
    /** Beyond any seed that a study can have, and apart from the scenario service's own streams. */
    private static final long STREAM = 64L << 56;

    /** With more expected deaths than this, a rounded normal stands in for the binomial. */
    private static final double NORMAL_ABOVE = 50;

    private final UniformRandomProvider[] generators;

    RandomDeaths(long seed, Batch batch) {
        long origin = new SplitMix64(seed + STREAM).nextLong();
        generators = IntStream.range(0, batch.scenarios())
                .mapToObj(i -> {
                    SplitMix64 state = new SplitMix64(origin + batch.firstScenario() + i);
                    return new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
                })
                .toArray(UniformRandomProvider[]::new);
    }

    /**
     * A binomial draw for a whole number {@code n} of lives. Small means use inversion, with {@code P(0) = (1 - q)^n}
     * and {@code P(k + 1) = P(k) q (n - k) / ((1 - q) (k + 1))}. Above {@code q = 1/2} it draws the survivors.
     */
    double among(int scenario, double lives, double deathRate) {
        if (deathRate > 0.5) {
            return lives - among(scenario, lives, 1 - deathRate);
        }
        double mean = lives * deathRate;
        if (mean > NORMAL_ABOVE) {
            double draw =
                    ZigguratSampler.NormalizedGaussian.of(generators[scenario]).sample();
            return Math.max(0, Math.min(lives, Math.rint(mean + Math.sqrt(mean * (1 - deathRate)) * draw)));
        }
        double uniform = generators[scenario].nextDouble(),
                odds = deathRate / (1 - deathRate),
                probability = Math.exp(lives * Math.log1p(-deathRate));
        int deaths = 0;
        for (; uniform >= probability && deaths < lives && probability > 0; deaths++) {
            uniform -= probability;
            probability *= odds * (lives - deaths) / (deaths + 1);
        }
        return deaths;
    }
}
