package dev.ballast.fund.engine.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.OptimalAllocation;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticProgrammeTest {
    private static final double NORMAL = 0.055, BENEFITS = 0.076, SPREAD = 0.04 / 1.04 / (1 - Math.pow(1.04, -5));

    /** From a separate implementation of the thesis's eqs. 4.45 to 4.48. */
    @Test
    void theOpeningCostOfCaseFourIsTheReferenceValue() {
        QuadraticProgramme.Cost cost = programme(25, 0).costs().get(0);

        assertThat(new double[] {cost.p(), cost.q(), cost.r()})
                .containsExactly(new double[] {31.321696, -68.691308, 36.520361}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0", "1, 0", "1.3, 0.02"})
    void bruteForceFindsTheSameCostAndAllocation(double level, double growth) {
        QuadraticProgramme programme = programme(3, growth);
        List<QuadraticProgramme.Cost> costs = programme.costs();
        double[] best = best(level, 3, growth);

        assertThat(costs.get(0).p() * level * level
                        + costs.get(0).q() * level
                        + costs.get(0).r())
                .isCloseTo(best[1], within(1e-9));
        assertThat(programme.risky(level, costs.get(1))).isCloseTo(best[0], within(1e-5));
    }

    @Test
    void noHorizonIsTheLimitOfALongOne() {
        QuadraticProgramme.Cost endless = programme(0, 0.01).costs().get(0),
                distant = programme(1500, 0.01).costs().get(0);

        assertThat(new double[] {endless.p(), endless.q(), endless.r()})
                .containsExactly(new double[] {distant.p(), distant.q(), distant.r()}, within(1e-9));
    }

    /** The amount at risk and its cost, by golden section on eq. 4.23. Two returns give the exact mean of any quadratic. */
    private static double[] best(double level, int years, double growth) {
        if (years == 0) {
            return new double[2];
        }
        double excess = SPREAD * (1 - level) / NORMAL, invested = level + NORMAL * (1 + excess) - BENEFITS;
        DoubleUnaryOperator cost = risky -> excess * excess
                + excess / 2
                + DoubleStream.of(0.045 - 0.05, 0.045 + 0.05)
                                .map(earned -> (1.02 * (invested - risky) + (1 + earned) * risky) / (1 + growth))
                                .map(next -> Math.pow(1 - next, 2) + (1 - next) / 2 + best(next, years - 1, growth)[1])
                                .sum()
                        / 2
                        / 1.04;
        double low = -50, high = 50;
        while (high - low > 1e-6) {
            double step = 0.382 * (high - low);
            if (cost.applyAsDouble(low + step) < cost.applyAsDouble(high - step)) {
                high -= step;
            } else {
                low += step;
            }
        }
        return new double[] {low, cost.applyAsDouble(low)};
    }

    private static QuadraticProgramme programme(int horizon, double growth) {
        Investment.ConstantMix cash = new Investment.ConstantMix(Map.of("cash", 1.0));
        return new QuadraticProgramme(
                new OptimalAllocation(
                        cash,
                        cash,
                        0.045,
                        0.05,
                        0.02,
                        growth,
                        new OptimalAllocation.Costs(1, 1, 0.5, 0.5, 0.04),
                        horizon,
                        -100,
                        100,
                        new Contributions.Spread(null, 5, 1)),
                NORMAL,
                BENEFITS,
                SPREAD);
    }
}
