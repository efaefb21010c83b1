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
}
