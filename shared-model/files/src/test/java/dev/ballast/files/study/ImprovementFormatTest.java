package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.study.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables here, a slash ends a line. */
class ImprovementFormatTest {
    /** For men aged 61, mortality falls by 2% in 2021, 3% in 2022, and 4% in each year after. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,year,rate/60,2021,0.01/60,2022,0.01/60,2023,0.01/61,2021,0.02/61,2022,0.03/61,2023,0.04 |
            Year,Age,Improvement (%)/2023+,60,1/2023+,61,4/2022,60,1/2022,61,3/2021,60,1/2021,61,2 |
            sex,age,year,rate/F,61,2021,0.01/F,61,2022,0.01/M,61,2021,0.02/M,61,2022,0.03/M,61,2023,0.04 |
            year,age,Female,Male/2021,61,0.01,0.02/2022,61,0.01,0.03/2023,61,0.01,0.04 |
            year,age,Low,High/2021,61,0.01,0.02/2022,61,0.01,0.03/2023,61,0.01,0.04 | , column: High
            basis,year,age,rate/Low,2021,61,0.01/Low,2022,61,0.01/High,2021,61,0.02/High,2022,61,0.03/High,2023,61,0.04 | , table: High
            Year,60,61/2021,0.01,0.02/2022,0.01,0.03/2023,0.01,0.04 | , heading_rows: 1, columns: { year: Year }
            Sex,Age,2021,2022,2023/F,60,0.01,0.01,0.01/F,61,0.01,0.01,0.01/M,60,0.01,0.01,0.01/M,61,0.02,0.03,0.04 |
            Calendar year,Improvement/2021,2%/2022,3%/2023,4% |
            Age,2020,2021,2022,2023/60,1,1,1,1/61,1,0.98,0.9506,0.912576 | , sign: cumulative
            Age,2021,2022,2023/60,1,1,1/61,0.98,0.9506,0.912576 | , sign: cumulative
            Age,2024,2023,2022,2021/60,0.01,0.01,0.01,0.01/61,0.04,0.04,0.03,0.02 |
            ,Female,,Male,/Age,2021,2023,2021,2023/60,0.01,0.01,0.01,0.01/61,0.01,0.01,0.02,0.04 |
            Age,X2021,X2022,X2023/60,0.01,0.01,0.01/61,0.02,0.03,0.04 |
            Age,2020-2021,2021-2022,2022-2023/60,0.01,0.01,0.01/61,0.02,0.03,0.04 |
            Age,2021,2022,Ultimate/60,0.01,0.01,0.01/61,0.02,0.03,0.04 |
            Age,2021,2023/60,0.01,0.01/61,0.02,0.04 |
            Age,Female 2021,Female 2023,Male 2021,Male 2023/60,0.01,0.01,0.01,0.01/61,0.01,0.01,0.02,0.04 |
            """)
    void oneScaleReadsTheSameInEveryLayout(String lines, String keys) {
        assertThat(forMen(improved(lines, keys)).factor(61, 2024)).isCloseTo(0.98 * 0.97 * 0.96 * 0.96, within(1e-15));
    }

    @Test
    void aRateForAPeriodHoldsThroughoutIt() {
        assertThat(forMen(improved("Age,2021-2022,2023-2025/60,0.01,0.01/61,0.02,0.04", ""))
                        .factor(61, 2023))
                .isCloseTo(0.98 * 0.98 * 0.96, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cohort,age,rate/1960,61,0.02/1961,61,0.03 | years of birth
            age,year,rate/61,2021,0.02/61,soon,0.03 | not a calendar year
            age,year,rate/60,2021,0.02/61,2021,0.02/61,2022,0.03 | fewer ages
            Age,Model 2021,Model 2022/60,0.01,0.01/61,0.02,0.03 | column: Model 2021
            Age,2021,2022/60,0.005,0.005/70,0.015,0.014/80,0.04,0.04/90,0.13,0.12 | as death rates do
            """)
    void aDoubtfulScaleIsRefused(String lines, String cause) {
        assertThat(improved(lines, "").problem()).contains(cause);
    }

    @Test
    void aScaleThatStartsAfterTheTablesYearIsWarnedOf() {
        assertThat(improved("Age,2024,2025/60,0.01,0.01/61,0.01,0.01", "")
                        .read()
                        .provenance()
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("scale_starts_late");
    }

    private static StudyText improved(String lines, String keys) {
        return MemberStudy.of("status,sex,age,pension\npensioner,M,70,1000\n")
                .set("scheme.bases.funding.mortality={ makeham: {}, improvement: { file: scale.csv, base_year: 2020"
                        + (keys == null ? "" : keys) + " } }")
                .file("scale.csv", lines.replace('/', '\n'));
    }

    private static Improvement forMen(StudyText study) {
        return MemberStudy.scheme(study)
                .funding()
                .demographic()
                .mortality()
                .pensioners()
                .male()
                .improvement();
    }
}
