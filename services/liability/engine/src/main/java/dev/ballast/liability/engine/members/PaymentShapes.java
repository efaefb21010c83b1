package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Many streams of payments that start in one year, as sums of a few shapes. A scenario then values each shape, and not each stream.
 *
 * <p>The first shape is the total {@code m} of the streams. Each later one is what is left of the stream that is worst matched so
 * far. They are orthogonal under {@code <a, b> = sum(a b price / m)}, in which {@code <a, m>} is the value of {@code a} on the
 * basis. So every stream keeps that value exactly, and the total is exact on any curve.
 *
 * @param shapes each by years since the start
 * @param amounts of each shape, and then in each stream
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
record PaymentShapes(double[][] shapes, double[][] amounts) {

    /** What is left over then moves a liability by a few hundredths of a per cent at most, when rates and inflation move by 3 points. */
    static final double USUAL_TOLERANCE = 0.05;

    /** As near as rounding allows. */
    static final double EXACT = 1e-12;

    /** Stops when the lengths of what is left of the streams sum to less than a tolerance times the length of their total. */
    static PaymentShapes of(List<double[]> streams, double[] prices, double tolerance) {
        double[] total = new double[prices.length];
        streams.forEach(stream -> Arrays.setAll(total, time -> total[time] + Math.abs(stream[time])));
        double[] weights = new double[prices.length];
        Arrays.setAll(weights, time -> total[time] < Double.MIN_NORMAL ? 0 : prices[time] / total[time]);
        double enough = tolerance * Math.sqrt(product(total, total, weights));

        List<double[]> left = streams.stream().map(double[]::clone).toList();
        List<double[]> shapes = new ArrayList<>(), amounts = new ArrayList<>();
        double[] shape = total;
        while (product(shape, shape, weights) > 0) {
            shapes.add(shape);
            amounts.add(takeOut(shape, left, weights));
            double[] lengths = left.stream()
                    .mapToDouble(rest -> Math.sqrt(product(rest, rest, weights)))
                    .toArray();
            if (DoubleStream.of(lengths).sum() <= enough || shapes.size() == prices.length) {
                break;
            }
            int worst = IntStream.range(0, lengths.length)
                    .reduce((a, b) -> lengths[b] > lengths[a] ? b : a)
                    .orElseThrow();
            shape = left.get(worst).clone();
        }
        return new PaymentShapes(shapes.toArray(double[][]::new), amounts.toArray(double[][]::new));
    }

    /** Subtracts from each stream the amount of a shape that is in it, and returns those amounts. */
    private static double[] takeOut(double[] shape, List<double[]> streams, double[] weights) {
        double size = product(shape, shape, weights);
        double[] amounts = new double[streams.size()];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = product(streams.get(i), shape, weights) / size;
            Rows.addMultiple(streams.get(i), -amounts[i], shape);
        }
        return amounts;
    }

    private static double product(double[] first, double[] second, double[] weights) {
        double sum = 0;
        for (int time = 0; time < weights.length; time++) {
            sum += first[time] * weights[time] * second[time];
        }
        return sum;
    }
}
