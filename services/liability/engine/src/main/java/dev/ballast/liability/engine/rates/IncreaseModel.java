package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.InflationVolatility;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;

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
        return of(rule, volatility.at(term), deviation -> calls.computeIfAbsent(deviation, BlackCall::new));
    }

    /** For a year of which only a share is still to come, and so only that share of the variance. */
    ExpectedIncrease ofYearUnderWay(Increases rule, double shareLeft) {
        return of(rule, volatility.at(0) * Math.sqrt(shareLeft), BlackCall::new);
    }

    private static ExpectedIncrease of(Increases rule, double deviation, DoubleFunction<BlackCall> call) {
        return rule.hasOptions() && deviation >= LEAST_VOLATILITY
                ? new ExpectedIncrease.WithOptions(rule, call.apply(deviation))
                : new ExpectedIncrease.Certain(1 + rule.floor(), 1 + rule.cap());
    }
}
