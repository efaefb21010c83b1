package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.JoinerPlan;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fund.Sharing;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The {@code fund} of a savings account: what is paid in, how it is invested, and how it is shared. */
record AccountFormat(InvestmentFormat investments) {
    /** Blake's three kinds of scheme. Each is a way to share the fund about the pension's value. */
    private enum Promise {
        DEFINED_BENEFIT,
        DEFINED_CONTRIBUTION,
        TARGETED_MONEY_PURCHASE
    }

    private static final Key<Boolean> RULE = Key.required(
            "rule",
            Shapes.choice(Map.of("yearly", true, "cumulative", false)),
            "Whether each year's return is shared, or the whole return so far.");
    private static final Key<Double> GUARANTEE =
            Key.required("guarantee", NumberShapes.between(-0.2, 0.5), "The least yearly return on contributions.");
    private static final Key<Double> PARTICIPATION =
            Key.required("participation", NumberShapes.SHARE, "The member's share of the return.");
    private static final Key<Boolean> FLOORED = Key.optional(
                    "floored",
                    Shapes.FLAG,
                    "False drops the cumulative rule's floor, as the paper's tables III and VI do.")
            .orElse(true);
    private static final Key<Sharing> SHARING = Key.required(
            "sharing",
            Shapes.mapping(List.of(RULE, GUARANTEE, PARTICIPATION, FLOORED), fields -> {
                Require.that(
                        fields.get(FLOORED) || !fields.get(RULE),
                        "Only cumulative sharing can go without its floor.",
                        "Remove floored.");
                return new Sharing(
                        fields.get(RULE), fields.get(GUARANTEE), fields.get(PARTICIPATION), fields.get(FLOORED));
            }),
            "How the account is shared between member and sponsor.");
    private static final Key<Promise> PROMISE = Key.required(
            "promise", Shapes.choice(Promise.class), "What the member gets: the pension, the fund, or the greater.");
    private static final Key<Double> CONTRIBUTION_RATE = Key.optional(
                    "contribution_rate",
                    Shapes.either(
                            node -> node.asText().equals("level"),
                            Shapes.choice(Map.of("level", 0.0)),
                            NumberShapes.above(0, 1)),
                    "A share of salary, or \"level\" for the least that pays for the pension.")
            .orElse(0.0);

    Shape<FundPolicy> guaranteed() {
        Key<Contributions> contributions = Key.required(
                "contributions",
                ContributionsFormat.shape(Optional.of(Set.of())),
                "The rule fixed, with any schedule of amounts.");
        Key<Function<Contributions, Investment>> investment =
                Key.required("investment", investments.shape(), "How the account is invested.");
        return Shapes.mapping(List.of(contributions, FundFormat.IN_ARREARS, investment, SHARING), fields -> {
            Require.that(
                    fields.get(contributions) instanceof Contributions.Fixed fixed
                            && fixed.amounts().stream().anyMatch(amount -> amount > 0),
                    "A savings account takes a schedule of amounts, and has no deficit to pay off.",
                    "Use the rule fixed, with amount or amounts.");
            return policy(
                    fields.get(contributions),
                    fields.get(investment).apply(fields.get(contributions)),
                    fields.get(FundFormat.IN_ARREARS),
                    fields.get(SHARING));
        });
    }

    /** The plan is absent when the format is only being described. */
    Shape<FundPolicy> ofJoiner(Optional<Joiner> known, Optional<JoinerPlan> plan) {
        Key<Function<Contributions, Investment>> investment = Key.optional(
                "investment", investments.shape(), "The default is the three stages from equities to matching bonds.");
        return Shapes.mapping(List.of(PROMISE, CONTRIBUTION_RATE, investment), fields -> {
            Joiner joiner = known.orElseThrow();
            JoinerPlan least = plan.orElseThrow();
            double rate = fields.get(CONTRIBUTION_RATE) == 0 ? least.levelRate() : fields.get(CONTRIBUTION_RATE);
            Require.that(
                    rate >= least.levelRate() || fields.isWritten(investment),
                    "The three stages need at least the level rate, which is %s.",
                    "Raise contribution_rate, or give an investment rule.",
                    Math.ceil(1e6 * least.levelRate()) / 1e6);
            Contributions.Fixed paid = new Contributions.Fixed(
                    0.0,
                    IntStream.rangeClosed(1, joiner.years())
                            .mapToObj(year -> rate * joiner.base(year))
                            .toList());
            Promise promise = fields.get(PROMISE);
            Sharing sharing = new Sharing(
                    false,
                    least.guarantee(paid),
                    promise == Promise.DEFINED_BENEFIT ? 0 : 1,
                    promise != Promise.DEFINED_CONTRIBUTION);
            return policy(
                    paid,
                    fields.find(investment).map(rule -> rule.apply(paid)).orElseGet(() -> least.investment(rate)),
                    true,
                    sharing);
        });
    }

    private static FundPolicy policy(
            Contributions contributions, Investment investment, boolean inArrears, Sharing sharing) {
        Require.that(
                investment.schedule().isPresent() || investment instanceof Cppi,
                "That rule answers to a funding level, and a savings account has none.",
                "Use constant_mix, a glide_path by date, or cppi.");
        return new FundPolicy(new Opening.Assets(0), contributions, investment, null, inArrears, sharing);
    }
}
