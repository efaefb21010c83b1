package dev.ballast.system.published;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The figures of Scheller and Pézier (2009). A plan is named by its rule, its guarantee in per cent and its investment. */
final class Scheller {
    private static final String MEMBER = "certainty_equivalent_member",
            SPONSOR = "certainty_equivalent_sponsor",
            AT_RISK = "average_risky_share";
    private static final int PAPER_SCENARIOS = 10_000;
    private static final String UNBALANCED = "table I's stakes do not sum to its fund",
            EXPOSURE = "equations 10 and 11 put more at risk",
            FENCING = "ring-fencing in place of the paper's rule",
            DISCOUNT = "it does not follow from equation 12";

    private static final Map<String, String> RULES = Map.of(
            "yearly",
            "rule: yearly, participation: 0.9",
            "yearly75",
            "rule: yearly, participation: 0.75",
            "cumulative",
            "rule: cumulative, participation: 0.9",
            "unfloored",
            "rule: cumulative, participation: 0.9, floored: false");

    private static final Result CONSTANT = run(Stream.of(
            "yearly 2.25 cash",
            "yearly 3 cash",
            "yearly 3.75 cash",
            "yearly 2.25 bonds",
            "yearly 2.25 equity",
            "yearly 2.25 mix",
            "yearly75 2.25 mix",
            "unfloored 2.25 cash",
            "unfloored 2.25 bonds",
            "unfloored 2.25 mix",
            "unfloored 2.25 market",
            "cumulative 3.75 cash"));
    private static final Result INSURED = run(
            Stream.of(
                    "yearly 2.25 2 fenced",
                    "yearly 2.25 10 fenced",
                    "yearly 2.25 2 cash",
                    "unfloored 2.25 10 bonds",
                    "unfloored 3.75 10 cash",
                    "unfloored 3.75 10 bonds",
                    "unfloored 2.25 1 cash",
                    "unfloored 2.25 1 bonds",
                    "unfloored 2.25 2 cash",
                    "unfloored 2.25 2 bonds"),
            "report.measures=" + AT_RISK);

