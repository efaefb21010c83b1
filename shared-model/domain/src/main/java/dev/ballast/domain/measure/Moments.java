package dev.ballast.domain.measure;

/** A sample reduced to its size, its mean, and the sum of squared distances from that mean. */
public record Moments(long count, double mean, double squares) {
    public static final Moments EMPTY = new Moments(0, 0, 0);

    public static Moments of(double[] values) {
        // Distances from the first value keep the squares from cancelling, and give a constant no error at all.
        double origin = values[0];
        // The JIT will not reorder a sum, so four are kept going at once.
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        double squares0 = 0, squares1 = 0, squares2 = 0, squares3 = 0;
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            double d0 = values[i] - origin, d1 = values[i + 1] - origin;
            double d2 = values[i + 2] - origin, d3 = values[i + 3] - origin;
            sum0 += d0;
            sum1 += d1;
            sum2 += d2;
            sum3 += d3;
            squares0 += d0 * d0;
            squares1 += d1 * d1;
            squares2 += d2 * d2;
            squares3 += d3 * d3;
        }
        for (; i < values.length; i++) {
            double distance = values[i] - origin;
            sum0 += distance;
            squares0 += distance * distance;
        }
        return ofDistances(values.length, origin, sum0 + sum1 + sum2 + sum3, squares0 + squares1 + squares2 + squares3);
    }

    /** From the sums of {@code x - origin} and of its square. About the mean, the squares are less by {@code sum^2 / count}. */
    public static Moments ofDistances(int count, double origin, double sum, double squares) {
        double offset = sum / count;
        return new Moments(count, origin + offset, Math.max(0, squares - sum * offset));
    }

    /** Of the means of equal groups of neighbours, which are independent where the values are not. A group is a power of two. */
    public static Moments ofGroups(double[] values, int group) {
        if (group == 1) {
            return of(values);
        }
        double[] means = new double[values.length / group];
        for (int i = 0; i < means.length; i++) {
            means[i] = group == 2 ? (values[2 * i] + values[2 * i + 1]) / 2 : sum(values, i * group, group) / group;
        }
        return of(means);
    }

    /** Of a multiple of four values. */
    private static double sum(double[] values, int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i += 4) {
            sum += (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
        }
        return sum;
    }

    /** Both samples together, by the pairwise update of Chan, Golub and LeVeque. */
    public Moments plus(Moments other) {
        if (count == 0) {
            return other;
        }
        long total = count + other.count;
        double gap = other.mean - mean;
        double share = (double) other.count / total;
        return new Moments(total, mean + gap * share, squares + other.squares + gap * gap * count * share);
    }

    public Estimate estimate() {
        return new Estimate(mean, Math.sqrt(squares / (count - 1) / count));
    }
}
