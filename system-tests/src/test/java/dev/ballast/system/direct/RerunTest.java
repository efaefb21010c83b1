package dev.ballast.system.direct;

import static dev.ballast.system.direct.OnePayment.nominal;
import static dev.ballast.system.direct.OnePayment.owed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.result.Result;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a rerun pays in and leads with. The fund holds 400 in cash against one payment, and nothing is random. */
class RerunTest {
    private static final int YEARS = 6;
    private static final double DEFICIT = owed(0, 0.04) - 400;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 181, 184, 364})
    void aScheduleIsSpreadOverTheRerunsYearsInProportion(int day) throws IOException {
        double gone = day / 365.0;

        double[] paid = paid(watch("rule: fixed, amounts: [30, 20, 5]").rerunAfter(nominal(day, 0.04)));

        assertThat(paid)
                .containsExactly(new double[] {30 - 10 * gone, 20 - 15 * gone, 5 - 5 * gone, 0, 0, 0}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule: recovery_plan, years: 3",
                "rule: recovery_plan, years: 2, valuation_every: 3",
                "rule: spread, spread_years: 5, valuation_every: 3",
                "rule: amortization, years: 4, valuation_every: 2"
            })
    void nothingJumpsAtAHalfYearOrAnAnniversary(String rule) throws IOException {
        Watched watch = watch(rule);

        for (int day : new int[] {182, 364, 547, 729, 1095}) {
            assertThat(paid(watch.rerunAfter(nominal(day + 1, 0.035))))
                    .as("after day %s", day)
                    .containsExactly(paid(watch.rerunAfter(nominal(day, 0.035))), within(0.01 * DEFICIT));
        }
    }

    @Test
    void theAmountInForceIsPaidUntilTheNextValuationIsDue() throws IOException {
        Watched watch = watch("rule: spread, spread_years: 5, valuation_every: 3");
        double inForce = DEFICIT / annuity(5, 0.04);
        double deficit = (owed(730, 0.03) - watch.after(nominal(730, 0.03)).assets() - inForce) * Math.exp(0.03);
        double next = deficit / annuity(5, 0.03);

        assertThat(paid(watch.rerunAfter(nominal(730, 0.03))))
                .startsWith(new double[] {inForce, next, next, next}, within(1e-6));
    }

    @Test
    void aLaterValuationIsMadeOnTheDaysDeficitAndKeepsThePlansEnd() throws IOException {
        Watched watch = watch("rule: recovery_plan, years: 5, valuation_every: 2");
        double level = (owed(1096, 0.03) - watch.after(nominal(1096, 0.03)).assets()) / annuity(2, 0.03);

        assertThat(paid(watch.rerunAfter(nominal(1096, 0.03))))
                .containsExactly(new double[] {level, level, 0, 0, 0, 0}, within(1e-6));
    }

    @Test
    void instalmentsInForceEndWhenTheyWereDueTo() throws IOException {
        double inForce = DEFICIT / annuity(3, 0.04);

        assertThat(paid(watch("rule: amortization, years: 3, valuation_every: 5")
                        .rerunAfter(nominal(365, 0.03))))
                .startsWith(new double[] {inForce, inForce, 0, 0}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule: spread, spread_years: 5",
                "rule: spread, spread_years: 5, normal_rate: 10%",
                "rule: aggregate",
                "rule: amortization, years: 4",
                "rule: recovery_plan, years: 4"
            })
    void onTheValuationDateASchemeWithActivesPaysAsInItsFirstRun(String rule) throws IOException {
        Path members = Files.writeString(
                folder.resolve("actives.csv"),
                "status,sex,age,salary,service\nactive,M,45,30000,15\nactive,F,55,40000,20\n");
        Watched watch = Watched.of(
                Examples.MARKET_WATCH,
                "simulation={ scenarios: 50, years: " + YEARS + " }",
                "report=",
                "scheme.members=" + members,
                "scheme.benefits={ tranches: { all: { accrual: 1/60, revaluation: 3%, increases: 3% } } }",
                "scheme.bases.funding.salary_growth=4%",
                "fund.contributions={ " + rule + ", valuation_every: 3 }");

        Result rerun = DirectRun.run(watch.roll().rerun(watch.roll().opening(watch.pricer())), Progress.UNSEEN);

        for (String strategy : List.of("fully hedged", "half hedged")) {
            assertThat(Examples.value(rerun, strategy, YEARS, "average_contribution"))
                    .isCloseTo(
                            Examples.value(watch.result(), strategy, YEARS, "average_contribution"),
                            withinPercentage(1e-6));
        }
    }

    @Test
    void itLeadsWithTheStrategyThatIsFollowed() {
        Watched watch = Watched.of(Examples.MARKET_WATCH, "simulation={ scenarios: 100, years: 2 }", "report=");

        Result rerun = DirectRun.run(watch.roll().rerun(watch.roll().opening(watch.pricer())), Progress.UNSEEN);

        assertThat(Summary.of(rerun))
                .containsSubsequence("What could happen under fully hedged", "What could happen under half hedged");
    }

    private Watched watch(String contributions) throws IOException {
        return OnePayment.watch(
                folder,
                "simulation.years=" + YEARS,
                "economy.volatility_scale=0",
                "economy.risk_premia=false",
                "fund.contributions={ " + contributions + " }");
    }

    private static double[] paid(Result result) {
        return IntStream.rangeClosed(1, YEARS)
                .mapToDouble(year -> result.find("", year, Quantity.CONTRIBUTION.percentile(50))
                        .orElseThrow()
                        .value())
                .toArray();
    }

    private static double annuity(int years, double rate) {
        return Math.expm1(-rate * years) / Math.expm1(-rate);
    }
}
