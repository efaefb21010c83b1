package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A file in thousands, in a study whose own amounts may be in thousands too. */
class StudyInThousandsTest {
    @Test
    void paymentsAreScaledBesideAssetsWrittenInFull() {
        assertThat(payments(30_000).cashFlows().payments()).containsExactly(12_000.0, 24_000.0);
    }

    @Test
    void assetsThatFitThePaymentsAsWrittenRaiseAQuestion() {
        assertThat(payments(30).problem()).contains("opening assets of 30 ", "unit: 1", "overrule_file", "unit: 1000");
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
        assertThat(members(180).problem()).contains("opening assets of 180 ", "if each amount is as written");
    }

    @Test
    void eitherAnswerAboutPensionsStands() {
        assertThat(pension(members(180).set("scheme.members.unit={ 4: 1 }"))).isEqualTo(12);
        assertThat(pension(members(180).set("scheme.members.unit=1000"))).isEqualTo(12_000);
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
