package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.stored.figures.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemberSchemesTest {
    private static final String QUICK = "simulation.scenarios=200";

    @Test
    void theSyntheticCensusValuesAndProjectsUnedited() throws IOException {
        Path census = Checkout.publishedData("plans/synthetic/uk_closed_scheme_members.csv");

        Result result = Examples.direct(Examples.load(
                Examples.UK_SCHEME,
                QUICK,
                "scheme.members='" + census + "'",
                "scheme.benefits={ tranches: { all: {} }, payment: annual }",
                "scheme.bases={ funding: { discount: 0, inflation: 0, mortality: { values: { 0: 0, 99: 0 } } } }"));

        // At no interest, with everyone paid until they are 100, the liability is a count of payments.
        double payments = 0;
        for (String line : Files.readAllLines(census).subList(1, 1001)) {
            String[] cells = line.split(",", -1);
            long age =
                    Math.round(ChronoUnit.DAYS.between(LocalDate.parse(cells[3]), LocalDate.of(2026, 3, 31)) / 365.25);
            payments += Double.parseDouble(cells[4]) * (101 - (cells[1].equals("pensioner") ? age : Math.max(age, 65)));
        }
        assertThat(opening(result, "liability")).isCloseTo(payments, withinPercentage(0.02));
        assertThat(result.inputs().dataReport())
                .filteredOn(sentence -> sentence.contains("csv: "))
                .map(sentence -> sentence.replaceFirst(".*csv: ", "").replaceFirst(",.*", ""))
                .startsWith("150 active", "350 deferred", "500 pensioner");
        assertThat(Examples.find(result, "equity=0.4 recovery_years=10", 15, "mean_funding_level"))
                .isPresent();
    }

    /** Grouped data gives no tolerance to hold the report's figures to, so this holds the docs to the true gaps. */
    @Test
    void texasTeachersDifferFromTheirPublishedFiguresAsTheDocsSay(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Checkout.publishedData("plans/texas-trs-2024"))) {
            for (Path file : Stream.concat(files, Stream.of(Checkout.file("examples/texas-trs/study.yaml")))
                    .toList()) {
                Files.createSymbolicLink(folder.resolve(file.getFileName()), file);
            }
        }

        Result result = Examples.direct(Examples.load(folder.resolve("study.yaml"), QUICK));

        assertThat(result.inputs().dataReport())
                .anyMatch(sentence -> sentence.contains("970,872 active"))
                .anyMatch(sentence -> sentence.contains("13,100,519,264.00"));
        assertThat(Checkout.file("docs/validation.md"))
                .content()
                .as("the differences that the docs state")
                .contains(
                        beside(187.884e9, opening(result, "funding.all_benefits.status.active")),
                        beside(131.031e9, opening(result, "funding.all_benefits.status.pensioner")),
                        beside(517.1e9, opening(result, "funding.future_payroll")));
    }

    private static String beside(double published, double ballast) {
        return String.format(
                Locale.ROOT,
                "$%.1fbn | $%.1fbn | %+.1f%%",
                published / 1e9,
                ballast / 1e9,
                100 * (ballast / published - 1));
    }

    @Test
    void theExamplesSummaryShowsItsDataAndEachBasis() {
        Invocation run = Invocation.of("run", Examples.UK_SCHEME, "--direct", "--set", QUICK)
                .succeeded();

        assertThat(run.words())
                .contains(
                        "members.csv: 1,100 pensioner",
                        "Basis funding accounting discontinuance",
                        "tranche care",
                        "Normal cost");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 90);
    }

    @Test
    void anOpenSchemeStatesContributionsAsRatesStartingAtItsNormalCost() {
        Result result = Examples.direct(Examples.load(
                Examples.UK_SCHEME,
                QUICK,
                "scheme.entrants=[{ age: 30, salary: 30000, count: 40 }]",
                "fund.opening_assets=",
                "fund.opening_funding_level=1",
                "report.years=[1]"));

        double rate = (opening(result, "funding.normal_cost") - opening(result, "funding.member_contributions"))
                / opening(result, "payroll");
        assertThat(Examples.find(result, "equity=0 recovery_years=5", 1, "average_contribution_rate")
                        .orElseThrow()
                        .value())
                .isCloseTo(rate, within(1e-12));
    }

    @Test
    void theAggregateRulePaysWhatTheAggregateValuationAsks() {
        Result result = Examples.direct(Examples.load(
                Examples.UK_SCHEME,
                QUICK,
                "scheme.bases.funding.method=aggregate",
                "fund.contributions={ rule: aggregate }",
                "strategies={ list: [{ name: s, equity: 0.4 }] }",
                "report.years=[1]"));

        assertThat(Examples.find(result, "s", 1, "average_contribution")
                        .orElseThrow()
                        .value())
                .isCloseTo(
                        opening(result, "funding.normal_cost") - opening(result, "funding.member_contributions"),
                        withinPercentage(1e-9));
    }

    @Test
    void underWilkieIndexLinkedGiltsHedgeLinkedPensionsBetterThanFixedOnes() {
        Result result = Examples.run(
                Examples.UK_SCHEME,
                "simulation={ scenarios: 500, years: 1 }",
                "report=",
                "economy={ model: wilkie, parameters: { QMU: 0.03, QSD: 0.02, CMU: 0.018, RMU: 0.018 } }",
                "scheme.benefits.tranches.pre97.increases=rpi",
                "scheme.benefits.tranches.care.increases=rpi",
                "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { index_linked: $linked, bonds: rest } } }",
                "strategies={ list: [{ name: fixed, linked: 0 }, { name: linked, linked: 0.6 }] }");

        assertThat(Examples.value(result, "linked", 1, "deficit_value_at_risk"))
                .isLessThan(0.8 * Examples.value(result, "fixed", 1, "deficit_value_at_risk"));
    }

    @Test
    void aClosedSchemeRunsOffToNothingOverTheLongestHorizon() {
        Result result = Examples.direct(
                Examples.load(Examples.UK_SCHEME, "simulation={ scenarios: 20, years: 120 }", "report="));

        assertThat(Figures.of(result))
                .filteredOn(figure -> figure.year() == 120 && figure.measure().equals("mean_shortfall"))
                .isNotEmpty()
                .allMatch(figure -> figure.value() == 0);
    }

    @Test
    void aPensionersExplanationCanBeCheckedWithACalculator(@TempDir Path folder) throws IOException {
        Path members = Files.writeString(
                folder.resolve("members.csv"),
                "id,status,sex,age,pension\nA1,pensioner,F,98,1000\nA2,pensioner,F,70,5\n");

        Invocation explained = Invocation.of(
                        "explain",
                        Examples.UK_SCHEME,
                        "--member",
                        "A1",
                        "--csv",
                        "--set",
                        "scheme.members='" + members + "'",
                        "--set",
                        "scheme.benefits={ tranches: { all: { increases: 10% } }, payment: annual }",
                        "--set",
                        "scheme.bases={ b: { discount: 25%, inflation: 0, mortality: { values: { 99: 0.5 } } } }")
                .succeeded();

        assertThat(explained.out()).isEqualTo("""
                line,year,age,tranche,benefit,probability,amount,discount,value
                2,0,98,all,pension,1,1000,1,1000
                2,1,99,all,pension,0.5,1100,0.8,440
                2,2,100,all,pension,0.25,1210,0.64,193.6
                """);
        assertThat(Invocation.of("explain", Examples.UK_SCHEME, "--member", "M0005", "--basis", "accounting")
                        .succeeded()
                        .words())
                .contains("Member M0005", "The basis is accounting", "Liability");
        assertThat(Invocation.of("explain", Examples.UK_SCHEME, "--member", "nobody")
                        .status())
                .isEqualTo(2);
    }

    private static double opening(Result result, String measure) {
        return Examples.find(result, "", 0, measure).orElseThrow().value();
    }
}
