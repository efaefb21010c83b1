package dev.ballast.risk.engine;

import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Histogram;
import java.util.stream.IntStream;

/** Quantiles and tail means of a sorted histogram, taking the values in each bin to be spread evenly across it. */
final class Distribution {
    /** The half-width, in standard errors, of the interval that a quantile's error is read from. */
    private static final double SPAN = 1.96;

    private final Histogram histogram;
    private final double size;

    Distribution(Histogram sorted) {
        histogram = sorted;
        size = IntStream.of(sorted.counts()).asLongStream().sum();
    }

    /** The error is that of the binomial count below the quantile, times the slope of the quantiles around it. */
    Estimate quantile(double level) {
        double levelError = Math.sqrt(level * (1 - level) / size);
        double below = Math.max(0, level - SPAN * levelError);
        double above = Math.min(1, level + SPAN * levelError);
        double slope = (valueAt(above) - valueAt(below)) / (above - below);
        return new Estimate(valueAt(level), slope * levelError);
    }

    /**
     * The mean of the worst {@code 1 - level} of values: the quantile plus the mean excess over it, scaled up. To first
     * order the quantile's own error cancels, which leaves the error of that mean excess.
     */
    Estimate tailExpectation(double level) {
        double threshold = valueAt(level);
        double sum = 0;
        double squares = 0;
        double left = (1 - level) * size;
        for (int i = histogram.bins().length - 1; i >= 0 && left > 0; i--) {
            double taken = Math.min(left, histogram.counts()[i]);
            double excess = within(i, 1 - taken / histogram.counts()[i] / 2) - threshold;
            sum += taken * excess;
            squares += taken * excess * excess;
            left -= taken;
        }
        double variance = Math.max(0, squares - sum * sum / size) / (size - 1);
        return new Estimate(threshold + sum / size / (1 - level), Math.sqrt(variance / size) / (1 - level));
    }

    private double valueAt(double level) {
        int[] counts = histogram.counts();
        double rank = level * size;
        int i = 0;
        for (; i < counts.length - 1 && rank > counts[i]; i++) {
            rank -= counts[i];
        }
        return within(i, rank / counts[i]);
    }

    /** The point a fraction of the way through a bin. The outer bins stop at the extremes that were seen. */
    private double within(int i, double fraction) {
        double low = clamp(Histogram.lowerEdge(histogram.bins()[i]));
        double high = clamp(Histogram.upperEdge(histogram.bins()[i]));
        return low + fraction * (high - low);
    }

    private double clamp(double value) {
        return Math.max(histogram.min(), Math.min(histogram.max(), value));
    }
}
