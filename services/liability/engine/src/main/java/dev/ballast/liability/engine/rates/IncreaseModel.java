package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.InflationVolatility;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How a basis values caps and floors. Safe to share between threads. */
public final class IncreaseModel {

    /** Less than this is worth under a thousandth of a basis point. */
    private static final double LEAST_VOLATILITY = 1e-7;

    private final InflationVolatility volatility;
    private final Map<Double, BlackCall> calls = new ConcurrentHashMap<>();

    public IncreaseModel(InflationVolatility volatility) {
        this.volatility = volatility;
    }

    /** For the year that starts a whole term after a valuation. */
    public ExpectedIncrease of(Increases rule, int term) {
        return of(rule, term, 0);
    }

    /**
     * For a valuation that is some share of a year past the anniversary from which the term counts. The year under way has only
     * the rest of its variance to come, and each later one is that much nearer.
     */
    ExpectedIncrease of(Increases rule, int term, double shareGone) {
        double atAnniversary = volatility.at(term);
        double deviation = term == 0
                ? atAnniversary * Math.sqrt(1 - shareGone)
                : atAnniversary + shareGone * (volatility.at(term - 1) - atAnniversary);
        if (!rule.hasOptions() || deviation < LEAST_VOLATILITY) {
            return new ExpectedIncrease.Certain(1 + rule.floor(), 1 + rule.cap());
        }
        return new ExpectedIncrease.WithOptions(
                rule,
                deviation == atAnniversary
                        ? calls.computeIfAbsent(deviation, BlackCall::new)
                        : new BlackCall(deviation));
    }
}
