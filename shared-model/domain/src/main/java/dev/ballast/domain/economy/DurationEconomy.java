package dev.ballast.domain.economy;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;

/**
 * Blake's (1998) three assets, whose returns and risks follow from their durations: his eqs. 27 and 28.
 *
 * @param premium the extra return for each year of duration
 * @param yieldVolatility of changes in yields
 * @param growthVolatility of changes in the growth of pay, prices and dividends
 * @param priceOfRisk what the market pays for a unit of volatility
 */
public record DurationEconomy(
        double nominalRate,
        double realRate,
        double inflation,
        double premium,
        double yieldVolatility,
        double growthVolatility,
        double priceOfRisk,
        Asset equity,
        Asset indexLinked,
        Asset bonds)
        implements Economy {
    /** Of a bond, the duration is the longest that can be had. */
    public record Asset(double duration, double specificRisk) {}

    public DurationEconomy {
        Require.that(
                equity.duration() > indexLinked.duration(),
                "Equities must have a longer duration than index-linked bonds.",
                "Correct one of them.");
    }

    public double equityReturn() {
        return nominalRate + premium * equity.duration();
    }

    public double indexLinkedReturn() {
        return realRate * (1 + inflation) + inflation + premium * indexLinked.duration();
    }

    public double bondReturn(double duration) {
        return nominalRate + premium * duration;
    }

    /**
     * The variance of the yearly return on an asset that moves with both yields and growth, divided by its duration
     * squared.
     */
    public double commonVariance() {
        return yieldVolatility * yieldVolatility + growthVolatility * growthVolatility;
    }

    /**
     * Normal returns, with variance {@code D^2 c + specificRisk^2} at a duration of {@code D} years and covariance
     * {@code D1 D2 c}. The factor {@code c} is the common variance, or {@code yieldVolatility^2} wherever fixed bonds
     * are concerned.
     */
    public JointReturns asJointReturns() {
        double common = commonVariance(), yields = yieldVolatility * yieldVolatility;
        ToDoubleBiFunction<Asset, Double> deviation =
                (asset, variance) -> Math.hypot(asset.duration() * Math.sqrt(variance), asset.specificRisk());
        double ofEquity = deviation.applyAsDouble(equity, common),
                ofLinked = deviation.applyAsDouble(indexLinked, common),
                ofBonds = deviation.applyAsDouble(bonds, yields);
        return new JointReturns(
                false,
                Map.of(
                        Wilkie.EQUITY,
                        new JointReturns.Asset(equityReturn(), ofEquity),
                        Wilkie.INDEX_LINKED,
                        new JointReturns.Asset(indexLinkedReturn(), ofLinked),
                        Wilkie.BONDS,
                        new JointReturns.Asset(bondReturn(bonds.duration()), ofBonds),
                        Wilkie.CASH,
                        new JointReturns.Asset(nominalRate, 0)),
                new Correlations(List.of(
                        new Correlations.Pair(
                                Wilkie.EQUITY,
                                Wilkie.INDEX_LINKED,
                                equity.duration() * indexLinked.duration() * common / ofEquity / ofLinked),
                        new Correlations.Pair(
                                Wilkie.EQUITY,
                                Wilkie.BONDS,
                                equity.duration() * bonds.duration() * yields / ofEquity / ofBonds),
                        new Correlations.Pair(
                                Wilkie.INDEX_LINKED,
                                Wilkie.BONDS,
                                indexLinked.duration() * bonds.duration() * yields / ofLinked / ofBonds))),
                inflation,
                inflation,
                nominalRate,
                null);
    }

    @Override
    public List<String> assets() {
        return List.of(Wilkie.EQUITY, Wilkie.BONDS, Wilkie.CASH, Wilkie.INDEX_LINKED);
    }

    @Override
    public Set<Series> provides() {
        return Economy.usualSeries(assets(), Series.REAL_YIELD);
    }

    @Override
    public LongRun longRun() {
        return new LongRun(Math.log1p(inflation), Math.log1p(inflation), nominalRate);
    }
}
