package dev.ballast.scenario.engine;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Independent standard normal draws for a range of scenarios.
 *
 * <p>Each scenario has a generator of its own, started from the seed and its number, so it is the same in any batch.
 */
final class Shocks {
    /** Draws that only some studies need. Each comes from generators of its own, so that taking it changes no other. */
    enum Purpose {
        PROPERTY(1L << 56),
        MORTALITY(2L << 56);

        /** Beyond any seed that a study can have. */
        private final long offset;

        Purpose(long offset) {
            this.offset = offset;
        }
    }

    private final long seed;
    private final int firstScenario;
    private final UniformRandomProvider[] generators;
    private final ZigguratSampler.NormalizedGaussian[] streams;

    Shocks(long seed, int firstScenario, int scenarios) {
        // Scrambled, so that scenario 1 of seed 1 is not scenario 0 of seed 2.
        long origin = new SplitMix64(seed).nextLong();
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
        return new Shocks(seed + purpose.offset, firstScenario, scenarios());
    }

    int firstScenario() {
        return firstScenario;
    }

    /** Fills the array with whole numbers from zero to below a bound, each as likely as another. */
    void drawWhole(int bound, int[] draws) {
        Arrays.setAll(draws, i -> generators[i].nextInt(bound));
    }

    int scenarios() {
        return streams.length;
    }

    /** Fills the array with each scenario's next draw, times a standard deviation. */
    void draw(double deviation, double[] shocks) {
        for (int i = 0; i < streams.length; i++) {
            shocks[i] = deviation * streams[i].sample();
        }
    }
}
