package dev.ballast.scenario.engine;

import dev.ballast.domain.study.Sampling;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Standard normal draws for a range of scenarios.
 *
 * <p>Each scenario has a generator of its own, started from the seed and its number, so it is the same in any batch.
 */
final class Shocks {
    /** Draws that only some studies need. Each comes from generators of its own, so that taking it changes no other. */
    enum Purpose {
        PROPERTY(1L << 56),
        MORTALITY(2L << 56),
        TURBULENCE(3L << 56);

        /** Beyond any seed that a study can have. */
        private final long offset;

        Purpose(long offset) {
            this.offset = offset;
        }
    }

    private final Sampling sampling;
    private final int group;
    private final @Nullable SobolDraws sobol;
    private final long seed;
    private final int firstScenario;
    private final UniformRandomProvider[] generators;
    private final ZigguratSampler.NormalizedGaussian[] streams;

    Shocks(long seed, int firstScenario, int scenarios) {
        this(seed, firstScenario, scenarios, Sampling.INDEPENDENT, 1);
    }

    /** The range is of whole groups. */
    Shocks(long seed, int firstScenario, int scenarios, Sampling sampling, int group) {
        // Scrambled, so that scenario 1 of seed 1 is not scenario 0 of seed 2.
        long origin = new SplitMix64(seed).nextLong();
        this.sampling = group == 1 ? Sampling.INDEPENDENT : sampling;
        this.group = group;
        sobol = this.sampling == Sampling.SOBOL ? new SobolDraws(~origin, firstScenario, group) : null;
        this.seed = seed;
        this.firstScenario = firstScenario;
        generators = new UniformRandomProvider[scenarios];
        streams = new ZigguratSampler.NormalizedGaussian[scenarios];
        for (int i = 0; i < scenarios; i++) {
            SplitMix64 state = new SplitMix64(origin + firstScenario + i);
            generators[i] = new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
            streams[i] = ZigguratSampler.NormalizedGaussian.of(generators[i]);
        }
    }

    Shocks apart(Purpose purpose) {
        return new Shocks(seed + purpose.offset, firstScenario, scenarios(), sampling, group);
    }

    int firstScenario() {
        return firstScenario;
    }

    /** Fills the array with whole numbers from zero to below a bound, each as likely as another. */
    void drawWhole(int bound, int[] draws) {
        Arrays.setAll(draws, i -> generators[i].nextInt(bound));
    }

    /**
     * Whether something with a given chance happens in each scenario. An antithetic pair shares the answer, so that its moves still
     * cancel. Sobol's points are kept for the normal draws.
     */
    boolean[] drawEvents(double chance) {
        boolean[] happens = new boolean[scenarios()];
        for (int i = 0; i < happens.length; i++) {
            happens[i] = (sampling == Sampling.ANTITHETIC && i % 2 == 1)
                    ? happens[i - 1]
                    : generators[i].nextDouble() < chance;
        }
        return happens;
    }

    int scenarios() {
        return streams.length;
    }

    /** Fills the array with each scenario's next draw, times a standard deviation. */
    void draw(double deviation, double[] shocks) {
        if (sobol != null && sobol.hasMore()) {
            sobol.draw(deviation, shocks);
        } else if (sampling == Sampling.ANTITHETIC) {
            for (int i = 0; i < streams.length; i += 2) {
                shocks[i] = deviation * streams[i].sample();
                shocks[i + 1] = -shocks[i];
            }
        } else {
            for (int i = 0; i < streams.length; i++) {
                shocks[i] = deviation * streams[i].sample();
            }
        }
    }
}
