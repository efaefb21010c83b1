package dev.ballast.fund.engine.optimal;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.fund.BoulierControl;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The policy that never lets the fund below zero, by policy iteration on the Bellman equation
 * {@code (beta - 2 alpha) f = min c^2 + ((r - alpha) y + lambda a + c - 1) f' + sigma^2 a^2 f'' / 2}, where y is the fund and a the
 * risky amount, in years of pension. First differences are upwind. An empty fund must be paid its pensions, and risks nothing.
 */
final class SolventPolicy implements BoulierPolicy {
    private static final int STEPS = 20_000, KEPT_EVERY = 10, MOST_ROUNDS = 200, REMEMBERED = 512;

    /** Solving takes longer than a batch does. */
    private static final Map<BoulierControl, SolventPolicy> SOLVED = new ConcurrentHashMap<>();

    private final double[] costs, contributions, amounts;

    static SolventPolicy of(BoulierControl control) {
        if (SOLVED.size() > REMEMBERED) {
            SOLVED.clear();
        }
        return SOLVED.computeIfAbsent(control, SolventPolicy::new);
    }

    private SolventPolicy(BoulierControl control) {
        double step = 1 / (control.rate() - control.growth()) / STEPS;
        // With nothing at risk this is exact. The discount is negative, so a worse start may have no finite cost.
        double[] paid = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i ->
                        Math.max(i == 0 ? 1 : 0, (2 * control.rate() - control.timePreference()) * (STEPS - i) * step))
                .toArray();
        double[] risked = new double[STEPS + 1], cost = evaluate(control, step, paid, risked);
        double change = 1;
        for (int round = 0; change > 1e-7; round++) {
            if (round == MOST_ROUNDS) {
                throw new CalculationException("The solvent policy does not settle. Lower its premium or its cap.");
            }
            improve(control, step, cost, paid, risked);
            double[] before = cost, after = evaluate(control, step, paid, risked);
            change = IntStream.range(0, STEPS)
                            .mapToDouble(i -> Math.abs(after[i] - before[i]))
                            .max()
                            .orElseThrow()
                    / after[0];
            cost = after;
        }
        costs = thinned(cost);
        contributions = thinned(paid);
        amounts = thinned(risked);
    }

    @Override
    public double contribution(double funded) {
        return at(contributions, funded);
    }

    @Override
    public double risky(double funded) {
        return at(amounts, funded);
    }

    @Override
    public double cost(double funded) {
        return at(costs, funded);
    }

    /** The cost of a policy, which is zero at the target, by Thomas's algorithm. */
    private static double[] evaluate(BoulierControl control, double step, double[] paid, double[] risked) {
        double[] onNext = new double[STEPS], cost = new double[STEPS + 1];
        for (int i = 0; i < STEPS; i++) {
            double drift = (control.rate() - control.growth()) * i * step + control.premium() * risked[i] + paid[i] - 1;
            double spread = Math.pow(control.volatility() * risked[i] / step, 2) / 2;
            double down = i == 0 ? 0 : spread + Math.max(0, -drift) / step, up = spread + Math.max(0, drift) / step;
            double pivot =
                    control.timePreference() - 2 * control.growth() + down + up - (i == 0 ? 0 : down * onNext[i - 1]);
            onNext[i] = up / pivot;
            cost[i] = (paid[i] * paid[i] + (i == 0 ? 0 : down * cost[i - 1])) / pivot;
        }
        for (int i = STEPS - 1; i >= 0; i--) {
            cost[i] += onNext[i] * cost[i + 1];
        }
        if (!(cost[0] > 0 && Double.isFinite(cost[0]))) {
            throw new CalculationException(
                    "The solvent policy has no finite cost. Lower its time preference or the growth of pensions.");
        }
        return cost;
    }

    private static void improve(BoulierControl control, double step, double[] cost, double[] paid, double[] risked) {
        paid[0] = Math.max(1, (cost[0] - cost[1]) / step / 2);
        for (int i = 1; i < STEPS; i++) {
            double slope = (cost[i + 1] - cost[i - 1]) / (2 * step),
                    curvature = (cost[i + 1] - 2 * cost[i] + cost[i - 1]) / (step * step);
            paid[i] = Math.max(0, -slope / 2);
            if (curvature > 0) {
                risked[i] = Math.max(
                        0,
                        Math.min(
                                control.cap() * i * step,
                                -control.premium() * slope / (Math.pow(control.volatility(), 2) * curvature)));
            }
        }
    }

    private static double[] thinned(double[] values) {
        return IntStream.rangeClosed(0, STEPS / KEPT_EVERY)
                .mapToDouble(i -> values[i * KEPT_EVERY])
                .toArray();
    }

    private static double at(double[] values, double funded) {
        double place = Math.max(0, Math.min(1, funded)) * (values.length - 1);
        int below = Math.min((int) place, values.length - 2);
        return values[below] + (place - below) * (values[below + 1] - values[below]);
    }
}
