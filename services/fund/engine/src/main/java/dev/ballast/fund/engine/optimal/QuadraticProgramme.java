package dev.ballast.fund.engine.optimal;

import static java.util.stream.Collectors.toCollection;

import dev.ballast.domain.fund.OptimalAllocation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Ngwira's (2004) chapter 4, in units of the liability. The cost from a funding level f is {@code P f^2 + Q f + R}, and one step of the
 * Bellman equation keeps that form: his eqs. 4.45 to 4.48.
 *
 * @param normal the normal contribution
 * @param spread the share of a deficit that is paid in each year
 */
record QuadraticProgramme(OptimalAllocation terms, double normal, double benefits, double spread) {
    record Cost(double p, double q, double r) {
        static final Cost NONE = new Cost(0, 0, 0);
    }

    /** By year from 0 to the horizon. With no horizon there is one, which holds in every year. */
    List<Cost> costs() {
        if (terms.horizon() == 0) {
            // Each coefficient is linear in its own next value, once those before it are known.
            double p = fixedPoint(next -> step(new Cost(next, 0, 0)).p()),
                    q = fixedPoint(next -> step(new Cost(p, next, 0)).q());
            return List.of(
                    new Cost(p, q, fixedPoint(next -> step(new Cost(p, q, next)).r())));
        }
        List<Cost> costs = Stream.iterate(Cost.NONE, this::step)
                .limit(terms.horizon() + 1L)
                .collect(toCollection(ArrayList::new));
        Collections.reverse(costs);
        return costs;
    }

    /** The fund once the year's contribution and benefits have been paid. */
    double invested(double level) {
        return level + normal + spread * (1 - level) - benefits;
    }

    /** The amount to put at risk, given the cost from a year later. */
    double risky(double level, Cost next) {
        double premium = terms.mean() - terms.safeReturn();
        return -premium
                * ((1 + terms.safeReturn()) * invested(level) - aim(next))
                / (premium * premium + Math.pow(terms.volatility(), 2));
    }

    private Cost step(Cost next) {
        OptimalAllocation.Costs weights = terms.costs();
        // A scheme with no normal contribution measures the excess against its benefits.
        double unit = normal > 0 ? normal : benefits > 0 ? benefits : 1;
        double squared = weights.contributionSquared() * Math.pow(spread / unit, 2),
                linear = weights.contribution() * spread / unit,
                discount = 1 / (1 + weights.discount());
        double curvature = (weights.fundingSquared() + next.p()) / Math.pow(1 + terms.growth(), 2), aim = aim(next);
        double unhedged = curvature / (1 + Math.pow((terms.mean() - terms.safeReturn()) / terms.volatility(), 2));
        double slope = (1 + terms.safeReturn()) * (1 - spread), offset = (1 + terms.safeReturn()) * invested(0) - aim;
        return new Cost(
                squared + discount * unhedged * slope * slope,
                -2 * squared - linear + 2 * discount * unhedged * slope * offset,
                squared
                        + linear
                        + discount
                                * (unhedged * offset * offset
                                        - curvature * aim * aim
                                        + weights.fundingSquared()
                                        + weights.funding()
                                        + next.r()));
    }

    /** The fund a year on, before growth is taken out, at which the costs from then are least. */
    private double aim(Cost next) {
        OptimalAllocation.Costs weights = terms.costs();
        return (1 + terms.growth())
                * (2 * weights.fundingSquared() + weights.funding() - next.q())
                / (2 * (weights.fundingSquared() + next.p()));
    }

    private static double fixedPoint(DoubleUnaryOperator linear) {
        return linear.applyAsDouble(0) / (1 - linear.applyAsDouble(1) + linear.applyAsDouble(0));
    }
}
