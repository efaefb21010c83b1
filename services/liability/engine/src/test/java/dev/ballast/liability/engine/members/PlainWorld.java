package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The world as a valuation sees it in some year: what has happened until then, and a basis that is set afresh from then on. */
final class PlainWorld {

    /** An index's growth factor in a past year. */
    interface Past {
        double growth(Increases.Index index, int year);
    }

    private static final int LONG = 150;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    final int now;
    private final Financial opening, fresh;
    private final Past past;
    private final Map<Increases, double[]> levels = new HashMap<>();

    PlainWorld(int now, Financial opening, Financial fresh, Past past) {
        this.now = now;
        this.opening = opening;
        this.fresh = fresh;
        this.past = past;
    }

    /** Interest moves as the long yield has, and expected inflation as the long yield over the real yield has. */
    static PlainWorld byYields(Paths paths, int scenario, int now, Financial basis) {
        ToDoubleFunction<Series> moved =
                yields -> (1 + paths.get(yields)[now][scenario]) / (1 + paths.get(yields)[0][scenario]);
        double interest = moved.applyAsDouble(Series.LONG_YIELD),
                inflation = interest / moved.applyAsDouble(Series.REAL_YIELD);
        BiFunction<Curve, Double, Curve> times = (curve, move) -> new Curve(curve.after(now).forwards().stream()
                .map(rate -> (1 + rate) * move - 1)
                .toList());
        return new PlainWorld(
                now,
                basis,
                new Financial(
                        times.apply(basis.beforeRetirement(), interest),
                        times.apply(basis.afterRetirement(), interest),
                        times.apply(basis.rpi(), inflation),
                        times.apply(basis.cpi(), inflation),
                        times.apply(basis.salaryGrowth(), inflation),
                        basis.volatility(),
                        true),
                pastOf(paths, scenario, basis));
    }

    static Past pastOf(Paths paths, int scenario, Financial basis) {
        return (index, year) -> {
            double[][] levels = paths.get(index == Increases.Index.WAGES ? Series.WAGES : Series.PRICES);
            double gap = index == Increases.Index.CPI
                    ? (1 + basis.cpi().forward(year)) / (1 + basis.rpi().forward(year))
                    : 1;
            return gap * levels[year + 1][scenario] / levels[year][scenario];
        };
    }

    /** The increase to assume, as a factor, by Black's formula if there is any volatility. */
    static double expectedIncrease(Increases rule, double forward, double volatility) {
        DoubleUnaryOperator call = strike -> {
            double d = Math.log(forward / strike) / volatility + volatility / 2;
            return forward * NORMAL.cumulativeProbability(d) - strike * NORMAL.cumulativeProbability(d - volatility);
        };
        if (volatility == 0 || rule.index() == Increases.Index.NONE) {
            return Math.min(1 + rule.cap(), Math.max(1 + rule.floor(), forward));
        }
        return (Double.isFinite(rule.floor()) ? 1 + rule.floor() + call.applyAsDouble(1 + rule.floor()) : forward)
                - (Double.isFinite(rule.cap()) ? call.applyAsDouble(1 + rule.cap()) : 0);
    }

    /** For someone whose year 0 is now. */
    PlainWorld fromToday() {
        return new PlainWorld(0, opening, fresh, past);
    }

    /** Before the valuation date they are as the opening basis takes them to have been. */
    double wages(int year) {
        return year < 0 ? Math.pow(firstPayRise(), year) : level(Increases.following(Increases.Index.WAGES), year);
    }

    double firstPayRise() {
        return 1 + opening.salaryGrowth().forward(0);
    }

    double growth(Increases increases, int from, int until) {
        return level(increases, until) / level(increases, from);
    }

    /** From a time back to now, for a benefit that starts in some year. */
    double discount(int start, int time) {
        double discount = 1;
        for (int year = now; year < time; year++) {
            discount /= 1 + (year < start ? fresh.beforeRetirement() : fresh.afterRetirement()).forward(year - now);
        }
        return discount;
    }

    private double level(Increases rule, int year) {
        return levels.computeIfAbsent(rule, unused -> {
            double[] level = new double[LONG];
            level[0] = 1;
            for (int t = 0; t + 1 < LONG; t++) {
                level[t + 1] = level[t]
                        * (t < now
                                ? expectedIncrease(
                                        rule,
                                        rule.index() == Increases.Index.NONE ? 1 : past.growth(rule.index(), t),
                                        0)
                                : expectedIncrease(
                                        rule,
                                        1 + fresh.assumed(rule.index()).forward(t - now),
                                        fresh.volatility().at(t - now)));
            }
            return level;
        })[year];
    }
}
