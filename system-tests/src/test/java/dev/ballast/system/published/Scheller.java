package dev.ballast.system.published;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The figures of Scheller and Pézier (2009). A plan is named by its rule, its guarantee in per cent and its investment. */
final class Scheller {
    private static final String MEMBER = "certainty_equivalent_member", SPONSOR = "certainty_equivalent_sponsor";
    private static final double UNHELD = Double.NaN;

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
            "report.measures=average_risky_share");

    static final List<Comparison> FIGURES = List.of(
            row("Floor at 2.25%", "yearly 2.25 cash", "floor", 65.22, 0.005),
            row("At 3%", "yearly 3 cash", "floor", 77.66, 0.005),
            row("At 3.75%", "yearly 3.75 cash", "floor", 92.97, 0.005),
            row("I: cash, mean fund", "yearly 2.25 cash", "mean_fund", 86.18, 0.4),
            row("Its deviation", "yearly 2.25 cash", "deviation_fund", 6.38, 0.25),
            row("Sponsor", "yearly 2.25 cash", "mean_sponsor", 3.36, 0.1),
            row("I: cash at 3.75%, member", "yearly 3.75 cash", "mean_member", 95.26, 0.35),
            row("Sponsor", "yearly 3.75 cash", "mean_sponsor", -9.08, 0.35),
            row("I: bond, mean fund", "yearly 2.25 bonds", "mean_fund", 108.22, 0.25),
            row("Its deviation", "yearly 2.25 bonds", "deviation_fund", 4.72, 0.25),
            row("Sponsor", "yearly 2.25 bonds", "mean_sponsor", -10.73, 0.25),
            row("Member", "yearly 2.25 bonds", "mean_member", 113.81, UNHELD),
            row("I: equity, mean fund", "yearly 2.25 equity", "mean_fund", 406.88, 35),
            row("Sponsor", "yearly 2.25 equity", "mean_sponsor", -140.98, 8),
            row("I: 30% market, mean fund", "yearly 2.25 mix", "mean_fund", 107.38, 0.8),
            row("Its deviation", "yearly 2.25 mix", "deviation_fund", 13.44, 0.5),
            row("II: cash, member", "yearly 2.25 cash", MEMBER, 82.49, 0.35),
            row("Sponsor", "yearly 2.25 cash", SPONSOR, 3.29, 0.35),
            row("II: bond, member", "yearly 2.25 bonds", MEMBER, 113.49, UNHELD),
            row("Sponsor", "yearly 2.25 bonds", SPONSOR, -11.37, 0.3),
            row("II: 30% market, member", "yearly 2.25 mix", MEMBER, 103.49, 1.5),
            row("Sponsor", "yearly 2.25 mix", SPONSOR, 1.21, 0.4),
            row("III: cash, member", "unfloored 2.25 cash", MEMBER, 83.67, 0.35),
            row("Sponsor", "unfloored 2.25 cash", SPONSOR, 2.08, 0.05),
            row("III: bond, member", "unfloored 2.25 bonds", MEMBER, 103.70, 0.25),
            row("Sponsor", "unfloored 2.25 bonds", SPONSOR, 4.29, 0.05),
            row("III: 30% market, member", "unfloored 2.25 mix", MEMBER, 101.40, 0.7),
            row("Sponsor", "unfloored 2.25 mix", SPONSOR, 4.16, 0.1),
            row("III: market, member", "unfloored 2.25 market", MEMBER, 136.64, 2),
            row("Sponsor", "unfloored 2.25 market", SPONSOR, 10.23, 0.3),
            row("IV: multiplier 2, mean fund, ring-fenced", "yearly 2.25 2 fenced", "mean_fund", 87.68, 0.6),
            row("As printed", "yearly 2.25 2 cash", "mean_fund", 87.68, UNHELD),
            row("V: multiplier 10, ring-fenced, member", "yearly 2.25 10 fenced", MEMBER, 88.84, 2.5),
            row("Sponsor", "yearly 2.25 10 fenced", SPONSOR, 3.73, 0.6),
            row("VI: multiplier 10, member", "unfloored 2.25 10 bonds", MEMBER, 135.48, 3),
            row("Sponsor", "unfloored 2.25 10 bonds", SPONSOR, 10.17, 0.4),
            row("75% participation, 30% market, member", "yearly75 2.25 mix", MEMBER, 95, 1.5));

    private Scheller() {}

    static double value(String plan, String measure) {
        return Examples.value(plan.split(" ", -1).length == 3 ? CONSTANT : INSURED, plan, 40, measure);
    }

    private static Comparison row(String what, String plan, String measure, double published, double tolerance) {
        return new Comparison(what, published, value(plan, measure), tolerance, "%.2f");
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
