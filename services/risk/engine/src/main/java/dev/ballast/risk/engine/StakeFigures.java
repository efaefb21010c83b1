package dev.ballast.risk.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Stake;
import dev.ballast.domain.measure.StakeSums;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.measure.Statistic.StakeShape.Moment;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.CombinatoricsUtils;

/** The shape of each stake in a savings account, and what the member's and the sponsor's are worth to them for certain. */
record StakeFigures(SavingsAccount scheme, Strategy strategy, int year, double count) {
    Stream<StrategyFigure> of(StakeSums sums) {
        FundPolicy policy = strategy.fund();
        double floor = requireNonNull(policy.sharing())
                .floorAfter(year, (Contributions.Fixed) policy.contributions(), policy.paysInArrears());
        return Stream.of(
                        Stream.of(new StrategyFigure(strategy.name(), year, Statistic.Derived.FLOOR, floor, null)),
                        shape(Stake.FUND, sums.fund()),
                        shape(Stake.MEMBER, sums.member()),
                        shape(Stake.SPONSOR, sums.sponsor()),
                        Stream.of(
                                figure(
                                        Measure.CERTAINTY_EQUIVALENT_MEMBER,
                                        certaintyEquivalent(sums.memberUtility(), scheme.memberTolerance())),
                                figure(
                                        Measure.CERTAINTY_EQUIVALENT_SPONSOR,
                                        certaintyEquivalent(sums.sponsorUtility(), scheme.sponsorTolerance()))))
                .flatMap(some -> some);
    }

    private Stream<StrategyFigure> shape(Stake stake, PowerSums sums) {
        return shape(sums).entrySet().stream()
                .map(moment -> figure(new Statistic.StakeShape(stake, moment.getKey()), moment.getValue()));
    }

    private StrategyFigure figure(Statistic statistic, Estimate estimate) {
        return StrategyFigure.estimated(strategy.name(), year, statistic, estimate);
    }

    /** Scheller and Pézier (2009) eq. 14: {@code -tolerance ln E exp(-x / tolerance)}. */
    private Estimate certaintyEquivalent(PowerSums utilities, double tolerance) {
        double mean = utilities.sums().get(0) / count,
                relativeVariance = Math.max(0, utilities.sums().get(1) / count / (mean * mean) - 1);
        return new Estimate(
                -tolerance * (utilities.logScale() + Math.log(mean)),
                tolerance * Math.sqrt(relativeVariance / (count - 1)));
    }

    /** Errors are by the delta method. A stake that hardly varies has no skewness or kurtosis that rounding would not swamp. */
    private Map<Moment, Estimate> shape(PowerSums sums) {
        double mean = sums.sums().get(0) / count, variance = central(sums, 2);
        if (variance <= 1e-10 * mean * mean + 1e-20 * Math.pow(scheme.memberTolerance(), 2)) {
            return Map.of(Moment.DEVIATION, new Estimate(0, 0));
        }
        double deviation = Math.sqrt(variance);
        double[] m = IntStream.rangeClosed(0, StakeSums.POWERS)
                .mapToDouble(power -> central(sums, power) / Math.pow(deviation, power))
                .toArray();
        Map<Moment, Estimate> shape = new LinkedHashMap<>(Map.of(
                Moment.DEVIATION, estimate(deviation * Math.sqrt(count / (count - 1)), variance * (m[4] - 1) / 4)));
        if (deviation > 0.01 * Math.abs(mean)) {
            shape.put(
                    Moment.SKEWNESS,
                    estimate(m[3], m[6] - 6 * m[4] + 9 - 3 * m[3] * m[5] + m[3] * m[3] * (9 * m[4] + 35) / 4));
            shape.put(
                    Moment.KURTOSIS,
                    estimate(
                            m[4],
                            m[8]
                                    - 4 * m[4] * m[6]
                                    - 8 * m[3] * m[5]
                                    + 4 * Math.pow(m[4], 3)
                                    - m[4] * m[4]
                                    + 16 * m[3] * m[3] * (m[4] + 1)));
        }
        return shape;
    }

    private Estimate estimate(double value, double varianceOfOne) {
        return new Estimate(value, Math.sqrt(Math.max(0, varianceOfOne) / count));
    }

    private double central(PowerSums sums, int power) {
        double mean = sums.sums().get(0) / count;
        return IntStream.rangeClosed(0, power)
                .mapToDouble(k -> CombinatoricsUtils.binomialCoefficientDouble(power, k)
                        * (k == 0 ? 1 : sums.sums().get(k - 1) / count)
                        * Math.pow(-mean, power - k))
                .sum();
    }
}
