package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.study.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Titles, notes and remarks among member data. */
class MemberNotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Figures for the last month;status,sex,age,Pension;P,M,70,900          | a title or the sheet's name speaks of a period
            status,sex,age,Pension;P,M,70,900;;Roe's must be multiplied by 12     | line 4 speaks of multiplying
            status,sex,age,Pension;P,M,70,900;;Roe's pension excludes the GMP     | line 4 speaks of something that is left out
            status,sex,age,Pension;P,M,70,900;;* Roe died in May                  | line 4 speaks of deaths or exits
            status,sex,age,Pension;P,M,70,900;;Roe transferred out                | line 4 speaks of deaths or exits
            status,sex,age,Pension;P,M,70,900;;Roe's pension is a guess           | line 4 speaks of the amounts
            status,sex,age,Pension,Comments;P,M,70,900,Roe gave a monthly figure  | shorter than a year in line 2
            status,sex,age,Pension,Comments;P,M,70,900,Told that Roe has died     | deaths or exits in line 2
            """)
    void aNoteThatNothingActsOnIsOneWarningThatDoesNotQuoteIt(String file, String words) {
        assertThat(warnings(study(file)))
                .singleElement()
                .asString()
                .contains("member_notes", words)
                .doesNotContain("Roe");
    }

    @Test
    void aNoteThatTheStudyHasAnsweredIsNoWarning() {
        assertThat(warnings(study("status,sex,age,Pension;P,M,70,900;;To be multiplied by 12", "frequency: monthly")))
                .isEmpty();
        assertThat(warnings(study(
                        "status,sex,age,Pension;P,M,70,900;D,M,71,20;;D = deceased",
                        "codes: { status: { D: exclude } }")))
                .isEmpty();
    }

    @Test
    void everyRemarkOfADeathIsListedAtOnce() {
        assertThat(study(
                                "status,sex,age,Pension,Remarks;P,M,70,1,RIP;P,M,71,2,Dec'd;P,M,72,3,Has passed away;P,M,73,4,Moved")
                        .problem())
                .contains("3 rows, at lines 2-4");
    }

    @Test
    void aCountOfRecordsThatTheRowsFallShortOfIsAWarning() {
        assertThat(warnings(study("status,sex,age,Pension;P,M,70,900;P,M,71,900;Record count: 9")))
                .extracting(Warning::code)
                .containsExactly("member_totals");
    }
}
