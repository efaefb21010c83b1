package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file in thousands, in a study whose own amounts may be in thousands too. */
class StudyInThousandsTest {
    @Test
    void paymentsAreScaledBesideAssetsWrittenInFull() {
        assertThat(payments(30_000).cashFlows().payments()).containsExactly(12_000.0, 24_000.0);
    }

    @Test
    void assetsThatFitThePaymentsAsWrittenRaiseAQuestion() {
        assertThat(payments(30).problem())
                .contains("the 30 at ", "fund.opening_assets", "unit: 1", "overrule_file", "unit: 1000");
    }

    @Test
    void eitherAnswerAboutPaymentsStands() {
        assertThat(payments(30)
                        .set("scheme.payments.unit=1", "scheme.payments.overrule_file=true")
                        .cashFlows()
                        .payments())
                .containsExactly(12.0, 24.0);
        assertThat(payments(30).set("scheme.payments.unit=1000").cashFlows().payments())
                .containsExactly(12_000.0, 24_000.0);
    }

    @Test
    void pensionsAreScaledBesideAssetsWrittenInFull() {
        assertThat(pension(members(180_000))).isEqualTo(12_000);
    }

    @Test
    void assetsThatFitThePensionsAsWrittenRaiseAQuestion() {
        assertThat(members(180).problem()).contains("the 180 at ", "if each amount is as written");
    }

    @Test
    void eitherAnswerAboutPensionsStands() {
        assertThat(pension(members(180).set("scheme.members.unit={ 4: 1 }"))).isEqualTo(12);
        assertThat(pension(members(180).set("scheme.members.unit=1000"))).isEqualTo(12_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fund.contributions={ rule: fixed, amount: 3 }",
                "fund.contributions={ rule: Fixed, amounts: [0, 3, 2, 1e9] }",
                "scheme.payroll=3",
                "decisions.choose=[{ best: mean_shortfall, at_most: { average_contribution: 3 } }]"
            })
    void anyAmountThatFitsThePaymentsAsWrittenRaisesAQuestion(String setting) {
        assertThat(fullyFunded().set(setting).problem()).contains("the 3 at ", "unit: 1", "unit: 1000");
    }

    @Test
    void anAmountThatAStrategySetsCountsToo() {
        assertThat(fullyFunded()
                        .set("fund.contributions={ rule: fixed, amount: $paid }", "strategies.grid.paid=[0, 2, 3]")
                        .problem())
                .contains("the 3 at ", "strategies.grid.paid");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fund.contributions={ rule: fixed, amount: 100 }",
                "fund.contributions={ rule: fixed, amount: 0 }",
                "decisions.choose=[{ best: mean_shortfall, at_most: { shortfall_probability: 0.3 } }]"
            })
    void amountsWrittenInFullAndSharesRaiseNone(String setting) {
        assertThat(fullyFunded().set(setting).cashFlows().payments()).containsExactly(12_000.0, 24_000.0);
    }

    @Test
    void assetsWrittenInFullVouchForASmallPayment() {
        assertThat(payments(30_000)
                        .set("fund.contributions={ rule: fixed, amount: 3 }")
                        .cashFlows()
                        .payments())
                .containsExactly(12_000.0, 24_000.0);
    }

    @Test
    void anEntrantsPayIsJudgedByItself() {
        String entrants = "scheme.entrants=[{ age: 25, female_share: 0, count: 1, salary: %d }]";

        assertThat(members(180_000).set(entrants.formatted(30)).problem()).contains("the 30 at ", "salary");
        assertThat(pension(members(180_000).set(entrants.formatted(30_000)))).isEqualTo(12_000);
    }

    private static StudyText fullyFunded() {
        return new StudyText()
                .file("payments.csv", "Year,Payments (£000)\n2027,12\n2028,24\n")
                .replacing("opening_assets: 1000", "opening_funding_level: 1");
    }

    private static StudyText payments(int assets) {
        return new StudyText()
                .file("payments.csv", "Year,Payments (£000)\n2027,12\n2028,24\n")
                .set("fund.opening_assets=" + assets);
    }

    private static StudyText members(int assets) {
        return MemberStudy.of("status,sex,age,Pension (£000)\nP,M,70,12\n").set("fund.opening_assets=" + assets);
    }

    private static double pension(StudyText study) {
        return MemberStudy.groups(study).get(0).pensions().get(0);
    }
}
