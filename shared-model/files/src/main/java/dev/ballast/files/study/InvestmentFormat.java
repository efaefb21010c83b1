package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** The fund's {@code investment}. The economy is absent when it has problems of its own, and is then not checked against. */
record InvestmentFormat(Optional<Economy> economy, Optional<Scheme> scheme, Optional<LocalDate> valuationDate) {
    private static final String REST = "rest";

    /** A rule may need the fund's contributions to complete it. */
    Shape<Function<Contributions, Investment>> shape() {
        Key<Investment.ConstantMix> weights =
                Key.required("weights", mix(), "The share in each asset. One may be \"rest\", for whatever is left.");
        SplitFormat splits = new SplitFormat(
                mix().orScalar(Shapes.TEXT.map(name -> new Investment.ConstantMix(Map.of(asset(name), 1.0)))), scheme);
        return Shapes.<Function<Contributions, Investment>>tagged(
                "rule",
                Map.of(
                        "constant_mix", complete(Shapes.mapping(List.of(weights), fields -> fields.get(weights))),
                        "tilt", complete(tilt(weights)),
                        "glide_path", complete(new GlideFormat(weights, valuationDate).shape()),
                        "switch_to_matching", complete(switchToMatching(weights)),
                        "liability_hedge", complete(liabilityHedge(weights)),
                        "cppi", complete(splits.cppi()),
                        "boulier", splits.boulier(),
                        "optimal_allocation", splits.optimal()));
    }

    private static Shape<Function<Contributions, Investment>> complete(Shape<? extends Investment> rule) {
        return rule.map(investment -> unused -> investment);
    }

    Shape<Investment.ConstantMix> mix() {
        return Shape.of(
                node -> constantMix(node.asMapping()),
                () -> Shapes.typed("object")
                        .set(
                                "additionalProperties",
                                Shapes.anyOf(List.of(
                                        NumberShapes.SHARE.schema(),
                                        Shapes.choice(Map.of(REST, REST)).schema()))));
    }

    private Shape<Investment.Tilt> tilt(Key<Investment.ConstantMix> weights) {
        Shape<String> known = Shapes.TEXT.map(this::asset);
        Key<String> asset = Key.required("asset", known, "The one whose weight moves."),
                against = Key.required("against", known, "The one that moves the other way.");
        Key<Double> slope = Key.required(
                "slope",
                NumberShapes.between(-10, 10),
                "The weight gained for each unit that the funding level rises: -0.5 for DS1, 0.5 for DS2.");
        Key<Integer> every = Key.optional("review_every", NumberShapes.whole(1, Limits.YEARS), "Years between changes.")
                .orElse(1);
        return Shapes.mapping(
                List.of(weights, asset, against, slope, every),
                fields -> new Investment.Tilt(
                        fields.get(weights),
                        fields.get(asset),
                        fields.get(against),
                        fields.get(slope),
                        fields.get(every)));
    }

    private Shape<Investment.TriggeredGlide> switchToMatching(Key<Investment.ConstantMix> weights) {
        Key<Double> level = Key.optional("funding_level", NumberShapes.above(0, 10), "Where the switch is made.")
                .orElse(1.0);
        Key<Investment.ConstantMix> then = Key.optional(
                        "then",
                        mix(),
                        "What is held afterwards. The default is the portfolio that matches the liability exactly.")
                .orElse(new Investment.ConstantMix(Map.of(Investment.MATCHING, 1.0)));
        return Shapes.mapping(
                List.of(weights, level, then),
                fields -> new Investment.TriggeredGlide(
                        fields.get(weights),
                        List.of(new Investment.TriggeredGlide.Step(fields.get(level), fields.get(then)))));
    }

    private String asset(String name) {
        economy.map(Economy::assets)
                .ifPresent(known -> Require.that(
                        known.contains(name) || name.equals(Investment.MATCHING),
                        "The economy has no asset %s.",
                        Wording.suggest(name, known),
                        Wording.quote(name)));
        return name;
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
        Key<Integer> refillDays = Key.optional(
                        "refill_days",
                        NumberShapes.whole(0, 365),
                        "The calendar days that a watch waits for such a sale to reach the pool.")
                .orElse(0);
        return Shapes.mapping(List.of(weights, rates, inflation, leverage, collateral, refillDays), fields -> {
            Set<String> held = new TreeSet<>(fields.get(weights).weights().keySet());
            held.remove(Investment.MATCHING);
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
                    fields.get(collateral),
                    fields.get(refillDays));
        });
    }

    private Investment.ConstantMix constantMix(Node.Mapping written) {
        Problems problems = new Problems();
        Map<String, Double> weights = new TreeMap<>();
        List<String> takingRest = new ArrayList<>();
        written.entries().forEach((asset, weight) -> {
            problems.attempt(() -> weight.place().build(() -> asset(asset)));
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
