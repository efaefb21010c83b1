package dev.ballast.system.direct;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Study;
import dev.ballast.files.BadInputException;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.stored.figures.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every economy, against every kind of scheme and fund model, under every fund rule. */
class EveryCombinationTest {
    private static final String JOINT =
            ", assets: { equity: { mean: 8%, volatility: 16% }, bonds: { mean: 5%, volatility: 6% }, cash: { mean: 3%, volatility: 0 } },"
                    + " inflation: 2%, long_yield: { opening: 5%, follows: bonds, duration: 10 } }";
    private static final Map<String, String> ECONOMIES = new TreeMap<>(Map.of(
            "arch",
            "{ model: wilkie, inflation: arch }",
            "threshold",
            "{ model: wilkie, inflation: threshold, wages: yakoubov, parameters: { WMU: 0.05, WA1: 0.3, WA2: 0.6, WSD: 0.02 } }",
            "smith_southall",
            "{ model: smith_southall }",
            "normal",
            "{ model: normal" + JOINT,
            "lognormal",
            "{ model: lognormal" + JOINT,
            "vasicek",
            "{ model: vasicek, parameters: { bond_runs_down: false } }",
            "duration",
            "{ model: duration }",
            "market",
            "{ model: market, snapshot: { nominal: 4%, inflation: 3% } }",
            "history",
            "{ model: history, file: 'FOLDER/history.csv' }",
            "imported",
            "{ model: imported, files: 'FOLDER/scenarios.csv' }"));
    private static final Map<String, Path> SCHEMES = new TreeMap<>(Map.of(
            "stationary",
            Examples.JOINT_STRATEGY,
            "cash_flows",
            Examples.CASH_FLOWS,
            "members",
            Examples.UK_SCHEME,
            "growing_pension",
            Examples.OPTIMAL_CONTROL,
            "workforce",
            Examples.DIVERSIFICATION,
            "guaranteed_account",
            Examples.GUARANTEE,
            "joiner",
            Examples.PENSION_OPTIONS));
    private static final String MIX = "weights: { equity: 0.5, bonds: rest }";
    private static final Map<String, String> RULES = new TreeMap<>(Map.ofEntries(
            Map.entry("spread", "fund.contributions={ rule: spread, spread_years: 5 }"),
            Map.entry("amortization", "fund.contributions={ rule: amortization, years: 5 }"),
            Map.entry("aggregate", "fund.contributions={ rule: aggregate }"),
            Map.entry("fixed", "fund.contributions={ rule: fixed, amount: 1 }"),
            Map.entry("recovery_plan", "fund.contributions={ rule: recovery_plan, years: 3, cap_amount: 1e6 }"),
            Map.entry(
                    "tilt", "fund.investment={ rule: tilt, asset: equity, against: bonds, slope: -0.5, " + MIX + " }"),
            Map.entry(
                    "dated glide",
                    "fund.investment={ rule: glide_path, steps: [{ year: 3, weights: { cash: 1 } }], " + MIX + " }"),
            Map.entry(
                    "triggered glide",
                    "fund.investment={ rule: glide_path, steps: [{ funding_level: 95%, weights: { cash: 1 } }], " + MIX
                            + " }"),
            Map.entry("switch", "fund.investment={ rule: switch_to_matching, " + MIX + " }"),
            Map.entry(
                    "hedge",
                    "fund.investment={ rule: liability_hedge, rates: 1, inflation: 1, leverage: 3, " + MIX + " }"),
            Map.entry("cppi", "fund.investment={ rule: cppi, risky: equity, safe: bonds, multiplier: 3, floor: 70% }"),
            Map.entry(
                    "boulier",
                    "fund={ opening_funding_level: 90%, contributions: { rule: boulier }, investment: { rule: boulier, risky: equity, safe: cash, rate: 7%, premium: 3%, volatility: 18%, cap: 1 } }"),
            Map.entry(
                    "optimal",
                    "fund={ opening_funding_level: 90%, contributions: { rule: spread, spread_years: 5 }, investment: { rule: optimal_allocation, risky: equity, safe: cash, mean: 8%, volatility: 18%, safe_return: 4%, horizon: 5 } }"),
            Map.entry("default", "fund.sponsor_default={}"),
            Map.entry(
                    "mortality",
                    "mortality_risk={ lee: { walk: 2%, noise: 3% }, czernicki: { multiplier: 5%, addition: 0.1% } }"),
            Map.entry("deaths", "mortality_risk={ random_deaths: true }")));

