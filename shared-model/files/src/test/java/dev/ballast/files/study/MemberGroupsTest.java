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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age,Type,0-4,5-9;25-29,Count,10,4;,Average salary,30000,40000;30-34,Count,0,1;,Average salary,0,50000
            Age,,0-4,5-9;25-29,Number,10,4;,Avg pay,30000,40000;30-34,Number,0,1;,Avg pay,0,50000;Total,Number,10,5;,Avg pay,30000,42000
            Age,0-4,5-9,Total;25-29,10,4,14;Average salary,30000,40000,32857;30-34,0,1,1;Average salary,0,50000,50000;Total,10,5,15;Average salary,30000,42000,34000
            """)
    void aGridMayHaveARowOfAverageSalariesUnderEachRowOfCounts(String file) {
        assertThat(pensions(study(file, "female_share: 1")))
                .isCloseTo((10 * 30_000 * 2 + 4 * 40_000 * 7 + 50_000 * 7) / 50.0, within(1e-6));
        assertThat(warnings(study(file, "female_share: 1"))).isEmpty();
    }

    @Test
    void aGridsTotalSalariesAreNotTakenForAverages() {
        String file = "Age,0-4,5-9;25-29,10,4;Total salary,300000,160000;30-34,0,1;Total salary,0,50000";

        assertThat(study(file, "female_share: 1").problem()).contains("amounts: total");
        assertThat(pensions(study(file, "female_share: 1, amounts: total")))
                .isCloseTo((300_000 * 2 + 210_000 * 7) / 50.0, within(1e-6));
    }

    @Test
    void serviceBesideTotalsMayBeATotalToo() {
        String file = "status,sex,age,count,Salary,Total service;A,M,50,2,80000,20";

        assertThat(study(file, "amounts: total").problem()).contains("group_service: total");
        assertThat(pensions(study(file, "amounts: total, group_service: total")))
                .isCloseTo(80_000 * 10 / 50.0, within(1e-6));
    }

    @Test
    void aSecondColumnOfCountsIsNotLeftOut() {
        assertThat(study(
                                "Age,Males,,Females,;,Number,Pension,Number,Pension;70,2,100,3,100;71,4,100,5,100",
                                "status: pensioner, female_share: 0, amounts: each, columns: { count: 2, pension: 3 }, ignore: [5]")
                        .problem())
                .contains("counts more members");
    }
}
