package dev.ballast.fund.engine.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Series;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoulierPolicyTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Map<String, double[]> COUNTRIES = Map.of(
            "France",
            new double[] {0.09, 0.024, 0.195, 0.064},
            "Japan",
            new double[] {0.07, 0.029, 0.175, 0.051},
            "USA",
            new double[] {0.089, 0.043, 0.157, 0.059});

    /** At half the target. The values are from a separate implementation, on a grid of 20,000 steps. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            France, false, Infinity, 27.68, 1.439, 0.631
            Japan,  false, Infinity, 29.46, 1.119, 0.947
            USA,    false, Infinity, 3.885, 0.233, 1.744
            France, true,  Infinity, 27.68, 1.440, 0.629
            Japan,  true,  Infinity, 29.94, 1.159, 0.876
            USA,    true,  Infinity, 7.941, 0.554, 1.203
            France, true,  1,        27.70, 1.443, 0.621
            Japan,  true,  1,        30.36, 1.196, 0.809
            USA,    true,  1,        8.974, 0.662, 1
            France, true,  0.5,      27.78, 1.462, 0.5
            Japan,  true,  0.5,      31.34, 1.285, 0.5
            USA,    true,  0.5,      10.66, 0.836, 0.5
            """)
    void costContributionAndRiskyShareAreTheReferenceValues(
            String country, boolean solvent, double cap, double cost, double contribution, double share) {
        BoulierControl control = control(country, solvent, cap);
        BoulierPolicy policy = BoulierPolicy.of(control);

        assertThat(policy.cost(0.5)).isCloseTo(cost, withinPercentage(0.5));
        assertThat(policy.contribution(0.5)).isCloseTo(contribution, withinPercentage(0.5));
        assertThat(policy.risky(0.5) * 2 * (control.rate() - control.growth())).isCloseTo(share, withinPercentage(0.5));
    }

    /** By the Legendre transform, in which the marginal cost m is the variable. */
    @ParameterizedTest
    @ValueSource(strings = {"France", "Japan", "USA"})
    void withNoCapTheSolventPolicyIsTheExactOne(String country) {
        BoulierControl control = control(country, true, NONE);
        double half = Math.pow(control.premium() / control.volatility(), 2) / 2,
                gap = control.rate() - control.growth(),
                linear = half - control.growth();
        double n = (-linear + Math.sqrt(linear * linear + 4 * half * gap)) / (2 * half),
                speed = control.rate() - 2 * half,
                top = 2 * speed / gap * n / (n - 1);

        for (double way : new double[] {0.1, 0.3, 0.5, 0.7}) {
            double m = way * top, funded = 1 - gap * (m - top * Math.pow(way, n) / n) / (2 * speed);

            assertThat(BoulierPolicy.of(control).contribution(funded)).isCloseTo(m / 2, withinPercentage(0.5));
            assertThat(BoulierPolicy.of(control).cost(funded))
                    .isCloseTo(
                            (m * m - 2 * top * top * Math.pow(way, n + 1) / (n + 1)) / (4 * speed),
                            withinPercentage(0.5));
        }
    }

    @Test
    void theClosedFormEmptiesAHalfFundedAmericanFundOneTimeInSix() {
        assertThat(control("USA", false, NONE).ruinProbability(0.5)).isCloseTo(0.168, within(0.0005));
    }

    private static BoulierControl control(String country, boolean solvent, double cap) {
        double[] given = COUNTRIES.get(country);
        Investment.ConstantMix cash = new Investment.ConstantMix(Map.of("cash", 1.0));
        return new BoulierControl(
                cash, cash, given[0], given[1], given[2], given[0], given[3], solvent, cap, Series.LIABILITY, 1);
    }
}