    private static final String
            SAVING =
                    "contributions: { rule: fixed, amount: 1, years: 5 }, sharing: { guarantee: 2%, participation: 80%, rule: ",
            INSURED = "investment: { rule: cppi, risky: equity, safe: bonds, multiplier: 3 }",
            GLIDING = "investment: { rule: glide_path, steps: [{ year: 3, weights: { cash: 1 } }], " + MIX + " }",
            TILTED = "investment: { rule: tilt, asset: equity, against: bonds, slope: -0.5, " + MIX + " }";

    /** By scheme: an account has rules of its own. */
    private static final Map<String, Map<String, String>> ACCOUNT_RULES = Map.of(
            "guaranteed_account",
                    Map.of(
                            "yearly",
                                    "fund={ " + SAVING + "yearly }, investment: { rule: constant_mix, " + MIX + " } }",
                            "cumulative",
                                    "fund={ contributions_paid: end_of_year, " + SAVING + "cumulative }, " + GLIDING
                                            + " }",
                            "insured", "fund={ " + SAVING + "cumulative }, " + INSURED + " }",
                            "tilted", "fund={ " + SAVING + "yearly }, " + TILTED + " }"),
            "joiner",
                    Map.of(
                            "three stages", "fund={ promise: targeted_money_purchase }",
                            "gliding", "fund={ promise: defined_benefit, contribution_rate: 8%, " + GLIDING + " }",
                            "insured", "fund={ promise: defined_contribution, " + INSURED + " }",
                            "tilted", "fund={ promise: defined_benefit, " + TILTED + " }"));

    static {
        ECONOMIES.put("wilkie", "{ model: wilkie }");
    }

    /** The kinds of definition, and the measures, that have been through all four engines. */
    private static final Set<Object> RUN = new HashSet<>();

    private static int pairsTried;

    private static final SchemeCompiler COMPILER = new SchemeCompiler();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeScenarios() throws IOException {
        Files.writeString(
                folder.resolve("history.csv"),
                "year,equity,bonds,cash,inflation,long_yield\n2001,-0.1,0.08,0.04,0.02,0.05\n2002,0.2,0.01,0.03,0.04,0.055\n2003,0.05,0.1,0.02,0.01,0.045\n2004,0.1,0.04,0.03,0.03,0.05\n");
        Files.writeString(
                folder.resolve("scenarios.csv"),
                Invocation.of("scenarios", Examples.CASH_FLOWS, "--set", "simulation.scenarios=30")
                        .succeeded()
                        .out());
    }

