package dev.ballast.liability.engine;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.GrowingPension;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.valuation.JoinerValuation;
import dev.ballast.liability.engine.rates.CurveMoves;
import dev.ballast.options.ThreeStagePlan;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A scheme whose every amount is known in advance.
 *
 * @param series each as a function of the year
 */
record SteadyProjection(Map<Series, IntToDoubleFunction> series, Optional<JoinerValuation> joiner)
        implements CompiledScheme {
    static SteadyProjection of(GrowingPension scheme) {
        DoubleFunction<IntToDoubleFunction> growing = amount -> year -> amount * Math.pow(1 + scheme.growth(), year);
        Map<Series, IntToDoubleFunction> series = new HashMap<>(Map.of(
                Series.LIABILITY,
                growing.apply(scheme.liability()),
                Series.OUTGO,
                growing.apply(scheme.outgo()),
                Series.NORMAL_COST,
                growing.apply(scheme.normalCost()),
                Series.SELF_SUFFICIENT,
                growing.apply(scheme.selfSufficient()),
                Series.VALUATION_RATE,
                year -> scheme.discount()));
        series.keySet().retainAll(scheme.provides());
        return new SteadyProjection(series, Optional.empty());
    }

    /** What an account owes follows from how the fund shares it, so only a joiner's pension is valued here. */
    static SteadyProjection of(SavingsAccount account, Economy economy) {
        Joiner joiner = account.joiner();
        if (joiner == null) {
            return new SteadyProjection(Map.of(Series.LIABILITY, year -> 0, Series.OUTGO, year -> 0), Optional.empty());
        }
        ThreeStagePlan plan = new ThreeStagePlan(joiner, (DurationEconomy) economy);
        return new SteadyProjection(
                Map.of(Series.LIABILITY, year -> plan.at(year, plan.levelRate()).liability(), Series.OUTGO, year -> 0),
                Optional.of(new JoinerValuation(
                        joiner.pension(), plan.liabilityAtRetirement(), plan.levelRate(), plan.firstStageYears())));
    }

    @Override
    public Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        return Paths.of(series.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        each -> IntStream.range(0, each.getKey().rows(years))
                                .mapToObj(year -> Rows.filled(each.getValue().applyAsDouble(year), scenarios))
                                .toArray(double[][]::new))));
    }
}
