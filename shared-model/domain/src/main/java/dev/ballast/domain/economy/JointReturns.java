package dev.ballast.domain.economy;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Yearly returns that are jointly normal or lognormal, and independent from year to year. Prices and wages grow steadily.
 *
 * @param correlations of the returns, or if they are lognormal of their logarithms
 * @param longYield at the start
 * @param yieldLink null if the yield never moves
 */
public record JointReturns(
        boolean lognormal,
        Map<String, Asset> returns,
        Correlations correlations,
        double inflation,
        double wageGrowth,
        double longYield,
        @Nullable YieldLink yieldLink)
        implements Economy {
    /** The mean and standard deviation of the simple yearly return, as decimals. */
    public record Asset(double mean, double volatility) {}

    /** Each year the yield falls by {@code (return - mean return) / duration} of one asset, and stops at zero. */
    public record YieldLink(String asset, double duration) {}

    public JointReturns {
        returns = Collections.unmodifiableMap(new TreeMap<>(returns));
        Require.that(!returns.isEmpty(), "There are no assets.", "Give at least one.");
        if (yieldLink != null) {
            Require.that(
                    returns.containsKey(yieldLink.asset()),
                    "The yield follows an asset that is not listed.",
                    "Name one of: " + String.join(", ", returns.keySet()) + ".");
        }
    }

    @Override
    public List<String> assets() {
        return List.copyOf(returns.keySet());
    }

    @Override
    public Set<Series> provides() {
        return Economy.usualSeries(assets(), Series.REAL_YIELD);
    }

    @Override
    public LongRun longRun() {
        return new LongRun(Math.log1p(inflation), Math.log1p(wageGrowth), longYield);
    }
}
