package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is alive, their sex and age, and what their survivors get. */
class MemberLivesTest {
    @Test
    void thoseDeadByTheValuationDateAreLeftOutByLine() {
        StudyText study = study(
                "status,sex,age,pension,Date of death;P,M,70,1,2026-03-31;P,M,71,20,;Deceased,M,72,300,2020-01-01;P,M,73,4000,2026-04-01");

        assertThat(pensions(study)).isEqualTo(4020);
        assertThat(warnings(study)).singleElement().asString().contains("lines 2, 4", "survivor", "dead_members");
        assertThat(study("status,sex,age,pension,Date of death;Widow,F,70,1,2020-01-01")
                        .problem())
                .contains("late member's");
    }

    @ParameterizedTest
    @CsvSource({"Survivor %,100,75", "continuation_pct,1.0,0.75", "Spouse pension,100%,75%"})
    void aPensionersOwnShareComesBeforeTheSchemes(String heading, String all, String most) {
        assertThat(groups(study("status,sex,age,pension," + heading + ";P,M,70,1000," + all + ";P,M,71,1000," + most
                        + ";P,M,72,1000,")))
                .extracting(group -> group.spousePensions().get(0))
                .containsExactly(1000.0, 750.0, 500.0);
    }

    @Test
    void aFormOfPaymentIsPutToTheUser() {
        String file = "status,sex,age,pension,Option;P,M,70,1000,75% J&S;P,M,71,1000,Single life",
                answer = "columns: { spouse_share: Option }";

        assertThat(study(file).problem()).contains(answer);
        assertThat(groups(study(file, answer)))
                .extracting(group -> group.spousePensions().get(0))
                .containsExactly(750.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "Geschlecht,Alter,männlich,w",
        "Sexe,Âge,H,Femme",
        "Geslacht,Leeftijd,M,V",
        "Sexo,Edad,H,M",
        "Sexo,Edad,V,M"
    })
    void sexAndAgeAreReadInOtherLanguages(String sex, String age, String man, String woman) {
        assertThat(groups(study("status," + sex + "," + age + ",pension;P," + man + ",70,1;P," + woman + ",71,1")))
                .extracting(group -> group.life().sex(), group -> group.life().age())
                .containsExactly(tuple(Sex.MALE, 70), tuple(Sex.FEMALE, 71));
    }

    @Test
    void aSpousesColumnsAreNeverTakenForTheMembers() {
        MemberGroup group = groups(study("Member,,,,Spouse,;Status,Sex,Age,Pension,Age,Pension;P,M,70,1000,60,800"))
                .get(0);

        assertThat(group.life().age()).isEqualTo(70);
        assertThat(group.pensions()).containsExactly(1000.0);
        assertThat(group.spousePensions()).containsExactly(800.0);
    }

    @Test
    void everyUnknownCodeIsAskedAboutAtOnce() {
        String file = "status,sex,age,pension;7,1,70,1;8,2,71,20;7,2,72,300",
                statuses = "codes: { status: { 7: pensioner, 8: deferred } }";

        assertThat(study(file.replace(",1,7", ",M,7").replace(",2,7", ",F,7")).problem())
                .contains("codes: { status: { 7: STATUS, 8: STATUS } }");
        assertThat(study(file, statuses).problem())
                .contains("codes: { sex: { 1: SEX, 2: SEX }, status: { 7: pensioner, 8: deferred } }");
    }

    @ParameterizedTest
    @CsvSource({"Year of birth,1950,76", "Age next birthday,71,70", "Age at 31/03/2026,70,70"})
    void anAgeIsReadAsItsHeadingSays(String heading, String cell, int age) {
        String role = cell.length() == 4 ? "date_of_birth" : "age";

        assertThat(groups(study(
                                "status,sex," + heading + ",pension;P,M," + cell + ",1",
                                "columns: { " + role + ": 3 }"))
                        .get(0)
                        .life()
                        .age())
                .isEqualTo(age);
    }

    @ParameterizedTest
    @CsvSource({"Age at retirement", "Age at 31/03/2023"})
    void anAgeAtAnotherDateIsRefused(String heading) {
        assertThat(study("status,sex," + heading + ",pension;P,M,60,1", "columns: { age: 3 }")
                        .problem())
                .contains("ages at another date");
    }

    @Test
    void aRetirementDateThatNoTrancheHasGivesTheMembersOwnAge() {
        String file = "status,sex,dob,pension,NRD;D,M,1975-06-20,100,2035-06-20",
                answer = "columns: { retirement_age: NRD }";

        assertThat(study(file).problem()).contains(answer);
        assertThat(groups(study(file, answer)).get(0).life().retirementAge()).isEqualTo(60);
        assertThat(pensions(study(file.replace("2035", "2040")))).isEqualTo(100);
    }
}
