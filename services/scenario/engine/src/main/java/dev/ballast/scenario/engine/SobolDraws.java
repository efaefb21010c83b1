package dev.ballast.scenario.engine;

import dev.ballast.domain.study.Sampling;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.special.Erf;

/**
 * Normal draws from Sobol's points. Each group of scenarios and each dimension has a nested scrambling of its own, by the hash of
 * Laine and Karras as Burley (2020) gives it, so every draw is uniform and groups are independent.
 */
final class SobolDraws {

    /** Later draws, which matter least, are independent. */
    static final int DIMENSIONS = 2048;

    private static final double ROOT_TWO = Math.sqrt(2);

    /** By dimension and then by point, with their bits in reverse. */
    private static final int[][] POINTS = points();

    private final long origin;
    private final int firstScenario, group;
    private int dimension;

    SobolDraws(long origin, int firstScenario, int group) {
        this.origin = origin;
        this.firstScenario = firstScenario;
        this.group = group;
    }

    boolean hasMore() {
        return dimension < DIMENSIONS;
    }

    /**
     * {@code deviation * sqrt(2) * erfinv(2u - 1)}, where {@code u = (k + 1/2) / 2^32} for the scrambled 32-bit
     * coordinate {@code k}.
     */
    void draw(double deviation, double[] shocks) {
        int[] points = POINTS[dimension];
        int scramble = 0;
        for (int i = 0; i < shocks.length; i++) {
            int scenario = firstScenario + i, place = scenario & (group - 1);
            if (i == 0 || place == 0) {
                scramble = new SplitMix64(origin + (long) (scenario / group) * DIMENSIONS + dimension).nextInt();
            }
            double uniform =
                    (Integer.toUnsignedLong(Integer.reverse(permuted(points[place], scramble))) + 0.5) * 0x1p-32;
            shocks[i] = deviation * ROOT_TWO * Erf.erfInv(2 * uniform - 1);
        }
        dimension++;
    }

    /** Owen's scrambling on reversed bits: whether a bit flips depends only on the seed and the bits below it. */
    private static int permuted(int bits, int seed) {
        int mixed = bits + seed;
        mixed ^= mixed * 0x6c50b47c;
        mixed ^= mixed * 0xb82f1e52;
        mixed ^= mixed * 0xc7afe638;
        return mixed ^ (mixed * 0x8d22f6e6);
    }

    private static int[][] points() {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
        int[][] points = new int[DIMENSIONS][Sampling.LARGEST_GROUP];
        for (int point = 0; point < Sampling.LARGEST_GROUP; point++) {
            double[] coordinates = sequence.nextVector();
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                points[dimension][point] = Integer.reverse((int) (long) (coordinates[dimension] * 0x1p32));
            }
        }
        return points;
    }
}
