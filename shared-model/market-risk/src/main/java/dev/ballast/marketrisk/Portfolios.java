package dev.ballast.marketrisk;

import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fund.Portfolio;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The portfolios that a fund's rules ask for. */
public final class Portfolios {

    private Portfolios() {}

    /** What a fund opens with: what it really holds if that is known, and otherwise what its rule would buy. */
    public static Portfolio opening(FundPolicy fund, Ladder liability) {
        if (fund.opening() instanceof Opening.Held held) {
            return held.portfolio();
        }
        double owed = liability.total(), assets = fund.opening().assets(owed);
        Optional<Portfolio.Hedge> hedge = fund.investment()
                .hedge()
                .map(terms -> new Portfolio.Hedge(
                        terms.pool(assets, owed), legs(terms, liability), terms.scale(assets, owed)));
        double invested = assets - hedge.map(Portfolio.Hedge::pool).orElse(0.0);
        return new Portfolio(
                shares(invested, fund.investment().mixAt(assets / owed).weights()), hedge.orElse(null));
    }

    /** The whole hedge, struck on a day's liability. Its inflation swaps exchange fixed payments for linked ones. */
    public static List<Portfolio.Leg> legs(Investment.LiabilityHedge terms, Ladder liability) {
        return IntStream.range(1, liability.fixed().size())
                .mapToObj(term -> {
                    double linked = liability.linked().get(term),
                            due = liability.fixed().get(term) + linked;
                    return new Portfolio.Leg(
                            term, terms.rates() * due - terms.inflation() * linked, terms.inflation() * linked);
                })
                .filter(leg -> leg.fixed() != 0 || leg.linked() != 0)
                .toList();
    }

    /** An amount divided in proportion to some weights, or equally if they are all zero. */
    public static Map<String, Double> shares(double amount, Map<String, Double> weights) {
        double whole =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Double> shares = new TreeMap<>(weights);
        shares.replaceAll((asset, weight) -> whole > 0 ? amount * (weight / whole) : amount / weights.size());
        return shares;
    }
}
