package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The study's {@code fund}, once its variables have been given values. */
final class FundFormat {
    private static final String REST = "rest";

    private static final Key<Double> OPENING_ASSETS =
            Key.optional("opening_assets", NumberShapes.POSITIVE_MONEY, "The assets on the valuation date.");
    private static final Key<Double> OPENING_LEVEL = Key.optional(
            "opening_funding_level", NumberShapes.above(0, 10), "The assets, as a multiple of the liability.");

    private FundFormat() {}

    /** The economy or the scheme is absent when it has problems of its own, and is then not checked against. */
    static Shape<FundPolicy> shape(Optional<Economy> economy, Optional<Scheme> scheme) {
        Key<Contributions> contributions = Key.<Contributions>optional(
                        "contributions",
                        ContributionsFormat.shape(scheme.map(Scheme::provides)),
                        "What is paid in. Without it, nothing is.")
                .orElse(Contributions.Fixed.NOTHING);
        Key<Investment> investment = Key.required("investment", investment(economy), "How the fund is invested.");
        return Shapes.mapping(
                List.of(OPENING_ASSETS, OPENING_LEVEL, contributions, investment),
                fields -> fields.requireOneOf(OPENING_ASSETS, OPENING_LEVEL),
                fields -> new FundPolicy(
                        fields.find(OPENING_ASSETS)
                                .<Opening>map(Opening.Assets::new)
                                .orElseGet(() -> new Opening.FundingLevel(fields.get(OPENING_LEVEL))),
                        fields.get(contributions),
                        fields.get(investment)));
    }

    private static Shape<Investment> investment(Optional<Economy> economy) {
        Shape<Investment.ConstantMix> mix = Shape.of(
                node -> constantMix(node.asMapping(), economy),
                () -> Shapes.typed("object")
                        .set(
                                "additionalProperties",
                                Shapes.anyOf(List.of(
                                        NumberShapes.SHARE.schema(),
                                        Shapes.choice(Map.of(REST, REST)).schema()))));
        Key<Investment.ConstantMix> weights =
                Key.required("weights", mix, "The share in each asset. One may be \"rest\", for whatever is left.");
        return Shapes.tagged(
                "rule",
                Map.of(
                        "constant_mix",
                        Shapes.mapping(List.of(weights), fields -> fields.get(weights)),
                        "liability_hedge",
                        liabilityHedge(weights)));
    }

    private static Shape<Investment.LiabilityHedge> liabilityHedge(Key<Investment.ConstantMix> weights) {
        Key<Double> rates = Key.required(
                "rates", NumberShapes.between(0, 2), "The share of the liability's interest rate risk that is hedged.");
        Key<Double> inflation =
                Key.required("inflation", NumberShapes.between(0, 2), "The share of its inflation risk.");
        Key<Double> leverage = Key.required(
                "leverage", NumberShapes.between(1, 20), "The amount hedged, over the pool of cash that backs it.");
        Key<List<String>> collateral = Key.optional(
                        "collateral", Shapes.TEXT.list(), "Assets that can be sold in time to top that pool up.")
                .orElse(List.of());
        return Shapes.mapping(List.of(weights, rates, inflation, leverage, collateral), fields -> {
            Set<String> held = fields.get(weights).weights().keySet();
            fields.get(collateral)
                    .forEach(asset -> Require.that(
                            held.contains(asset),
                            "The collateral %s has no weight.",
                            Wording.suggest(asset, held),
                            Wording.quote(asset)));
            return new Investment.LiabilityHedge(
                    fields.get(weights),
                    fields.get(rates),
                    fields.get(inflation),
                    fields.get(leverage),
                    fields.get(collateral));
        });
    }

    private static Investment.ConstantMix constantMix(Node.Mapping written, Optional<Economy> economy) {
        Problems problems = new Problems();
        Map<String, Double> weights = new TreeMap<>();
        List<String> takingRest = new ArrayList<>();
        written.entries().forEach((asset, weight) -> {
            economy.map(Economy::assets)
                    .filter(known -> !known.contains(asset))
                    .ifPresent(known -> problems.add(weight.place()
                            .problem(
                                    "The economy has no asset " + Wording.quote(asset) + ".",
                                    Wording.suggest(asset, known))));
            if (weight instanceof Node.Scalar word && word.text().equalsIgnoreCase(REST)) {
                takingRest.add(asset);
            } else {
                problems.attempt(() -> NumberShapes.SHARE.read(weight)).ifPresent(share -> weights.put(asset, share));
            }
        });
        problems.refuseIfAny();
        Require.that(takingRest.size() <= 1, "More than one asset takes the rest.", "Give all but one a weight.");
        if (!takingRest.isEmpty()) {
            double others =
                    weights.values().stream().mapToDouble(Double::doubleValue).sum();
            Require.that(
                    others <= 1 + Investment.ConstantMix.ROUNDING,
                    "The other weights sum to %s, which leaves less than nothing for the rest.",
                    "Lower them, or list only the strategies that are possible.",
                    others);
            weights.put(takingRest.get(0), Math.max(0, 1 - others));
        }
        return new Investment.ConstantMix(weights);
    }
}
