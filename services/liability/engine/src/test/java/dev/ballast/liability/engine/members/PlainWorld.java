package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Increases;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** One scenario as it looks in some year: what has happened until then, and from then on the basis, moved with the yields. */
final class PlainWorld {
    private static final int LONG = 150;

    final int now;

    private final Paths paths;
    private final int scenario;
    private final Financial basis;
    private final Map<Increases, double[]> levels = new HashMap<>();

    PlainWorld(Paths paths, int scenario, int now, Financial basis) {
        this.paths = paths;
        this.scenario = scenario;
        this.now = now;
        this.basis = basis;
    }

    double wages(int year) {
        return level(Increases.following(Increases.Index.WAGES), year);
    }

    /** Between two years, on the basis alone. */
    double assumedWageGrowth(int from, int until) {
        return IntStream.range(from, until)
                .mapToDouble(year -> 1 + basis.salaryGrowth().forward(Math.max(0, year)))
                .reduce(1, (a, b) -> a * b);
    }

    double growth(Increases increases, int from, int until) {
        return level(increases, until) / level(increases, from);
    }

    /** From a time back to now, for a benefit that starts in some year. */
    double discount(int start, int time) {
        double moved = moved(Series.LONG_YIELD);
        double discount = 1;
        for (int year = now; year < time; year++) {
            discount /= (1 + (year < start ? basis.beforeRetirement() : basis.afterRetirement()).forward(year)) * moved;
        }
        return discount;
    }

    private double level(Increases increases, int year) {
        return levels.computeIfAbsent(increases, unused -> {
            double[] level = new double[LONG];
            level[0] = 1;
            for (int t = 0; t + 1 < LONG; t++) {
                level[t + 1] = level[t]
                        * (1 + Math.min(increases.cap(), Math.max(increases.floor(), rise(increases.index(), t))));
            }
            return level;
        })[year];
    }

    private double rise(Increases.Index index, int year) {
        double rpi = basis.rpi().forward(year), cpi = basis.cpi().forward(year);
        return switch (index) {
            case NONE -> 0;
            case WAGES ->
                year < now
                        ? realised(Series.WAGES, year) - 1
                        : expected(basis.salaryGrowth().forward(year));
            case PRICES, RPI -> year < now ? realised(Series.PRICES, year) - 1 : expected(rpi);
            case CPI -> year < now ? realised(Series.PRICES, year) * (1 + cpi) / (1 + rpi) - 1 : expected(cpi);
        };
    }

    private double expected(double onBasis) {
        return (1 + onBasis) * moved(Series.LONG_YIELD) / moved(Series.REAL_YIELD) - 1;
    }

    private double moved(Series yields) {
        return (1 + paths.get(yields)[now][scenario]) / (1 + paths.get(yields)[0][scenario]);
    }

    private double realised(Series series, int year) {
        return paths.get(series)[year + 1][scenario] / paths.get(series)[year][scenario];
    }
}
