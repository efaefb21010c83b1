package dev.ballast.fund.engine.definedbenefit;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The rules that need more from a scheme than its outgo and liability, in cases small enough to work by hand. */
class FundStepTest {
    private static final Investment CASH = new Investment.ConstantMix(Map.of(Wilkie.CASH, 1.0));

    @Test
    void amortizationPaysOffEachLossOverItsOwnTerm() {
        // An opening deficit of 30 and a loss of 60 in the first year, each over three years at no interest.
        double[] paid =
                contributions(new Contributions.Amortization(0.0, 3, 1), 70, Map.of(Series.LIABILITY, new double[] {
                    100, 160, 160, 160, 160, 160
                }));

        assertThat(paid).containsExactly(new double[] {10, 30, 30, 20, 0}, within(1e-12));
    }

    @Test
    void amortizationWithInterestIsALevelAnnuityBetweenValuationsToo() {
        double[] liability =
                DoubleStream.iterate(100, owed -> owed * 1.05).limit(6).toArray();

        double[] paid = contributions(
                new Contributions.Amortization(0.0, 3, 2),
                70,
                Map.of(
                        Series.LIABILITY,
                        liability,
                        Series.VALUATION_RATE,
                        level(0.05),
                        Series.growthOf(Wilkie.CASH),
                        level(1.05)));

        double instalment = 30 / (1 + 1 / 1.05 + 1 / 1.05 / 1.05);
        assertThat(paid).containsExactly(new double[] {instalment, instalment, instalment, 0, 0}, within(1e-12));
    }

    @Test
    void theAggregateRuleClearsTheDeficitAsTheLastActiveRetires() {
        double[] paid = contributions(
                new Contributions.Aggregate(0.0, 1), 60, Map.of(Series.PAYROLL_ANNUITY, new double[] {4, 3, 2, 1, 1}));

        assertThat(paid).containsExactly(new double[] {10, 10, 10, 10, 0}, within(1e-12));
    }

    @Test
    void theNormalCostMovesEveryYearWhileTheAdjustmentWaitsForAValuation() {
        double[] cost = {8, 6, 4, 2, 0};

        double[] paid = contributions(new Contributions.Spread(null, 10, 5), 80, Map.of(Series.NORMAL_COST, cost));

        assertThat(paid).containsExactly(new double[] {10, 8, 6, 4, 2}, within(1e-12));
    }

    @Test
    void aRateOfADwindlingPayrollIsPaidAsMoney() {
        double[] paid = contributions(
                new Contributions.Fixed(0.25, List.of(1.0)), 100, Map.of(Series.PAYROLL, new double[] {40, 20, 8, 0, 0
                }));

        assertThat(paid).containsExactly(11, 5, 2, 0, 0);
    }

    @Test
    void benefitsAtEachEndOfTheYearAreMetWhenTheyFallDue() {
        // 10 less 4 doubles to 12, and 5 of that is paid. Then 7 less 4 doubles to 6, and then 1 cannot meet 4.
        double[] paid = contributions(
                Contributions.Fixed.NOTHING,
                10,
                Map.of(Series.OUTGO, level(4), Series.CLOSING_OUTGO, level(5), Series.growthOf(Wilkie.CASH), level(2)));

        assertThat(paid).containsExactly(0, 0, 3 + 5, 4 + 5, 4 + 5);
    }

    private static double[] contributions(Contributions rule, double assets, Map<Series, double[]> given) {
        Map<Series, double[]> series = new HashMap<>(Map.of(
                Series.LIABILITY,
                level(100),
                Series.OUTGO,
                Arrays.copyOf(level(0), 5),
                Series.VALUATION_RATE,
                level(0),
                Series.growthOf(Wilkie.CASH),
                level(1)));
        series.putAll(given);
        Tile tile = new Tile(
                Paths.of(series.entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey,
                                column -> DoubleStream.of(column.getValue())
                                        .mapToObj(value -> new double[] {value})
                                        .toArray(double[][]::new)))),
                false,
                0,
                0,
                1);
        FundState fund = new FundState(tile);
        FundStep step = new FundStep(tile, Timing.START_OF_YEAR, fund);
        FundRules rules = FundRules.of(
                new FundPolicy(new Opening.Assets(assets), rule, CASH),
                new StudyBuilder().build().model(),
                tile);
        fund.open(rules.policy().opening());
        return DoubleStream.generate(() -> {
                    step.advance(rules, List.of());
                    return new FundValues(tile, fund).lastContribution()[0];
                })
                .limit(5)
                .toArray();
    }

    private static double[] level(double value) {
        return DoubleStream.generate(() -> value).limit(6).toArray();
    }
}