    static final List<Comparison> FIGURES = List.of(
            floor("Floor at 2.25%", "yearly 2.25 cash", "65.22"),
            floor("At 3%", "yearly 3 cash", "77.66"),
            floor("At 3.75%", "yearly 3.75 cash", "92.97"),
            row("I: cash, mean fund", "yearly 2.25 cash", "mean_fund", "86.18"),
            row("Its deviation", "yearly 2.25 cash", "deviation_fund", "6.38"),
            row("Sponsor", "yearly 2.25 cash", "mean_sponsor", "3.36"),
            row("I: cash at 3.75%, member", "yearly 3.75 cash", "mean_member", "95.26"),
            row("Sponsor", "yearly 3.75 cash", "mean_sponsor", "-9.08"),
            row("I: bond, mean fund", "yearly 2.25 bonds", "mean_fund", "108.22"),
            row("Its deviation", "yearly 2.25 bonds", "deviation_fund", "4.72"),
            row("Sponsor", "yearly 2.25 bonds", "mean_sponsor", "-10.73"),
            row("Member", "yearly 2.25 bonds", "mean_member", "113.81").notReproduced(UNBALANCED),
            row("I: equity, mean fund", "yearly 2.25 equity", "mean_fund", "406.88"),
            row("Sponsor", "yearly 2.25 equity", "mean_sponsor", "-140.98"),
            row("I: 30% market, mean fund", "yearly 2.25 mix", "mean_fund", "107.38"),
            row("Its deviation", "yearly 2.25 mix", "deviation_fund", "13.44"),
            row("II: cash, member", "yearly 2.25 cash", MEMBER, "82.49"),
            row("Sponsor", "yearly 2.25 cash", SPONSOR, "3.29"),
            row("II: bond, member", "yearly 2.25 bonds", MEMBER, "113.49").notReproduced(UNBALANCED),
            row("Sponsor", "yearly 2.25 bonds", SPONSOR, "-11.37"),
            row("II: 30% market, member", "yearly 2.25 mix", MEMBER, "103.49")
                    .closeWithin(1.5, "table I's stakes not summing to its fund"),
            row("Sponsor", "yearly 2.25 mix", SPONSOR, "1.21").notReproduced(UNBALANCED),
            row("III: cash, member", "unfloored 2.25 cash", MEMBER, "83.67"),
            row("Sponsor", "unfloored 2.25 cash", SPONSOR, "2.08"),
            row("III: bond, member", "unfloored 2.25 bonds", MEMBER, "103.70"),
            row("Sponsor", "unfloored 2.25 bonds", SPONSOR, "4.29"),
            row("III: 30% market, member", "unfloored 2.25 mix", MEMBER, "101.40"),
            row("Sponsor", "unfloored 2.25 mix", SPONSOR, "4.16"),
            row("III: market, member", "unfloored 2.25 market", MEMBER, "136.64"),
            row("Sponsor", "unfloored 2.25 market", SPONSOR, "10.23"),
            row("IV: multiplier 2, mean fund, ring-fenced", "yearly 2.25 2 fenced", "mean_fund", "87.68"),
            row("As printed", "yearly 2.25 2 cash", "mean_fund", "87.68").notReproduced(EXPOSURE),
            row("V: multiplier 10, ring-fenced, member", "yearly 2.25 10 fenced", MEMBER, "88.84")
                    .closeWithin(2.5, FENCING),
            row("Sponsor", "yearly 2.25 10 fenced", SPONSOR, "3.73").closeWithin(0.6, FENCING),
            row("VI: multiplier 10, member", "unfloored 2.25 10 bonds", MEMBER, "135.48"),
            row("Sponsor", "unfloored 2.25 10 bonds", SPONSOR, "10.17"),
            row("VI: at 3.75%, discounting at the cash yield, member", "unfloored 3.75 10 cash", MEMBER, "102.30")
                    .notReproduced(DISCOUNT),
            row("Sponsor", "unfloored 3.75 10 cash", SPONSOR, "2.63").notReproduced(DISCOUNT),
            row("At the bond yield, member", "unfloored 3.75 10 bonds", MEMBER, "102.30")
                    .notReproduced(DISCOUNT),
            row("Sponsor", "unfloored 3.75 10 bonds", SPONSOR, "2.63").notReproduced(DISCOUNT),
            row("Mean exposure at multiplier 1, cash yield", "unfloored 2.25 1 cash", AT_RISK, "0.43")
                    .notReproduced(DISCOUNT),
            row("Bond yield", "unfloored 2.25 1 bonds", AT_RISK, "0.43").notReproduced(DISCOUNT),
            row("At multiplier 2, cash yield", "unfloored 2.25 2 cash", AT_RISK, "0.87")
                    .notReproduced(DISCOUNT),
            row("Bond yield", "unfloored 2.25 2 bonds", AT_RISK, "0.87").notReproduced(DISCOUNT),
            row("75% participation, 30% market, member", "yearly75 2.25 mix", MEMBER, "95"));

    private Scheller() {}

    static Sampled estimate(String plan, String measure) {
        return Sampled.of(plan.split(" ", -1).length == 3 ? CONSTANT : INSURED, plan, 40, measure);
    }

    private static Comparison floor(String what, String plan, String published) {
        return Comparison.exact(what, published, Examples.value(CONSTANT, plan, 40, "floor"));
    }

    private static Comparison row(String what, String plan, String measure, String published) {
        return Comparison.sampled(what, published, PAPER_SCENARIOS, estimate(plan, measure));
    }

    private static Result run(Stream<String> plans, String... settings) {
        return Examples.run(
                Examples.GUARANTEE,
                Stream.concat(
                                Stream.of(settings),
                                Stream.of(
                                        "variations=",
                                        "simulation.scenarios=20000",
                                        "fund.sharing=$sharing",
                                        "fund.investment=$investment",
                                        plans.map(Scheller::strategy)
                                                .collect(joining(", ", "strategies={ list: [", "] }"))))
                        .toArray(String[]::new));
    }

    private static String strategy(String plan) {
        String[] words = plan.split(" ", -1);
        String investment = words.length == 3
                ? "constant_mix, weights: { " + (words[2].equals("mix") ? "market: 0.3, cash: rest" : words[2] + ": 1")
                        + " }"
                : "cppi, risky: market, safe: cash, multiplier: " + words[2]
                        + (words[3].equals("fenced") ? ", ring_fenced: true" : ", discount_at: " + words[3]);
        return "{ name: " + plan + ", sharing: { " + RULES.get(words[0]) + ", guarantee: " + words[1]
                + "% }, investment: { rule: " + investment + " } }";
    }
}
