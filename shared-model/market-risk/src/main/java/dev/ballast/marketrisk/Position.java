package dev.ballast.marketrisk;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.domain.market.Snapshot;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.special.Erf;

/**
 * A fund and its liability on one day, and the risk to its surplus over a year.
 *
 * @param corporate whether the liability's discount rate follows the credit spread
 * @param longevity the share by which the liability rises under the longevity stress
 */
public record Position(
        Market market,
        Investment investment,
        Portfolio portfolio,
        Ladder liability,
        boolean corporate,
        double longevity,
        Stresses stresses) {

    public Holdings fund() {
        return Holdings.of(portfolio, market, liability, corporate);
    }

    /** Empty with no hedge. */
    public Optional<Collateral> collateral() {
        return Collateral.of(portfolio, investment, market);
    }

    /**
     * The loss of surplus over a year that is not exceeded with some confidence, beyond what is expected, taking it to be
     * linear in the model's shocks. Each factor's part is its covariance with the whole, so the parts sum to the whole.
     */
    public Map<RiskFactor, Double> valueAtRisk(double confidence) {
        Map<RiskFactor, Map<String, Double>> byFactor = sensitivities();
        Map<String, Double> whole = new TreeMap<>();
        byFactor.values().forEach(part -> part.forEach((shock, amount) -> whole.merge(shock, amount, Double::sum)));
        double deviation = Math.sqrt(Math.max(0, covariance(whole, whole)));
        double quantile = Math.sqrt(2) * Erf.erfInv(2 * confidence - 1);
        Map<RiskFactor, Double> parts = new LinkedHashMap<>();
        byFactor.forEach((factor, part) ->
                parts.put(factor, deviation == 0 ? 0 : quantile * covariance(part, whole) / deviation));
        return parts;
    }

    /** By factor, then by the model's shock: the change in surplus for one standard deviation over a year. */
    private Map<RiskFactor, Map<String, Double>> sensitivities() {
        Holdings surplus = surplus();
        HullWhite nominal = market.nominal(), real = market.real();
        Map<String, Double> growth = new TreeMap<>();
        surplus.growth()
                .forEach((asset, amount) -> growth.put(
                        asset,
                        amount * requireNonNull(market.growth().get(asset)).volatility()));
        Map<RiskFactor, Map<String, Double>> byFactor = new LinkedHashMap<>();
        byFactor.put(
                RiskFactor.RATES,
                Map.of(
                        Snapshot.NOMINAL,
                        -nominal.deviation(1) * surplus.weighted(bond -> nominal.sensitivity(bond.term()))));
        byFactor.put(
                RiskFactor.INFLATION,
                new TreeMap<>(Map.of(
                        Snapshot.NOMINAL,
                                nominal.deviation(1)
                                        * surplus.weighted(
                                                bond -> bond.linked() ? nominal.sensitivity(bond.term()) : 0),
                        Snapshot.REAL,
                                -real.deviation(1)
                                        * surplus.weighted(bond -> bond.linked() ? real.sensitivity(bond.term()) : 0),
                        Snapshot.INFLATION,
                                market.inflationVolatility() * surplus.weighted(bond -> bond.linked() ? 1 : 0))));
        byFactor.put(
                RiskFactor.CREDIT,
                Map.of(
                        Snapshot.CREDIT,
                        -market.credit().deviation(1) * surplus.weighted(bond -> bond.corporate() ? bond.term() : 0)));
        byFactor.put(RiskFactor.EQUITIES, growth);
        if (longevity != 0) {
            // Under a name that no asset can have, so that it is independent of them all.
            byFactor.put(
                    RiskFactor.LONGEVITY,
                    Map.of("", -longevity / stresses.longevity() * stresses.longevityVolatility() * liability.total()));
        }
        return byFactor;
    }

    /** Of two sums of the model's shocks, each given as the amount of every shock in it. */
    double covariance(Map<String, Double> one, Map<String, Double> other) {
        return one.entrySet().stream()
                .flatMapToDouble(first -> other.entrySet().stream()
                        .mapToDouble(second -> first.getValue()
                                * second.getValue()
                                * market.correlations().between(first.getKey(), second.getKey())))
                .sum();
    }

    private Holdings surplus() {
        return fund().plus(Holdings.of(liability, corporate), -1);
    }
}
