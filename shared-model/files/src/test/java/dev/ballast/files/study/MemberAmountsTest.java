package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.TWO_TRANCHES;
import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.report;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.study.Warning;
import org.junit.jupiter.api.Test;

/** The currency, date, period and size of members' amounts. */
class MemberAmountsTest {
    @Test
    void anotherCurrencyIsRefusedUntilAUnitConvertsIt() {
        String euros = "status,sex,age,Pension EUR;P,M,70,1000";
        StudyText converted = study(euros, "unit: { Pension EUR: 0.75 }").set("currency=GBP");

        assertThat(study(euros).set("currency=GBP").problem()).contains("seems to be in EUR");
        assertThat(warnings(study(euros).set("currency=EUR"))).isEmpty();
        assertThat(pensions(converted)).isEqualTo(750);
        assertThat(warnings(converted)).isEmpty();
        assertThat(study("status,sex,age,Pension;P,M,70,$900;P,M,71,£900").problem())
                .contains("several currencies");
    }

    @Test
    void aNetPensionIsNeverValuedWithoutAWordOfTax() {
        String file = "status,sex,age,Net pension;P,M,70,800";

        assertThat(study(file).problem()).contains("only if no tax");
        assertThat(warnings(study(file, "columns: { pension: Net pension }")))
                .extracting(Warning::code)
                .containsExactly("net_pension");
    }

    @Test
    void namingAColumnNeverSilencesItsHeading() {
        String leaving = "status,sex,age,Pension at date of leaving;D,M,50,100",
                named = "tranche: old, columns: { pension: 4 }";

        assertThat(pensions(study("status,sex,age,Net monthly sum;P,M,70,100", "columns: { pension: 4 }")))
                .isEqualTo(1200);
        assertThat(study(leaving).set(TWO_TRANCHES).problem()).contains("does not revalue");
        assertThat(study(leaving, named).set(TWO_TRANCHES).problem()).contains("does not revalue", "revalued: true");
        assertThat(pensions(study(leaving, named + ", revalued: true").set(TWO_TRANCHES)))
                .isEqualTo(100);
        assertThat(study("status,sex,age,Pension at 5 April 2019;P,M,70,100").problem())
                .contains("another date");
    }

    @Test
    void aPensionThatIsNeverRevaluedIsTheSameAtLeaving() {
        assertThat(pensions(study("status,sex,age,Benefit at termination;D,M,50,100", "columns: { pension: 4 }")))
                .isEqualTo(100);
    }

    @Test
    void onlyAKeyForTheColumnItselfOverrulesItsHeading() {
        String file = "status,sex,age,Annual pension;P,M,70,100";

        assertThat(study(file, "frequency: monthly").problem()).contains("differs from a heading's");
        assertThat(pensions(study(file, "frequency: { Annual pension: monthly }, unit: 10")))
                .isEqualTo(12_000);
    }

    @Test
    void anAbsurdAverageIsAWarningOnlyInACurrencyThatMakesItSo() {
        String file = "status,sex,age,pension;P,M,70,12;P,M,71,14";

        assertThat(warnings(study(file).set("currency=GBP")))
                .extracting(Warning::code)
                .containsExactly("member_amounts");
        assertThat(warnings(study(file))).isEmpty();
        assertThat(report(study(file))).contains("2 pensioner", "on average 13.00");
    }

    @Test
    void aCommaAfterADollarSignMarksThousands() {
        assertThat(pensions(study("status\tsex\tage\tpension;P\tM\t70\t$  12,053")))
                .isEqualTo(12_053);
    }

    @Test
    void serviceThatEarnsNothingIsAWarning() {
        assertThat(warnings(study("status,sex,age,salary,service,pension;A,M,50,,15,0;P,F,70,,,900")))
                .singleElement()
                .asString()
                .contains("valued at nothing: line 2");
    }

    @Test
    void partTimeHoursStopTheRunUntilTheStudySaysWhatTheSalaryIs() {
        String file = "status,sex,age,Salary,Service,Part-time %;A,F,50,40000,10,50;A,F,50,30000,10,100",
                answer = "columns: { part_time: 'Part-time %' }";

        assertThat(study(file).problem()).contains(answer);
        assertThat(groups(study(file, answer))).singleElement().satisfies(group -> {
            assertThat(group.salaries()).isEqualTo(50_000);
            assertThat(group.totalPension()).isCloseTo(70_000 * 10 / 50.0, within(1e-6));
        });
        assertThat(pensions(study(file.replace(",50;", ",100;")))).isCloseTo(14_000, within(1e-6));
    }

    @Test
    void aPeriodTypedInACellIsToBeMovedAndNotDropped() {
        assertThat(study("status,sex,age,Pension;P,M,70,£1300 pm").problem()).contains("say which in its heading");
    }
}
