package dev.ballast.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;

/**
 * CMA-ES, a generation at a time. The library asks for one cost after another and cannot be suspended. So it is run again from its
 * seed over the costs that are known, and stopped at the end of the first generation in which some are not.
 */
public record Evolution(List<Double> start, int population, long seed) {

    /** The first generation's standard deviation, as a share of each variable's range. */
    private static final double FIRST_STEP = 0.25;

    private static final int MOST_GENERATIONS = 400;

    private static final class Paused extends RuntimeException {

        private static final long serialVersionUID = 1L;

        Paused() {
            super(null, null, false, false);
        }
    }

    /** The positions whose costs it needs next, or none if it has converged. */
    public List<double[]> ask(Function<double[], OptionalDouble> costs) {
        List<double[]> unknown = new ArrayList<>();
        AtomicInteger asked = new AtomicInteger();
        ObjectiveFunction objective = new ObjectiveFunction(position -> {
            OptionalDouble cost = costs.apply(position);
            if (cost.isEmpty()) {
                unknown.add(position.clone());
            }
            // It asks about the start first, and then about whole generations.
            int count = asked.getAndIncrement();
            if (count > 0 && count % population == 0 && !unknown.isEmpty()) {
                throw new Paused();
            }
            return cost.orElse(0);
        });
        try {
            new CMAESOptimizer(
                            MOST_GENERATIONS, Double.NEGATIVE_INFINITY, true, 0, 0, new Well19937c(seed), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            objective,
                            GoalType.MINIMIZE,
                            SimpleBounds.unbounded(start.size()),
                            new InitialGuess(start.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray()),
                            new CMAESOptimizer.Sigma(start.stream()
                                    .mapToDouble(unused -> FIRST_STEP)
                                    .toArray()),
                            new CMAESOptimizer.PopulationSize(population));
            return List.of();
        } catch (Paused needsCosts) {
            return unknown;
        }
    }
}