    static Stream<Arguments> pairs() {
        return SCHEMES.keySet().stream()
                .flatMap(scheme -> ECONOMIES.keySet().stream().map(economy -> arguments(economy, scheme)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void eachRuleGivesFiniteResultsOrIsRefusedUpFrontWithTheReason(String economy, String scheme) {
        ACCOUNT_RULES.getOrDefault(scheme, RULES).forEach((rule, setting) -> {
            Supplier<Study> study = () -> study(economy, scheme, setting);
            Optional<String> reason = reason(economy, scheme, rule);
            if (reason.isPresent()) {
                assertThatThrownBy(study::get)
                        .as(rule)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(reason.get());
            } else {
                Study loaded = study.get();
                Result result = DirectRun.run(loaded, COMPILER, 1, Progress.UNSEEN);
                assertThat(Figures.of(result))
                        .as(rule)
                        .hasSizeGreaterThan(loaded.fundModel().hasFundingLevel() ? 50 : 10)
                        .allMatch(
                                figure -> Double.isFinite(figure.value() + requireNonNullElse(figure.stdError(), 0.0)));
                assertThat(Summary.of(result)).as(rule).doesNotContain("NaN", "Infinity");
                note(loaded, result);
            }
        });
        pairsTried++;
    }

    /** No study file can open with a portfolio that is already held, or with contributions that are under way. */
    @BeforeAll
    static void rerunAWatch() {
        Watched watched = Watched.of(Examples.MARKET_WATCH, "simulation={ scenarios: 30, years: 5 }", "report=");
        Snapshot later = new Snapshot(
                "GBP",
                watched.study().model().valuationDate().plusMonths(4),
                Map.of(),
                Map.of(Snapshot.CREDIT, 0.01),
                Map.of());
        Study rerun = watched.roll().rerun(watched.steps(List.of(later)).get(0).checkpoint());

        assertThat(DirectRun.run(rerun, Progress.UNSEEN).figures())
                .isNotEmpty()
                .allMatch(figure -> Double.isFinite(figure.value()));
        FundPolicy followed = rerun.watchedStrategy().fund();
        RUN.addAll(
                List.of(followed.opening().getClass(), followed.contributions().getClass()));
    }

    /** Java 17 cannot check that a dispatch on a sealed type is complete. A new kind fails here until it has been run. */
    @AfterAll
    static void everyKindOfDefinitionAndEveryMeasureWasRun() {
        if (pairsTried == pairs().count()) {
            assertThat(RUN)
                    .contains((Object[]) Measure.values())
                    .containsAll(Stream.of(
                                    Economy.class,
                                    Scheme.class,
                                    FundModel.class,
                                    Opening.class,
                                    Contributions.class,
                                    Investment.class)
                            .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
                            .toList());
        }
    }

    private static void note(Study study, Result result) {
        FundPolicy fund = study.strategies().get(0).fund();
        Stream.of(
                        study.model().economy(),
                        study.model().scheme(),
                        study.fundModel(),
                        fund.opening(),
                        fund.contributions(),
                        fund.investment())
                .forEach(definition -> RUN.add(definition.getClass()));
        result.figures().forEach(figure -> RUN.add(figure.statistic()));
    }

    private static Study study(String economy, String scheme, String setting) {
        return Examples.load(
                        SCHEMES.get(scheme),
                        "valuation_date=2026-03-31",
                        "currency=GBP",
                        "simulation={ scenarios: 30, years: " + (scheme.equals("joiner") ? 40 : 5) + " }",
                        Stream.of(Measure.values())
                                .map(Measure::key)
                                .collect(joining(", ", "report={ measures: [", "] }"))
                                .replace("mean_funding_level, ", ""),
                        "decisions={}",
                        scheme.equals("guaranteed_account") ? "variations=" : "name=Combined",
                        "strategies={ list: [{ name: only }] }",
                        "economy=" + ECONOMIES.get(economy).replace("FOLDER", folder.toString()),
                        "fund={ opening_funding_level: 90%, investment: { rule: constant_mix, " + MIX + " } }",
                        setting)
                .study();
    }

    /** The only combinations that may be refused. */
    private static Optional<String> reason(String economy, String scheme, String rule) {
        if (scheme.equals("joiner") && !economy.equals("duration")) {
            return Optional.of("Set economy.model to duration");
        }
        if (rule.equals("tilted")) {
            return Optional.of("a savings account has none");
        }
        boolean stationary = scheme.equals("stationary"),
                growing = scheme.equals("growing_pension"),
                cashFlows = growing || scheme.equals("cash_flows");
        String ofRule = switch (rule) {
            case "aggregate" -> stationary || cashFlows ? "only a scheme of members has" : null;
            case "hedge" -> stationary || growing || !economy.equals("market") ? "needs the market economy" : null;
            case "switch" -> stationary || growing ? "no portfolio is known to match it" : null;
            default -> null;
        };
        String ofEconomy = stationary && economy.equals("history") ? "needs [real_yield]" : null;
        String ofMortality = cashFlows && Set.of("mortality", "deaths").contains(rule)
                ? "needs lives"
                : stationary && rule.equals("deaths") ? "need a head count" : null;
        return Stream.of(ofRule, ofEconomy, ofMortality)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
