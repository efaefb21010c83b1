package dev.ballast.files.study;

import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fund.SponsorDefault;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Solvers;
import dev.ballast.files.BadInputException;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The study's {@code fund}, once its variables have been given values. */
final class FundFormat {

    private static final Key<Double> OPENING_ASSETS =
            Key.optional("opening_assets", NumberShapes.ASSETS, "The assets on the valuation date.");
    private static final Key<Double> OPENING_LEVEL = Key.optional(
            "opening_funding_level", NumberShapes.above(0, 10), "The assets, as a multiple of the liability.");

    static final Key<Boolean> IN_ARREARS = Key.optional(
                    "contributions_paid",
                    Shapes.choice(Map.of("start_of_year", false, "end_of_year", true)),
                    "When in each year the sponsor pays.")
            .orElse(false);

    private FundFormat() {}

    /**
     * The economy or the scheme is absent when it has problems of its own, and is then not checked against. The solvers
     * are absent when the format is only being described.
     */
    static Shape<FundPolicy> shape(
            Optional<Economy> economy,
            Optional<Scheme> scheme,
            Optional<LocalDate> valuationDate,
            Optional<Solvers> solvers) {
        InvestmentFormat investments = new InvestmentFormat(economy, scheme, valuationDate);
        AccountFormat accounts = new AccountFormat(investments);
        if (scheme.isPresent()) {
            return scheme.get()
                    .fundModel()
                    .match(
                            model -> definedBenefit(investments, scheme),
                            model -> Optional.ofNullable(model.scheme().joiner())
                                    .map(joiner -> accounts.ofJoiner(
                                            Optional.of(joiner),
                                            Optional.of(solvers.orElseThrow()
                                                    .plan(joiner, (DurationEconomy) economy.orElseThrow()))))
                                    .orElseGet(accounts::guaranteed));
        }
        Shape<FundPolicy> definedBenefit = definedBenefit(investments, scheme);
        // With no scheme to go by, an account's keys are left unchecked.
        return Shape.of(
                node -> {
                    if (Stream.of("sharing", "promise")
                            .anyMatch(key -> node.asMapping().get(key).isPresent())) {
                        throw new BadInputException(List.of());
                    }
                    return definedBenefit.read(node);
                },
                () -> Shapes.anyOf(List.of(
                        definedBenefit.schema(),
                        accounts.guaranteed().schema(),
                        accounts.ofJoiner(Optional.empty(), Optional.empty()).schema())));
    }

    private static Shape<FundPolicy> definedBenefit(InvestmentFormat investments, Optional<Scheme> scheme) {
        Key<Contributions> contributions = Key.<Contributions>optional(
                        "contributions",
                        ContributionsFormat.shape(scheme.map(Scheme::provides)),
                        "What is paid in. Without it, nothing is.")
                .orElse(Contributions.Fixed.NOTHING);
        Key<Function<Contributions, Investment>> investment =
                Key.required("investment", investments.shape(), "How the fund is invested.");
        Key<SponsorDefault> sponsor = Key.optional(
                "sponsor_default",
                sponsorDefault(investments.mix()),
                "How the sponsor may fail. Without it, it never does.");
        return Shapes.mapping(
                List.of(OPENING_ASSETS, OPENING_LEVEL, contributions, IN_ARREARS, investment, sponsor),
                fields -> fields.requireOneOf(OPENING_ASSETS, OPENING_LEVEL),
                fields -> new FundPolicy(
                        fields.find(OPENING_ASSETS)
                                .<Opening>map(Opening.Assets::new)
                                .orElseGet(() -> new Opening.FundingLevel(fields.get(OPENING_LEVEL))),
                        fields.get(contributions),
                        fields.get(investment).apply(fields.get(contributions)),
                        fields.find(sponsor).orElse(null),
                        fields.get(IN_ARREARS),
                        null));
    }

    private static Shape<SponsorDefault> sponsorDefault(Shape<Investment.ConstantMix> mix) {
        SponsorDefault usual = SponsorDefault.NGWIRA;
        Key<Investment.ConstantMix> market = Key.optional("market", mix, "The portfolio that stands for the market.")
                .orElse(usual.market());
        Key<Double> chance = Key.optional(
                        "chance", NumberShapes.above(0, 0.9), "Of failing in a year when that earns its usual return.")
                .orElse(usual.usualChance());
        Key<Double> force = Key.optional("usual_return", NumberShapes.RATE, "That return, continuously compounded.")
                .orElse(usual.usualReturn());
        Key<Double> sensitivity = Key.optional(
                        "sensitivity",
                        NumberShapes.between(0, 50),
                        "The fall in the log odds of failing for each unit of return.")
                .orElse(usual.sensitivity());
        Key<Double> specific = Key.optional(
                        "specific",
                        NumberShapes.between(0, 1e6),
                        "The part of the odds against failing that owes nothing to the market.")
                .orElse(usual.specific());
        Key<Double> interest = Key.optional(
                        "interest", NumberShapes.RATE, "At which a deficit is accumulated after a failure.")
                .orElse(usual.interest());
        return Shapes.mapping(
                List.of(market, chance, force, sensitivity, specific, interest),
                fields -> new SponsorDefault(
                        fields.get(market),
                        fields.get(chance),
                        fields.get(force),
                        fields.get(sensitivity),
                        fields.get(specific),
                        fields.get(interest)));
    }
}
