package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.report;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that each stand for several members. */
class MemberGroupsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status,sex,age,count,Pension;P,M,60,2,2100;P,M,70,40,39000;P,M,80,15,14000;P,M,90,3,2500 | 57600
            status,sex,age,count,Pension;P,M,60,2,2100;P,M,70,4,1900;Total,,,6,4000                  | 4000
            status,sex,age,count,Pension;P,M,70,400,3900000                                          | 3900000
            """)
    void amountsThatLookLikeTotalsAreNotMultipliedByTheirCounts(String file, double total) {
        assertThat(study(file).set("currency=GBP").problem()).contains("amounts: total");
        assertThat(pensions(study(file, "amounts: total").set("currency=GBP"))).isCloseTo(total, within(1e-6));
    }

    @Test
    void amountsThatDoNotFollowTheirCountsAreForEachMember() {
        StudyText study = study("status,sex,age,count,Pension;P,M,60,2,1050;P,M,70,40,1200;P,M,80,15,900;P,M,90,3,800");

        assertThat(pensions(study)).isEqualTo(2100 + 48_000 + 13_500 + 2400);
        assertThat(report(study)).contains("each of a row's members");
    }

    @Test
    void namingACountSaysWhatTheAmountsAreFor() {
        String file = "status,sex,age,Number,Pension;P,M,70,12,1200;P,M,71,8,900",
                answer = "columns: { count: Number }, amounts: total";

        assertThat(study(file).problem()).contains(answer);
        assertThat(pensions(study(file, answer))).isCloseTo(2100, within(1e-6));
        assertThat(warnings(study(file, "columns: { count: Number }")))
                .singleElement()
                .asString()
                .contains("Set amounts");
    }

    @Test
    void oneTableMayHoldBothTheCountsAndTheSalariesOfAGrid() {
        StudyText study = study(
                "Item,Band,0-4,5-9;Count,25-29,10,4;Monthly pay,,2500,5000;Count,30-34,0,1;Monthly pay,,0,10000",
                "female_share: 1, where: { Item: Count }, salaries: { file: members.csv, where: { Item: Monthly pay } }");

        assertThat(pensions(study)).isCloseTo(12 * (10 * 2500 * 2 + 4 * 5000 * 7 + 10_000 * 7) / 50.0, within(1e-6));
    }
}
