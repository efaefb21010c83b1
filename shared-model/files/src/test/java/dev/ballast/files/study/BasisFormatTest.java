package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.Curve;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisFormatTest {
    private static final String FUNDING = "scheme.bases.funding.";

    @Test
    void aBasisTakesTheKeysOfAnEarlierOneUnlessItHasItsOwn() {
        List<Basis> bases = MemberStudy.scheme(
                        study().set(
                                        FUNDING + "inflation={ rpi: 3%, cpi: 2% }",
                                        "scheme.bases.buyout={ based_on: funding, discount: { before_retirement: 5%, after_retirement: 1% } }"))
                .bases();

        assertThat(bases).extracting(Basis::name).containsExactly("funding", "buyout");
        assertThat(bases.get(1).financial())
                .isEqualTo(new Financial(
                        Curve.flat(0.05), Curve.flat(0.01), Curve.flat(0.03), Curve.flat(0.02), Curve.flat(0.03)));
        assertThat(bases.get(1).demographic()).isEqualTo(bases.get(0).demographic());
    }

    @Test
    void theFirstTableThatCoversAMemberAppliesAndGapsAreStraightLines() {
        StudyText study = study().file(
                        "exits.csv", "kind,years,rate\nservice,0,20%\nservice,2,10%\nage,30,0.06\nage,40,0.02\n")
                .set(FUNDING + """
                withdrawal=[{ file: exits.csv, where: { kind: service }, by: service, by_column: years },
                            { file: exits.csv, where: { kind: age }, by: age, by_column: years }]""");

        Rates rates = demographic(study).decrements().withdrawal().female();

        assertThat(new double[] {rates.at(50, 1, 0), rates.at(35, 3, 0), rates.at(20, 3, 0), rates.at(60, 3, 0)})
                .containsExactly(new double[] {0.15, 0.04, 0.06, 0.02}, within(1e-15));
    }

    @Test
    void aSalaryScaleMayBeAnIndexAndMayIncludeGeneralGrowth() {
        Rates index = demographic(study().file("scale.csv", "Age,Scale\n20,100\n21,110\n22,132\n")
                        .set(FUNDING + "salary_scale={ file: scale.csv, index: true }"))
                .salaryScale()
                .male();
        Rates total = demographic(
                        study().set(FUNDING + "salary_scale={ by: service, values: { 0: 7.1% }, includes: 2% }"))
                .salaryScale()
                .male();

        assertThat(new double[] {index.at(20, 0, 0), index.at(21, 0, 0), index.at(40, 0, 0), total.at(40, 0, 0)})
                .containsExactly(new double[] {0.1, 0.2, 0, 0.05}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Age,Females,Males", ",Female,Male\nAge,qx,qx", "Age,qy,qx"})
    void oneFileWithBothSexesGivesEachItsOwnTable(String header) {
        BySex<Mortality> mortality = demographic(study().file("q.csv", header + "\n60,0.01,0.02\n61,0.02,0.03\n")
                        .set(FUNDING + "mortality=q.csv"))
                .mortality()
                .dependants();

        assertThat(List.of(
                        mortality.male().table().at(60),
                        mortality.female().table().at(60)))
                .containsExactly(0.02, 0.01);
    }

    @Test
    void contributionsDefaultToTheSchemesOwnNormalCost() {
        assertThat(study().set("fund.contributions={ rule: amortization, years: 10 }")
                        .read()
                        .strategies()
                        .get(0)
                        .fund()
                        .contributions())
                .isEqualTo(new Contributions.Amortization(null, 10, 1));
    }

    @ParameterizedTest
    @CsvSource({"2021-01-01, 2021", "2020-12-31, 2021", "2026-03-31, 2026", "2024-08-31, 2025"})
    void theFirstYearsMortalityIsThatOfTheCalendarYearHoldingMostOfIt(String date, int year) {
        assertThat(MemberStudy.scheme(study().set("valuation_date=" + date)).firstYear())
                .isEqualTo(year);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            valuation_date=                                                   | need a valuation date
            scheme.bases.other={ based_on: fundng }                           | Did you mean "funding"?
            scheme.bases.funding.mortality={ male: { makeham: {} } }          | The key female is missing
            scheme.bases.funding.mortality.improvement={ rate: 1% }           | base_year is missing
            scheme.bases.funding.withdrawal={ values: { 20: 15 } }            | write 15%
            scheme.bases.funding.salary_scale={ values: { 20: 1, 21: 1.1 } }  | set index to true
            scheme.benefits.tranches.main.in_service_bonus=1%                 | belongs to the other formula
            scheme.benefits.tranches.other={ accrual: 1/60 }                  | is kept for
            scheme.entrants=[{ age: 65, salary: 1, count: 1 }]                | would retire as they joined
            scheme.members.columns={ pensoin: 1 }                             | Did you mean "pension"?
            """)
    void aFaultIsExplainedOnce(String setting, String explanation) {
        assertThat(study().set(setting).problem()).contains(explanation);
    }

    private static StudyText study() {
        return MemberStudy.of(MemberStudy.HEADER + "1,pensioner,M,1950-01-01,,,100\n");
    }

    private static Demographic demographic(StudyText study) {
        return MemberStudy.scheme(study).funding().demographic();
    }
}
