package dev.ballast.marketrisk;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Portfolio;
import dev.ballast.domain.market.MarketState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Assets or liabilities as zero-coupon bonds and amounts in growth assets. Cash is a bond of no term. */
public record Holdings(List<Zero> bonds, Map<String, Double> growth) {
    public record Zero(double term, boolean linked, boolean corporate, double value) {

        double logPriceIn(MarketState market) {
            return logPriceIn(market, term);
        }

        /** Of a bond of its kind, with some other term. */
        public double logPriceIn(MarketState market, double left) {
            return (linked ? market.realLogPrice(left) : market.nominal().logPrice(left))
                    - (corporate ? market.credit() * left : 0);
        }
    }

    public static Holdings of(Ladder ladder, boolean corporate) {
        List<Zero> bonds = new ArrayList<>();
        for (int term = 0; term < ladder.fixed().size(); term++) {
            bonds.add(new Zero(term, false, corporate, ladder.fixed().get(term)));
            bonds.add(new Zero(term, true, corporate, ladder.linked().get(term)));
        }
        return new Holdings(bonds, Map.of());
    }

    /** The matching portfolio is a share of the liability, which may follow the credit spread. */
    public static Holdings of(Portfolio portfolio, Market market, Ladder liability, boolean corporate) {
        double matching = portfolio.assets().getOrDefault(Investment.MATCHING, 0.0);
        Holdings invested = of(portfolio.assets(), market).plus(of(liability, corporate), matching / liability.total());
        Portfolio.Hedge hedge = portfolio.hedge();
        return hedge == null ? invested : invested.plus(cash(hedge.pool()), 1).plus(swaps(hedge.legs()), hedge.share());
    }

    /** The amounts in a market's own assets, which leaves out the matching portfolio. */
    public static Holdings of(Map<String, Double> assets, Market market) {
        List<Zero> bonds = new ArrayList<>();
        Map<String, Double> growth = new TreeMap<>();
        assets.forEach((asset, amount) -> {
            Market.Bond bond = market.bonds().get(asset);
            if (market.growth().containsKey(asset)) {
                growth.put(asset, amount);
            } else if (bond != null) {
                bonds.add(new Zero(
                        asset.equals(Investment.CASH) ? 0 : bond.duration(),
                        bond.kind() == Market.Bond.Kind.INDEX_LINKED,
                        bond.kind() == Market.Bond.Kind.CORPORATE,
                        amount));
            }
        });
        return new Holdings(bonds, growth);
    }

    /** Some legs less the cash that pays for them, which is worth nothing until the market moves. */
    public static Holdings swaps(List<Portfolio.Leg> legs) {
        Holdings received = new Holdings(
                legs.stream()
                        .flatMap(leg -> Stream.of(
                                new Zero(leg.term(), false, false, leg.fixed()),
                                new Zero(leg.term(), true, false, leg.linked())))
                        .toList(),
                Map.of());
        return received.plus(cash(received.weighted(bond -> 1)), -1);
    }

    static Holdings cash(double amount) {
        return new Holdings(List.of(new Zero(0, false, false, amount)), Map.of());
    }

    public Holdings plus(Holdings other, double factor) {
        Map<String, Double> amounts = new TreeMap<>(growth);
        other.growth.forEach((asset, amount) -> amounts.merge(asset, factor * amount, Double::sum));
        Stream<Zero> scaled =
                other.bonds.stream().map(bond -> new Zero(bond.term, bond.linked, bond.corporate, factor * bond.value));
        return new Holdings(Stream.concat(bonds.stream(), scaled).toList(), amounts);
    }

    /** The sum of each bond's value times something about it. */
    public double weighted(ToDoubleFunction<Zero> factor) {
        return bonds.stream()
                .mapToDouble(bond -> bond.value * factor.applyAsDouble(bond))
                .sum();
    }

    public double inGrowthAssets(ToDoubleFunction<String> factor) {
        return growth.entrySet().stream()
                .mapToDouble(asset -> asset.getValue() * factor.applyAsDouble(asset.getKey()))
                .sum();
    }

    /** What it loses for each 1 of a small rise in all yields. */
    public double rateRisk() {
        return weighted(Zero::term);
    }

    /** What it gains for each 1 of a small rise in expected inflation. */
    public double inflationRisk() {
        return weighted(bond -> bond.linked ? bond.term : 0);
    }
}
