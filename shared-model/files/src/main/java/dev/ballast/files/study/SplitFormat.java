package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.OptimalAllocation;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.GrowingPension;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The investment rules that decide how much to put at risk as they go. Each is completed by the fund's contributions. */
record SplitFormat(Shape<Investment.ConstantMix> portfolio, Optional<Scheme> scheme) {
    private static final Shape<Double> BOUND = NumberShapes.between(-100, 100), WEIGHT = NumberShapes.between(0, 1e6);

    Shape<Function<Contributions, Investment>> boulier() {
        Key<Investment.ConstantMix> risky = risky(), safe = safe();
        Key<Double>
                rate =
                        Key.required(
                                "rate", NumberShapes.above(0, 1), "The safe return that the rule assumes, as a force."),
                premium = Key.required("premium", NumberShapes.above(0, 1), "The risky drift beyond it.");
        Key<Double> volatility = Key.required("volatility", NumberShapes.above(0, 1), "Of the risky return."),
                preference =
                        Key.optional(
                                "time_preference",
                                NumberShapes.SHARE,
                                "The force that discounts contributions. The default is the rate.");
        Key<Double> growth = Key.optional(
                "growth",
                NumberShapes.RATE,
                "Of the pensions, as a force. The default is a growing pension's own, or 0.");
        Key<Boolean> solvent = Key.optional(
                        "solvent", Shapes.FLAG, "False gives the paper's closed form, which can empty the fund.")
                .orElse(true);
        Key<Double> cap = Key.optional("cap", NumberShapes.between(0, 100), "On the risky share.")
                .orElse(Double.POSITIVE_INFINITY);
        Key<Double> target = Key.optional(
                "target",
                NumberShapes.above(0, 100),
                "The funding level at which no more is needed. The default is 1, or what pays a growing pension for ever.");
        return Shapes.mapping(
                List.of(risky, safe, rate, premium, volatility, preference, growth, solvent, cap, target), fields -> {
                    boolean forEver = !fields.isWritten(target)
                            && scheme.filter(GrowingPension.class::isInstance).isPresent();
                    BoulierControl control = new BoulierControl(
                            fields.get(risky),
                            fields.get(safe),
                            fields.get(rate),
                            fields.get(premium),
                            fields.get(volatility),
                            fields.find(preference).orElse(fields.get(rate)),
                            fields.find(growth).orElse(Math.log1p(schemeGrowth())),
                            fields.get(solvent),
                            fields.get(cap),
                            forEver ? Series.SELF_SUFFICIENT : Series.LIABILITY,
                            fields.find(target).orElse(1.0));
                    return unused -> control;
                });
    }

    Shape<Function<Contributions, Investment>> optimal() {
        Key<Investment.ConstantMix> risky = risky(), safe = safe();
        Key<Double> mean = Key.required("mean", NumberShapes.RATE, "The risky return that the rule assumes."),
                volatility = Key.required("volatility", NumberShapes.above(0, 1), "Its standard deviation.");
        Key<Double> safeReturn = Key.required("safe_return", NumberShapes.RATE, "The safe return that it assumes."),
                growth =
                        Key.optional(
                                "growth",
                                NumberShapes.RATE,
                                "Of the scheme. The default is a growing pension's own, or 0.");
        Key<Double>
                contributionSquared =
                        Key.optional("contribution_squared", WEIGHT, "The thesis's alpha 1.")
                                .orElse(1.0),
                fundingSquared =
                        Key.optional("funding_squared", NumberShapes.above(0, 1e6), "Alpha 2.")
                                .orElse(1.0);
        Key<Double>
                contribution = Key.optional("contribution", WEIGHT, "Alpha 3.").orElse(0.0),
                funding = Key.optional("funding", WEIGHT, "Alpha 4.").orElse(0.0);
        Key<Double> discount = Key.optional(
                        "discount", NumberShapes.above(0, 1), "The rate that discounts them. Default 4%.")
                .orElse(0.04);
        Key<OptimalAllocation.Costs> costs = Shapes.section(
                "costs",
                Shapes.mapping(
                        List.of(contributionSquared, fundingSquared, contribution, funding, discount),
                        fields -> new OptimalAllocation.Costs(
                                fields.get(contributionSquared),
                                fields.get(fundingSquared),
                                fields.get(contribution),
                                fields.get(funding),
                                fields.get(discount))),
                "The weights on excess contributions and on deficits.");
        Key<Integer> horizon = Key.optional(
                        "horizon", NumberShapes.whole(1, Limits.YEARS), "In years. Without it there is none.")
                .orElse(0);
        Key<Double>
                least =
                        Key.optional("least", BOUND, "A bound on the risky share.")
                                .orElse(Double.NEGATIVE_INFINITY),
                most = Key.optional("most", BOUND, "The other bound.").orElse(Double.POSITIVE_INFINITY);
        return Shapes.mapping(
                List.of(risky, safe, mean, volatility, safeReturn, growth, costs, horizon, least, most),
                fields -> contributions -> {
                    Require.that(
                            contributions instanceof Contributions.Spread spread && spread.valuationEvery() == 1,
                            "The optimal allocation is that of the spread method with yearly valuations.",
                            "Set contributions to the rule spread, with valuation_every 1.");
                    return new OptimalAllocation(
                            fields.get(risky),
                            fields.get(safe),
                            fields.get(mean),
                            fields.get(volatility),
                            fields.get(safeReturn),
                            fields.find(growth).orElse(schemeGrowth()),
                            fields.get(costs),
                            fields.get(horizon),
                            fields.get(least),
                            fields.get(most),
                            (Contributions.Spread) contributions);
                });
    }

    Shape<Cppi> cppi() {
        Key<Investment.ConstantMix> risky = risky(), safe = safe();
        Key<Double> multiplier =
                Key.required("multiplier", NumberShapes.between(0, 100), "What the cushion is multiplied by.");
        Key<Double> floor = Key.optional(
                "floor", NumberShapes.between(0, 10), "For a defined-benefit scheme: the funding level to protect.");
        Key<Boolean> atCash = Key.optional(
                        "discount_at",
                        Shapes.choice(Map.of("cash", true, "bonds", false)),
                        "For a savings account: the yield that discounts its guarantee.")
                .orElse(true);
        Key<Boolean> ringFenced = Key.optional(
                        "ring_fenced",
                        Shapes.FLAG,
                        "Likewise: whether the sponsor's own balance is kept out of the cushion.")
                .orElse(false);
        return Shapes.mapping(List.of(risky, safe, multiplier, floor, atCash, ringFenced), fields -> {
            scheme.ifPresent(known -> Require.that(
                    !known.fundModel().hasFundingLevel()
                            ? !fields.isWritten(floor)
                            : fields.isWritten(floor) && !fields.isWritten(atCash) && !fields.isWritten(ringFenced),
                    "A defined-benefit scheme needs a floor, and only a savings account takes discount_at and ring_fenced.",
                    "Give the keys that suit this scheme."));
            return new Cppi(
                    fields.get(risky),
                    fields.get(safe),
                    fields.get(multiplier),
                    fields.find(floor).orElse(0.0),
                    fields.get(atCash),
                    fields.get(ringFenced));
        });
    }

    private double schemeGrowth() {
        return scheme.filter(GrowingPension.class::isInstance)
                .map(known -> ((GrowingPension) known).growth())
                .orElse(0.0);
    }

    private Key<Investment.ConstantMix> risky() {
        return Key.required("risky", portfolio, "An asset, or weights.");
    }

    private Key<Investment.ConstantMix> safe() {
        return Key.required("safe", portfolio, "What the rest is held in.");
    }
}
