package dev.ballast.scenario.engine;

import static dev.ballast.scenario.engine.MarketStep.CREDIT;
import static dev.ballast.scenario.engine.MarketStep.FIRST_ASSET;
import static dev.ballast.scenario.engine.MarketStep.NOMINAL;
import static dev.ballast.scenario.engine.MarketStep.NOMINAL_INTEGRAL;
import static dev.ballast.scenario.engine.MarketStep.PRICE_NOISE;
import static dev.ballast.scenario.engine.MarketStep.REAL;
import static dev.ballast.scenario.engine.MarketStep.REAL_INTEGRAL;
import static dev.ballast.scenario.engine.MarketStep.WAGE_NOISE;

import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.RealMatrix;

/**
 * Prices, yields and returns, from the market's state in each year of each scenario. {@code B} and {@code C} below are
 * those of Hull–White's model, {@code x} is a rate's factor, and {@code P(0, t)} an opening bond price.
 */
final class MarketSeries {
    private final Market market;

    /** By part, then by year, then by scenario. */
    private final double[][][] states;

    /** By year, then by scenario: the multiple of every volatility. */
    private final double[][] turbulence;

    private final RealMatrix yearsCovariance;
    private final Paths factors;
    private final AffineCurve nominal, real;

    MarketSeries(Market market, double[][][] states, double[][] turbulence, RealMatrix yearsCovariance) {
        this.market = market;
        this.states = states;
        this.turbulence = turbulence;
        this.yearsCovariance = yearsCovariance;
        factors = Paths.of(Map.of(Market.NOMINAL_FACTOR, states[NOMINAL], Market.REAL_FACTOR, states[REAL]));
        nominal = market.nominalCurve().orElseThrow();
        real = market.realCurve();
    }

    /** How to work out any year's row of each series. */
    Map<Series, IntFunction<double[]>> byName() {
        Map<Series, IntFunction<double[]>> rows = new HashMap<>();
        rows.put(Market.NOMINAL_FACTOR, year -> states[NOMINAL][year]);
        rows.put(Market.REAL_FACTOR, year -> states[REAL][year]);
        rows.put(Market.CREDIT_SPREAD, year -> row(i -> market.opening().credit() + states[CREDIT][year][i]));
        rows.put(Market.TURBULENCE, year -> turbulence[year]);
        rows.put(Series.DEFLATOR, year -> exp(logBank(year), -1));
        rows.put(Series.PRICES, year -> exp(logPrices(year), 1));
        rows.put(Series.WAGES, year -> exp(sum(logPrices(year), states[WAGE_NOISE][year]), 1));
        rows.put(Series.LONG_YIELD, year -> spot(nominal, year, Market.LONG_TERM));
        rows.put(Series.REAL_YIELD, year -> spot(real, year, Market.LONG_TERM));
        for (int term : Market.QUOTED_TERMS) {
            rows.put(Market.spotOf(Snapshot.NOMINAL, term), year -> spot(nominal, year, term));
            rows.put(Market.spotOf(Snapshot.REAL, term), year -> spot(real, year, term));
        }
        List<String> assets = List.copyOf(market.growth().keySet());
        for (String asset : assets) {
            double[][] excess = states[FIRST_ASSET + assets.indexOf(asset)];
            rows.put(Series.growthOf(asset), year -> growth(year, time -> sum(logBank(time), excess[time])));
        }
        market.bonds().forEach((name, bond) -> rows.put(Series.growthOf(name), year -> bondGrowth(bond, year)));
        return rows;
    }

    private double[] bondGrowth(Market.Bond bond, int year) {
        return switch (bond.kind()) {
            case NOMINAL -> nominal.growth(factors, year, bond.duration());
            case INDEX_LINKED -> product(real.growth(factors, year, bond.duration()), growth(year, this::logPrices));
            case CORPORATE ->
                product(nominal.growth(factors, year, bond.duration()), overGovernment(bond.duration() - 1, year));
        };
    }

    /**
     * A corporate bond's growth over a government bond's: {@code exp(k s - n e + drift)}. Here {@code s} is the spread
     * at the start of the year, {@code k} the share of it that is earned, {@code e} the year's surprise in it, and
     * {@code n} the years left to run.
     *
     * <p>{@code drift = -n^2 Var(e) / 2 - n Cov(e, B(n) x + integral of x)}, over one year of the nominal factor.
     * Without premia, that makes the deflated bond a martingale. Like any variance, it is greater in a turbulent year.
     */
    private double[] overGovernment(double termLeft, int year) {
        double covariance = market.nominal().sensitivity(termLeft) * yearsCovariance.getEntry(CREDIT, NOMINAL)
                + yearsCovariance.getEntry(CREDIT, NOMINAL_INTEGRAL);
        double drift = -termLeft * (termLeft * yearsCovariance.getEntry(CREDIT, CREDIT) / 2 + covariance);
        double kept = Math.exp(-market.credit().reversion()),
                earned = market.credit().priceOfRisk();
        double[] before = states[CREDIT][year], after = states[CREDIT][year + 1], multiple = turbulence[year];
        return row(i -> Math.exp(earned * (market.opening().credit() + before[i])
                - termLeft * (after[i] - kept * before[i])
                + multiple[i] * multiple[i] * drift));
    }

    /** The integral of the nominal short rate to year {@code t}: {@code -ln P(0, t) + C(t) + integral of x}. */
    private double[] logBank(int year) {
        double expected = market.nominal().convexity(year, market.heavyTails()) - nominal.openingLogPrice(year);
        return row(i -> expected + states[NOMINAL_INTEGRAL][year][i]);
    }

    /** The log of the price index: that integral, less the same for the real rate, plus the index's own noise. */
    private double[] logPrices(int year) {
        double[] bank = logBank(year);
        double expectedReal = market.real().convexity(year, market.heavyTails()) - real.openingLogPrice(year);
        return row(i -> bank[i] - expectedReal - states[REAL_INTEGRAL][year][i] + states[PRICE_NOISE][year][i]);
    }

    /** {@code P^(-1 / term) - 1}, annually compounded, for the bond price {@code P} in that year. */
    private double[] spot(AffineCurve curve, int year, int term) {
        double[] logPrices = curve.logPrices(factors, year, term);
        return row(i -> Math.expm1(-logPrices[i] / term));
    }

    private double[] growth(int year, IntFunction<double[]> logLevel) {
        double[] before = logLevel.apply(year), after = logLevel.apply(year + 1);
        return row(i -> Math.exp(after[i] - before[i]));
    }

    private double[] exp(double[] logs, double sign) {
        return row(i -> Math.exp(sign * logs[i]));
    }

    private double[] sum(double[] first, double[] second) {
        return row(i -> first[i] + second[i]);
    }

    private double[] product(double[] first, double[] second) {
        return row(i -> first[i] * second[i]);
    }

    private double[] row(IntToDoubleFunction value) {
        double[] row = new double[states[0][0].length];
        Arrays.setAll(row, value);
        return row;
    }
}
