package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.TWO_TRANCHES;
import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.domain.members.MemberGroup;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pensions that are divided between rows or columns. */
class MemberTranchesTest {
    @Test
    void aRowForEachTrancheIsOneHeadWithOneSalary() {
        String file =
                "id,status,sex,age,salary,tranche,service;1,A,F,50,40000,Old,8;2,A,F,50,20000,New,5;1,A,F,50,40000,New,10";

        assertThat(groups(study(file).set(TWO_TRANCHES)))
                .extracting(
                        MemberGroup::count,
                        MemberGroup::salaries,
                        group -> group.life().service(),
                        MemberGroup::pensions)
                .containsExactly(
                        tuple(1.0, 40_000.0, 18, List.of(4000.0, 8000.0)),
                        tuple(1.0, 20_000.0, 5, List.of(0.0, 2000.0)));
        assertThat(study(file.replace("New,10", "New,8")).set(TWO_TRANCHES).problem())
                .contains("may be their total");
        assertThat(study(file.replace("40000,New", "41000,New"))
                        .set(TWO_TRANCHES)
                        .problem())
                .contains("differs from line 2");
        assertThat(study(file.replace("Old", "GMP")).set(TWO_TRANCHES).problem())
                .contains("codes: { tranche: { GMP: old } }");
    }

    @Test
    void aTotalThatTheTranchesDoNotMakeUpIsAQuestion() {
        String file = "status,sex,age,Pension,Pension old;P,M,70,900,100", answer = "columns: { pension_new: Pension }";

        assertThat(study(file).set(TWO_TRANCHES).problem()).contains(answer);
        assertThat(groups(study(file, answer).set(TWO_TRANCHES)).get(0).pensions())
                .containsExactly(100.0, 900.0);
    }

    @Test
    void aRowThatGivesOnlyATrancheCarriesOnTheMemberAbove() {
        String file =
                "id,status,sex,age,tranche,pension,Date of death;1,P,F,70,Old,100,;,,,,New,200,;2,P,M,71,Old,1,2020-01-31;,,,,New,2,;3,D,M,50,New,30,";

        assertThat(groups(study(file).set(TWO_TRANCHES)))
                .extracting(MemberGroup::count, MemberGroup::pensions)
                .containsExactlyInAnyOrder(tuple(1.0, List.of(100.0, 200.0)), tuple(1.0, List.of(0.0, 30.0)));
    }

    @Test
    void rowsThatAreNoPartOfAPensionCanBeExcluded() {
        String file = "id,status,sex,age,Element,pension;1,P,F,70,Own,100;1,P,F,70,Spouse,50",
                named = "columns: { tranche: Element }",
                answer = "codes: { tranche: { Spouse: exclude } }";

        assertThat(study(file).problem()).contains(named).doesNotContain("one_member");
        assertThat(study(file, named).problem()).contains(answer);
        assertThat(pensions(study(file, named + ", " + answer))).isEqualTo(100);
    }

    @Test
    void rowsForOtherDatesAreNotTakenForTranches() {
        String file = "Extract,id,status,sex,age,pension;2025-03-31,1,P,F,70,100;2026-03-31,1,P,F,70,103",
                answer = "where: { Extract: 2026-03-31 }";

        assertThat(study(file).problem()).contains(answer).doesNotContain("columns:", "one_member");
        assertThat(pensions(study(file, answer))).isEqualTo(103);
        assertThat(warnings(study(file, answer))).isEmpty();
        assertThat(study(file.replace("Extract", "Pay date"), answer.replace("Extract", "Pay date"))
                        .problem())
                .contains("one pay run");
    }
}
