package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.measure.Estimate;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;

/**
 * What the market economy must satisfy, tried on the study's own parameters with the risk premia taken out. Each figure is
 * an error, and should be zero to rounding or to within a few standard errors.
 */
final class MarketChecks {
    private static final int SCENARIOS = 2048, YEARS = 10, OPTION_EXPIRY = 5, BOND_TERM = 10;

    private final Market market;
    private final long seed;

    MarketChecks(Market market, long seed) {
        this.market = market.scaled(1, 0);
        this.seed = seed;
    }

    List<ModelCheck> all() {
        Set<Series> wanted = new TreeSet<>(Set.of(Series.DEFLATOR, Series.PRICES, Market.NOMINAL_FACTOR));
        market.assets().forEach(asset -> wanted.add(Series.growthOf(asset)));
        Paths paths = simulate(market, SCENARIOS, wanted);
        double[] deflator = paths.get(Series.DEFLATOR)[YEARS], prices = paths.get(Series.PRICES)[YEARS];
        MarketState opening = market.opening();

        List<ModelCheck> checks = new ArrayList<>(List.of(
                ModelCheck.exact(ModelCheck.Kind.ZERO_VOLATILITY, zeroVolatilityError()),
                ModelCheck.exact(ModelCheck.Kind.STEP_SIZE, stepSizeError())));
        checks.add(ModelCheck.sampled(
                ModelCheck.Kind.MARTINGALE,
                "nominal_bond",
                error(i -> deflator[i], Math.exp(opening.nominal().logPrice(YEARS)))));
        checks.add(ModelCheck.sampled(
                ModelCheck.Kind.MARTINGALE,
                "real_bond",
                error(i -> deflator[i] * prices[i], Math.exp(opening.realLogPrice(YEARS)))));
        for (String asset : market.assets()) {
            double[] held = deflator.clone();
            Stream.of(paths.get(Series.growthOf(asset)))
                    .forEach(growth -> Arrays.setAll(held, i -> held[i] * growth[i]));
            checks.add(ModelCheck.ofAsset(asset, error(i -> held[i], 1)));
        }
        if (market.nominal().volatility() > 0) {
            checks.add(ModelCheck.sampled(ModelCheck.Kind.BOND_OPTION, "", bondOptionError(paths)));
        }
        YieldCurve negative =
                opening.nominal().shifted(-0.01 - opening.nominal().spot(YEARS));
        double[] atNegativeRates = simulate(
                        market.from(opening.with(negative, opening.inflation(), opening.credit())),
                        SCENARIOS,
                        Set.of(Series.DEFLATOR))
                .get(Series.DEFLATOR)[YEARS];
        checks.add(ModelCheck.sampled(
                ModelCheck.Kind.NEGATIVE_RATES,
                "",
                error(i -> atNegativeRates[i], Math.exp(negative.logPrice(YEARS)))));
        return checks;
    }

    /** The largest gap between a log price and the input curves', for bonds bought today and in each later year. */
    private double zeroVolatilityError() {
        Market still = market.scaled(0, 0);
        Paths paths =
                simulate(still, 1, Set.of(Series.DEFLATOR, Series.PRICES, Market.NOMINAL_FACTOR, Market.REAL_FACTOR));
        double largest = 0;
        for (int year = 0; year <= YEARS; year++) {
            double deflator = Math.log(paths.get(Series.DEFLATOR)[year][0]),
                    prices = Math.log(paths.get(Series.PRICES)[year][0]);
            for (int term : Market.QUOTED_TERMS) {
                double nominal = deflator
                        + still.nominalCurve().orElseThrow().logPrices(paths, year, term)[0]
                        - market.opening().nominal().logPrice(year + term);
                double real = deflator
                        + prices
                        + still.realCurve().logPrices(paths, year, term)[0]
                        - market.opening().realLogPrice(year + term);
                largest = Math.max(largest, Math.max(Math.abs(nominal), Math.abs(real)));
            }
        }
        return largest;
    }

    /** Between the state's covariance after one yearly step and after twelve monthly ones. */
    private double stepSizeError() {
        RealMatrix yearly = new MarketStep(market, 1).covarianceAfter(1);
        return yearly.subtract(new MarketStep(market, 1.0 / 12).covarianceAfter(12))
                .getFrobeniusNorm();
    }

    /** A call on a zero-coupon bond, struck at its forward price. */
    private Estimate bondOptionError(Paths paths) {
        BondOption option = new BondOption(market, OPTION_EXPIRY, BOND_TERM);
        double strike = option.strike();
        double[] logPrices = market.nominalCurve().orElseThrow().logPrices(paths, OPTION_EXPIRY, BOND_TERM),
                deflator = paths.get(Series.DEFLATOR)[OPTION_EXPIRY];
        return error(i -> deflator[i] * Math.max(0, Math.exp(logPrices[i]) - strike), option.price());
    }

    private Paths simulate(Market economy, int scenarios, Set<Series> wanted) {
        return new MarketModel(economy).simulate(new Shocks(seed, 0, scenarios), YEARS, wanted);
    }

    private static Estimate error(IntToDoubleFunction payoff, double price) {
        double[] relative = IntStream.range(0, SCENARIOS)
                .mapToDouble(i -> payoff.applyAsDouble(i) / price - 1)
                .toArray();
        return Moments.of(relative).estimate();
    }
}
