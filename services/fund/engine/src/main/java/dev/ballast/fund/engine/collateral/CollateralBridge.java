package dev.ballast.fund.engine.collateral;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Fills in a year between its two ends, to find whether the collateral ran out on any trading day.
 *
 * <p>Collateral is a sum of <i>legs</i>, whose logs are Brownian motions, and a steady part. Half way through a time {@code h},
 * a leg is worth {@code sqrt(start * end) exp(loadings . Z sqrt(h) / 2)} for standard normals {@code Z}. The year is halved in
 * this way, but only where collateral may have run out. Over a short time it is nearly Brownian itself, with a variance {@code v}
 * a year, so between balances {@code a} and {@code b} it touches zero with the chance {@code exp(-2 a b / (v h))}.
 *
 * <p>A daily test misses some touches, and finds the collateral already overdrawn. Both are allowed for by moving zero down by
 * the mean overshoot, {@code 0.5826 sqrt(v / 252)}: the continuity correction of Broadie, Glasserman and Kou.
 */
final class CollateralBridge {
    /** Down to eighths of a year. */
    private static final int HALVINGS = 3;

    /** A chance below {@code exp(-9)} is taken as none. That loses at most one squeeze in two hundred, however rare they are. */
    private static final double REMOTE = 9;

    private static final double DAILY_OVERSHOOT = 0.5826 / Math.sqrt(252);

    /** The collateral at one moment, in units of the cash that 1 has grown to since the year began. */
    static final class Balance {
        final double[] legs;
        double total;

        private double steady, variance;

        private Balance(int legs) {
            this.legs = new double[legs];
        }
    }

    /** The caller fills these in before each test. The loadings are by leg, then by draw. */
    final Balance opening, closing;

    final double[][] loadings;

    private final Balance[] middles;
    private final double[] normals;
    private long key;
    private double turbulence, overshoot;

    CollateralBridge(int legs, int draws) {
        opening = new Balance(legs);
        closing = new Balance(legs);
        loadings = new double[legs][draws];
        middles = Stream.generate(() -> new Balance(legs)).limit(HALVINGS).toArray(Balance[]::new);
        normals = new double[draws];
    }

    /** Takes the key of the year's draws, and what its volatilities are multiplied by. */
    boolean runsOut(long yearsKey, double multiple) {
        key = yearsKey;
        turbulence = multiple;
        for (Balance end : new Balance[] {opening, closing}) {
            end.steady = end.total - sum(end.legs);
            end.variance = variance(end.legs);
        }
        overshoot = DAILY_OVERSHOOT * Math.sqrt(closing.variance);
        return closing.total < 0 || runsOutBetween(opening, closing, 0, 1);
    }

    /** How far the collateral of the last test would be overdrawn, on average, on the day that it ran out. */
    double overshoot() {
        return overshoot;
    }

    /** The whole year is part 1, and the halves of part {@code n} are {@code 2n} and {@code 2n + 1}. */
    private boolean runsOutBetween(Balance start, Balance end, int halvings, int part) {
        double time = 1.0 / (1 << halvings), room = 2 * (start.total + overshoot) * (end.total + overshoot);
        if (room >= REMOTE * time * Math.max(start.variance, end.variance)) {
            return false;
        }
        RandomGenerator random = BridgeDraws.of(key, part);
        if (halvings == HALVINGS) {
            return random.nextDouble() < Math.exp(-room / (time * (start.variance + end.variance) / 2));
        }
        Balance middle = middles[halvings];
        drawMiddle(start, end, time, random, middle);
        return middle.total + overshoot <= 0
                || runsOutBetween(start, middle, halvings + 1, 2 * part)
                || runsOutBetween(middle, end, halvings + 1, 2 * part + 1);
    }

    private void drawMiddle(Balance start, Balance end, double time, RandomGenerator random, Balance middle) {
        double deviation = turbulence * Math.sqrt(time) / 2;
        for (int draw = 0; draw < normals.length; draw++) {
            normals[draw] = deviation * random.nextGaussian();
        }
        for (int leg = 0; leg < loadings.length; leg++) {
            double move = 0;
            for (int draw = 0; draw < normals.length; draw++) {
                move += loadings[leg][draw] * normals[draw];
            }
            middle.legs[leg] =
                    Math.copySign(Math.sqrt(start.legs[leg] * end.legs[leg]), start.legs[leg]) * Math.exp(move);
        }
        middle.steady = (start.steady + end.steady) / 2;
        middle.total = middle.steady + sum(middle.legs);
        middle.variance = variance(middle.legs);
    }

    private double variance(double[] legs) {
        double variance = 0;
        for (int draw = 0; draw < normals.length; draw++) {
            double exposure = 0;
            for (int leg = 0; leg < legs.length; leg++) {
                exposure += legs[leg] * loadings[leg][draw];
            }
            variance += exposure * exposure;
        }
        return turbulence * turbulence * variance;
    }

    private static double sum(double[] legs) {
        double sum = 0;
        for (double leg : legs) {
            sum += leg;
        }
        return sum;
    }
}
