package dev.ballast.system.direct;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.result.Result;
import dev.ballast.events.CloudEvents;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One year, worked outside Ballast. Payments of 100,000, 100,000 and 1,100,000 on spot rates of 4%, 5% and 6% are worth
 * 1,110,438.01, at a single rate of 5.877748%. A year on, 105,000 and 1,100,000 remain: 1,080,429.18 at that rate, and
 * 1,117,973.37 at the new 4%. The sponsor paid 50,000 with 182 days to go, and the assets returned 116,000.
 */
class WorkedAccountsTest {

    @TempDir
    Path folder;

    @Test
    void ias19CountsMinimumFundingAgainstTheCeiling() throws IOException {
        SponsorAccounts accounts = worked("ias_19");

        assertThat(accounts.assumptions().openingRate()).isCloseTo(0.0587774763, within(1e-10));
        assertThat(amounts(accounts.obligation()))
                .isEqualTo("1110438.01 0.00 20000.00 65268.74 0.00 -100000.00 37544.19 0.00 -15277.57 1117973.37");
        assertThat(amounts(accounts.ceiling())).isEqualTo("79561.99 4676.45 7788.19 92026.63");
        assertThat(amounts(accounts.expense()))
                .isEqualTo("0.00 20000.00 6000.00 65268.74 -71977.40 4676.45 0.00 0.00 23967.79");
        assertThat(amounts(accounts.otherComprehensiveIncome()))
                .isEqualTo("37544.19 0.00 -15277.57 -44022.60 7788.19 0.00 0.00 0.00 -13967.79");
        assertThat(amounts(accounts.netAsset())).isEqualTo("10000.00 50000.00");
        assertThat(amounts(accounts.nextYear().expense()))
                .isEqualTo("0.00 0.00 6000.00 42639.53 -48914.71 3681.07 0.00 0.00 3405.89");
        assertThat(accounts.nextYear().contributions()).isEqualTo("36000.00");
        assertThat(accounts.assumptions().duration()).isCloseTo(1.909692, within(1e-6));
        assertThat(accounts.sensitivities().get(Measurements.Sensitivity.DISCOUNT_UP))
                .isEqualTo("-10191.96");
        assertThat(accounts.payments())
                .map(BigDecimal::intValue)
                .containsExactly(105000, 1100000, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void frs102DoesNot() throws IOException {
        SponsorAccounts accounts = worked("frs_102");

        assertThat(amounts(accounts.ceiling())).isEqualTo("49561.99 2913.13 29551.51 82026.63");
        assertThat(accounts.expense().total()).isEqualTo("22204.47");
        assertThat(accounts.otherComprehensiveIncome().total()).isEqualTo("7795.53");
        assertThat(amounts(accounts.netAsset())).isEqualTo("40000.00 60000.00");
        assertThat(accounts.nextYear().expense().total()).isEqualTo("3005.89");
    }

    /** The corridor is a tenth of the assets, so 80,000 of the loss is spread over ten years. */
    @Test
    void asc715ExpectsAReturnAndAmortizesBeyondTheCorridor() throws IOException {
        SponsorAccounts accounts = worked("asc_715");

        assertThat(amounts(accounts.expense()))
                .isEqualTo("0.00 0.00 6000.00 65268.74 -85715.61 0.00 8000.00 6000.00 -446.87");
        assertThat(amounts(accounts.otherComprehensiveIncome()))
                .isEqualTo("37544.19 0.00 -15277.57 -30284.39 0.00 20000.00 -8000.00 -6000.00 -2017.77");
        assertThat(amounts(accounts.netAsset())).isEqualTo("89561.99 142026.63");
        assertThat(amounts(accounts.deferred().netLoss())).isEqualTo("200000.00 183982.23");
        assertThat(amounts(accounts.deferred().priorService())).isEqualTo("30000.00 44000.00");
        assertThat(amounts(accounts.nextYear().expense()))
                .isEqualTo("0.00 0.00 6000.00 42639.53 -73382.77 0.00 5798.22 8000.00 -10945.02");
    }

    @Test
    void aMemberWhoDoesAsExpectedLeavesNoExperienceAndEachChangeHasItsOwnLine() throws IOException {
        Files.writeString(folder.resolve("then.csv"), "status,sex,age,service,salary\nactive,F,60,10,30000\n");
        Files.writeString(folder.resolve("now.csv"), "status,sex,age,service,salary\nactive,F,61,11,30900\n");
        Files.writeString(
                folder.resolve("paid.csv"), "reference,date,kind,amount\na,2025-07-02,member_contributions,1000\n");
        SponsorAccounts accounts = accounts("""
                scheme:
                  kind: members
                  members: now.csv
                  benefits: { tranches: { all: { accrual: 1/50, retirement_age: 65 } }, payment: annual }
                  bases: { accounting: { discount: 4%, inflation: 0, salary_growth: 3%, mortality: { values: { 0: 0, 89: 0 } } } }
                accounts:
                  standard: asc_715
                  actuals: paid.csv
                  expected_return: 5%
                  amortization_years: 4
                  opening:
                    date: 2024-12-31
                    assets: 0
                    set:
                      scheme.members: then.csv
                      scheme.benefits.tranches.all.accrual: 1/60
                      scheme.bases.accounting.discount: 5%
                      scheme.bases.accounting.mortality.values: { 0: 0, 84: 0 }
                """);
        // Final salary is the rate on leaving, after five rises.
        double pension = 11 / 60.0 * 30000 * Math.pow(1.03, 5);
        double asExpected = pension * annuity(0.05, 85),
                longer = pension * annuity(0.05, 90),
                dearer = pension * annuity(0.04, 90);
        SponsorAccounts.Obligation moved = accounts.obligation();

        assertThat(Stream.of(
                                moved.opening(),
                                moved.serviceCost(),
                                moved.experience(),
                                moved.demographic(),
                                moved.financial(),
                                moved.pastServiceCost(),
                                accounts.deferred().accumulatedObligation())
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
                .containsExactly(
                        new double[] {
                            asExpected * 10 / 11 / 1.05,
                            asExpected / 11 - 1000 * Math.pow(1.05, 182 / 365.0),
                            0,
                            longer - asExpected,
                            dearer - longer,
                            dearer / 5,
                            1.2 * dearer / Math.pow(1.03, 4)
                        },
                        within(0.02));
    }

    /** With no randomness, the second year's figures follow by hand from the first's. */
    @Test
    void projectedYearsCarryTheCorridorForward() throws IOException {
        worked("asc_715");
        Result result = Examples.run(
                folder.resolve("study.yaml"),
                "economy={ model: market, volatility_scale: 0, risk_premia: false, snapshot: { nominal: 4%, inflation: 0, credit_spread: 0 } }");
        double assets = 1290000 * 1.04 - 105000, owed = 1100000 / 1.04;
        double loss = 183982.23 - 5798.22 + (owed - assets) - (-142026.63 + 42639.53 - 73382.77 - 30000);
        double half = Math.sqrt(1.04) - 1, expectedHalf = Math.sqrt(1.06) - 1;
        double expense = 6000
                + 0.04 * owed
                - 1100000 * half
                - 0.06 * assets
                + (1100000 - 30000) * expectedHalf
                + (loss - 0.1 * assets) / 10
                + 8000;

        assertThat(Examples.value(result, "", 1, "pension_expense_p50")).isCloseTo(-10945.02, withinPercentage(0.1));
        assertThat(Examples.value(result, "", 1, "net_pension_asset_p50"))
                .isCloseTo(assets - owed, withinPercentage(0.1));
        assertThat(Examples.value(result, "", 2, "sponsor_cash_p95")).isCloseTo(36000, withinPercentage(0.1));
        assertThat(Examples.value(result, "", 2, "pension_expense_p50")).isCloseTo(expense, withinPercentage(0.1));
    }

    /** At 61, of 1 a year from 65 up to a last age. */
    private static double annuity(double rate, int lastAge) {
        return IntStream.rangeClosed(65, lastAge)
                .mapToDouble(age -> Math.pow(1 + rate, 61 - age))
                .sum();
    }

    private SponsorAccounts worked(String standard) throws IOException {
        Files.writeString(folder.resolve("then.csv"), "year,payment,spot\n1,100000,4%\n2,100000,5%\n3,1100000,6%\n");
        Files.writeString(folder.resolve("now.csv"), "year,payment\n1,105000\n2,1100000\n");
        Files.writeString(folder.resolve("actuals.csv"), """
                reference,date,kind,amount
                a,2025-07-02,employer_contributions,50000
                b,2025-12-31,benefits,100000
                c,2025-12-31,expenses,6000
                c,2025-12-31,expenses,6000
                earlier,2024-12-31,benefits,7
                later,2026-01-01,benefits,9
                """);
        return accounts("""
                scheme: { kind: cash_flows, payments: { file: now.csv, column: payment, timing: end_of_year }, discount: 3% }
                accounts:
                  discount: 4%
                  actuals: actuals.csv
                  past_service_cost: 20000
                  asset_ceiling: 60000
                  minimum_funding: 10000
                  expected_return: 6%
                  amortization_years: 10
                  opening:
                    date: 2024-12-31
                    assets: 1200000
                    set: { scheme.payments.file: then.csv }
                    discount: { file: then.csv, column: spot, rates: spot }
                    asset_ceiling: 40000
                    minimum_funding: 30000
                    expected_return: 7%
                    net_loss: 200000
                    prior_service: [{ amount: 30000, years: 5 }]
                  standard:\s""" + standard);
    }

    private SponsorAccounts accounts(String rest) throws IOException {
        return Examples.run(Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                name: A worked example
                valuation_date: 2025-12-31
                currency: GBP
                simulation: { scenarios: 10, years: 2 }
                economy: { model: wilkie }
                fund:
                  opening_assets: 1260000
                  contributions: { rule: fixed, amount: 30000 }
                  investment: { rule: constant_mix, weights: { cash: 1 } }
                """ + rest))
                .accounts();
    }

    /** In the order of the record's components. */
    private static String amounts(Record lines) {
        return CloudEvents.JSON
                .valueToTree(lines)
                .valueStream()
                .map(JsonNode::asText)
                .collect(joining(" "));
    }
}
