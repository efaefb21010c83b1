package dev.ballast.liability.engine.members;

import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * A few of many vectors, with each of the many as a sum of their multiples.
 *
 * @param places of the few among the many
 * @param multiples of each of the few, and then in each of the many
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
record Representatives(List<Integer> places, double[][] multiples) {

    /**
     * Gram and Schmidt's process, taking next the vector whose remainder times its weight is the longest. It stops when the
     * weighted mean of the remainders' lengths is within a tolerance.
     */
    static Representatives of(List<double[]> vectors, double[] weights, double tolerance) {
        List<RealVector> left =
                new ArrayList<>(vectors.stream().map(ArrayRealVector::new).toList());
        List<Integer> places = new ArrayList<>();
        List<double[]> multiples = new ArrayList<>();
        double enough = tolerance * DoubleStream.of(weights).sum();
        IntToDoubleFunction error = i -> weights[i] * left.get(i).getNorm();
        while (IntStream.range(0, left.size()).mapToDouble(error).sum() > enough
                && places.size() < left.get(0).getDimension()) {
            int worst = IntStream.range(0, left.size())
                    .boxed()
                    .max(Comparator.comparingDouble(error::applyAsDouble))
                    .orElseThrow();
            RealVector direction = left.get(worst);
            double[] along = left.stream()
                    .mapToDouble(rest -> rest.dotProduct(direction) / direction.dotProduct(direction))
                    .toArray();
            IntStream.range(0, along.length)
                    .forEach(i -> left.set(i, left.get(i).combine(1, -along[i], direction)));
            // The direction is the new vector less its own multiples of the earlier ones.
            multiples.forEach(earlier -> Rows.addMultiple(earlier, -earlier[worst], along));
            multiples.add(along);
            places.add(worst);
        }
        return new Representatives(places, multiples.toArray(double[][]::new));
    }
}
