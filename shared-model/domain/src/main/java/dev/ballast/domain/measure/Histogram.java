package dev.ballast.domain.measure;

import com.datadoghq.sketch.ddsketch.mapping.IndexMapping;
import com.datadoghq.sketch.ddsketch.mapping.LogarithmicMapping;
import dev.ballast.domain.CalculationException;
import dev.ballast.domain.Require;
import java.util.Arrays;

/**
 * A sample counted into the logarithmic bins of DDSketch (Masson, Rim and Lee 2019), each 0.1% wide.
 *
 * <p>Bin 0 holds zero, and bin {@code -b} mirrors bin {@code b}. Bins may come in any order and may repeat: a batch has
 * fewer scenarios than there are bins, so sorting it would save nothing.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
public record Histogram(int[] bins, int[] counts, double min, double max) {
    /** Anything smaller is rounding left over from a subtraction, and counts as zero. */
    private static final double SMALLEST = 1e-12;

    private static final IndexMapping MAPPING = new LogarithmicMapping(0.00049);
    private static final int OFFSET = 1 - MAPPING.index(SMALLEST);
    private static final int LAST_BIN = binOf(Double.MAX_VALUE);

    public Histogram {
        Require.that(
                bins.length == counts.length && min <= max && allKnown(bins),
                "The histogram is malformed.",
                "Issue its batch again.");
    }

    public static Histogram of(double[] values) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        if (!Double.isFinite(min) || !Double.isFinite(max)) {
            throw CalculationException.fundOverflow();
        }
        if (min == max) {
            return new Histogram(new int[] {binOf(min)}, new int[] {values.length}, min, max);
        }
        int[] bins = new int[values.length];
        Arrays.setAll(bins, i -> binOf(values[i]));
        int[] counts = new int[values.length];
        Arrays.fill(counts, 1);
        return new Histogram(bins, counts, min, max);
    }

    public static double lowerEdge(int bin) {
        return bin == 0 ? 0 : bin > 0 ? MAPPING.lowerBound(bin - OFFSET) : -upperEdge(-bin);
    }

    public static double upperEdge(int bin) {
        return bin == 0 ? 0 : bin > 0 ? MAPPING.upperBound(bin - OFFSET) : -lowerEdge(-bin);
    }

    private static int binOf(double value) {
        double size = Math.abs(value);
        if (size < SMALLEST) {
            return 0;
        }
        int bin = MAPPING.index(size) + OFFSET;
        return value > 0 ? bin : -bin;
    }

    private static boolean allKnown(int[] bins) {
        for (int bin : bins) {
            if (bin < -LAST_BIN || bin > LAST_BIN) {
                return false;
            }
        }
        return true;
    }
}
