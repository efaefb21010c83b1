package dev.ballast.risk.engine;

import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.options.ExchangeOption;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sponsor's guarantee and its claim on surplus, by the exchange-option formula: on today's assets and liability, with the volatility
 * that the funding level shows in the first year.
 */
final class SponsorOptions {
    private SponsorOptions() {}

    /** Empty if the fund can be gone within that year. */
    static List<StrategyFigure> of(
            String strategy, double assets, double liability, Histogram firstYearLevels, List<Integer> years) {
        if (firstYearLevels.min() <= 0 || liability <= 0) {
            return List.of();
        }
        double[] logs = IntStream.of(firstYearLevels.bins())
                .mapToDouble(bin -> Math.log((Histogram.lowerEdge(bin) + Histogram.upperEdge(bin)) / 2))
                .toArray();
        double count = IntStream.of(firstYearLevels.counts()).sum();
        ToDoubleFunction<DoubleUnaryOperator> average = of -> IntStream.range(0, logs.length)
                        .mapToDouble(i -> firstYearLevels.counts()[i] * of.applyAsDouble(logs[i]))
                        .sum()
                / count;
        double mean = average.applyAsDouble(log -> log),
                variance = average.applyAsDouble(log -> Math.pow(log - mean, 2));
        double error = variance > 0
                ? Math.sqrt(average.applyAsDouble(log -> Math.pow(Math.pow(log - mean, 2) - variance, 2))
                        / count
                        / (4 * variance))
                : 0;
        return years.stream()
                .flatMap(year -> {
                    ExchangeOption option = new ExchangeOption(assets, liability, Math.sqrt(variance * year));
                    double standardError = option.vega() * Math.sqrt(year) * error;
                    return Stream.of(
                            new StrategyFigure(
                                    strategy, year, Statistic.Derived.PUT_BY_FORMULA, option.put(), standardError),
                            new StrategyFigure(
                                    strategy, year, Statistic.Derived.CALL_BY_FORMULA, option.call(), standardError));
                })
                .toList();
    }
}
