package dev.ballast.marketrisk;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.fund.Investment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Assets or liabilities as zero-coupon bonds and amounts in growth assets. Cash is a bond of no term. */
public record Holdings(List<Zero> bonds, Map<String, Double> growth) {
    public record Zero(double term, boolean linked, boolean corporate, double value) {}

    public static Holdings of(Ladder ladder, boolean corporate) {
        List<Zero> bonds = new ArrayList<>();
        for (int term = 0; term < ladder.fixed().size(); term++) {
            bonds.add(new Zero(term, false, corporate, ladder.fixed().get(term)));
            bonds.add(new Zero(term, true, corporate, ladder.linked().get(term)));
        }
        return new Holdings(bonds, Map.of());
    }

    /** The matching portfolio is a share of the liability, which may follow the credit spread. */
    public static Holdings of(
            Investment investment, Market market, double assets, Ladder liability, boolean corporate) {
        Optional<Investment.LiabilityHedge> hedge = investment.hedge();
        double pool = hedge.map(terms -> terms.pool(assets, liability.total())).orElse(0.0);
        Investment.ConstantMix mix = investment.mixAt(assets / liability.total());
        Holdings rest = of(mix, market, assets - pool)
                .plus(
                        of(liability, corporate),
                        mix.weights().getOrDefault(Investment.MATCHING, 0.0) * (assets - pool) / liability.total());
        return hedge.map(terms ->
                        rest.plus(cash(pool), 1).plus(swaps(terms, liability), terms.scale(assets, liability.total())))
                .orElse(rest);
    }

    /** A hedge at its full size, which is worth nothing until the market moves. */
    static Holdings swaps(Investment.LiabilityHedge hedge, Ladder liability) {
        List<Zero> legs =
                new ArrayList<>(cash(-hedge.rates() * liability.total()).bonds());
        for (int term = 0; term < liability.fixed().size(); term++) {
            double linked = liability.linked().get(term);
            legs.add(new Zero(
                    term,
                    false,
                    false,
                    hedge.rates() * (liability.fixed().get(term) + linked) - hedge.inflation() * linked));
            legs.add(new Zero(term, true, false, hedge.inflation() * linked));
        }
        return new Holdings(legs, Map.of());
    }

    static Holdings of(Investment.ConstantMix mix, Market market, double amount) {
        List<Zero> bonds = new ArrayList<>();
        Map<String, Double> growth = new TreeMap<>();
        mix.weights().forEach((asset, weight) -> {
            Market.Bond bond = market.bonds().get(asset);
            if (market.growth().containsKey(asset)) {
                growth.put(asset, weight * amount);
            } else if (bond != null) {
                double term = asset.equals(Investment.CASH) ? 0 : bond.duration();
                bonds.add(new Zero(
                        term,
                        bond.kind() == Market.Bond.Kind.INDEX_LINKED,
                        bond.kind() == Market.Bond.Kind.CORPORATE,
                        weight * amount));
            }
        });
        return new Holdings(bonds, growth);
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
}
