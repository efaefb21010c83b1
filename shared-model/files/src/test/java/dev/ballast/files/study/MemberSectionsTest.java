package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.report;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.members.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Something that is written once, for all the rows below it. */
class MemberSectionsTest {
    private static final String MERGED =
            "Status,Sex,Age,Pension;Pensioner,M,70,100;,F,71,200;Deferred,M,50,10;,M,51,20";

    @Test
    void anEmptyStatusUnderAnotherIsAskedAbout() {
        assertThat(study(MERGED).problem()).contains("fill_down: [Status]");
        assertThat(study(MERGED, "status: pensioner").problem()).contains("fill_down: [Status]", "fill_down: []");
        assertThat(deferred(study(MERGED, "status: pensioner, fill_down: [Status]")))
                .isEqualTo(30);
        assertThat(deferred(study(MERGED, "status: pensioner, fill_down: []"))).isEqualTo(10);
    }

    @Test
    void aStatusThatMarksOnlyTheExceptionsNeedsNoQuestion() {
        StudyText study = study("Status,Sex,Age,Pension;,M,70,100;Deferred,M,50,10;,F,71,200", "status: pensioner");

        assertThat(deferred(study)).isEqualTo(10);
        assertThat(report(study)).contains("Status not given");
    }

    @Test
    void anEmptySexUnderAnotherIsAskedAbout() {
        assertThat(study("Sex,Age,Pension;M,70,1;,75,2;F,70,3;,75,4", "status: pensioner, female_share: 0.5")
                        .problem())
                .contains("fill_down: [Sex]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sex,Age,Pension;Pensioners;M,70,100;F,71,200;Deferred members;M,50,10;M,51,20",
                "Sex,Age,Pension;Pensioners;M,70,100;F,71,200;Total,,300;;Deferreds:;M,50,10;M,51,20",
                "Status,Sex,Age,Pension;Pensioners;P,M,70,100;Widow,F,71,200;Deferreds;D,M,50,10;D,M,51,20"
            })
    void labelsThatNameStatusesAreRead(String file) {
        assertThat(deferred(study(file))).isEqualTo(30);
        assertThat(pensions(study(file))).isEqualTo(330);
        assertThat(warnings(study(file))).isEmpty();
    }

    @Test
    void aLabelThatIsNoKnownStatusCanBeGivenOne() {
        String file = "Sex,Age,Pension;Pensioners;M,70,100;F,71,200;Bought out;M,80,10";

        assertThat(study(file).problem()).contains("Bought out: STATUS");
        assertThat(pensions(study(file, "codes: { status: { Bought out: exclude } }")))
                .isEqualTo(300);
    }

    @Test
    void anyOtherLabelIsAskedAbout() {
        String file = "Status,Sex,Age,Pension;P,M,70,100;P,F,71,200;Deaths this year;P,M,80,10";

        assertThat(study(file).problem()).contains("where: { Section label: No label }", "ignore: [Section label]");
        assertThat(pensions(study(file, "where: { Section label: No label }"))).isEqualTo(300);
        assertThat(pensions(study(file, "ignore: [Section label]"))).isEqualTo(310);
    }

    @Test
    void aLabelsPeriodHoldsForItsOwnSectionAlone() {
        String file = "Sex,Age,Pension;Deferreds;M,50,100;F,51,200;Monthly pensioners;M,80,10",
                monthly = "where: { Section label: Monthly pensioners }, status: pensioner";

        assertThat(study(file).problem()).contains("where: { Section label: Monthly pensioners }");
        assertThat(study(file, monthly).problem()).contains("frequency: monthly");
        assertThat(pensions(study(file)
                        .set(
                                "scheme.members=[{ file: members.csv, where: { Section label: Deferreds } }, { file: members.csv, "
                                        + monthly + ", frequency: monthly }]")))
                .isEqualTo(420);
    }

    private static double deferred(StudyText study) {
        return groups(study).stream()
                .filter(group -> group.life().status() == Status.DEFERRED)
                .mapToDouble(group -> group.totalPension())
                .sum();
    }
}
