package dev.ballast.marketrisk;

import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.exposure.Shock;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.valuation.MarketRisks;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a position through instant shocks. Its liability is valued afresh under each, and its hedge is kept as it was struck. */
public final class StressTests {

    /** @param collateral what is left to back a hedge, which may be negative */
    record Stressed(double assets, double liability, Optional<Double> collateral) {

        double surplus() {
            return assets - liability;
        }
    }

    private final Position position;
    private final LiabilityPricer pricer;
    private final MarketDay today;

    public StressTests(Position position, LiabilityPricer pricer, MarketDay today) {
        this.position = position;
        this.pricer = pricer;
        this.today = today;
    }

    /** Takes the name of the strategy, and the confidence of its value at risk. */
    public MarketRisks risks(String strategy, double confidence) {
        Stresses stresses = position.stresses();
        Map<RiskFactor, Double> moves = new EnumMap<>(Map.of(
                RiskFactor.RATES, stresses.rates(),
                RiskFactor.INFLATION, stresses.inflation(),
                RiskFactor.EQUITIES, stresses.equities()));
        double surplus = under(Shock.of(Map.of(), false)).surplus();
        Map<RiskFactor, Double> changes = new EnumMap<>(RiskFactor.class);
        moves.forEach((factor, move) -> changes.put(
                factor,
                under(Shock.of(Map.of(factor, move), stresses.annualRates())).surplus() - surplus));
        if (position.longevity() != 0) {
            changes.put(
                    RiskFactor.LONGEVITY,
                    -position.longevity() * position.liability().total());
        }
        return new MarketRisks(
                strategy,
                changes,
                position.valueAtRisk(confidence),
                position.collateral().map(Collateral::headroom).orElse(null),
                stresses.historical().stream()
                        .map(episode -> replay(episode, surplus))
                        .toList(),
                stresses.reverse() == null
                        ? null
                        : new ReverseStress(this::under, position, stresses.reverse()).find());
    }

    private MarketRisks.Replay replay(Stresses.Episode episode, double surplus) {
        Stressed after = under(episode.shock()), atPeak = under(episode.peak());
        Optional<Double> least = Stream.of(after, atPeak)
                .flatMap(day -> day.collateral().stream())
                .min(Comparator.naturalOrder());
        return new MarketRisks.Replay(
                episode.name(), after.surplus() - surplus, after.assets() / after.liability(), least.orElse(null));
    }

    private Stressed under(Shock shock) {
        return under(List.of(shock)).get(0);
    }

    private List<Stressed> under(List<Shock> shocks) {
        List<MarketDay> days = Stream.concat(
                        shocks.stream().map(shock -> today.in(shock.appliedTo(today.market()))), Stream.of(today))
                .toList();
        List<PricedLiability> priced = pricer.price(days);
        double unmoved = priced.get(shocks.size()).ladder().total();
        return IntStream.range(0, shocks.size())
                .mapToObj(i -> stressed(
                        days.get(i).market(),
                        shocks.get(i).growthAssets(),
                        priced.get(i).ladder().total() / unmoved))
                .toList();
    }

    /** The matching portfolio grows as the liability does. */
    private Stressed stressed(MarketState market, double growthReturn, double liabilityGrowth) {
        ToDoubleFunction<Holdings> value = holdings -> holdings.inGrowthAssets(asset -> 1 + growthReturn)
                + holdings.weighted(bond -> Math.exp(bond.logPriceIn(market) - bond.logPriceIn(today.market())));
        Portfolio portfolio = position.portfolio();
        Optional<Collateral> collateral = position.collateral();
        double pool = collateral
                .map(Collateral::hedge)
                .map(hedge -> hedge.pool() + hedge.share() * value.applyAsDouble(Holdings.swaps(hedge.legs())))
                .orElse(0.0);
        return new Stressed(
                value.applyAsDouble(Holdings.of(portfolio.assets(), position.market()))
                        + liabilityGrowth * portfolio.assets().getOrDefault(Investment.MATCHING, 0.0)
                        + pool,
                liabilityGrowth * position.liability().total(),
                collateral.map(backing -> pool + value.applyAsDouble(backing.eligible())));
    }
}
