package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Simulation;
import dev.ballast.files.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    @Test
    void scenariosAndYearsAreAcceptedUpToTheirLimitsAndNoFurther() {
        assertThat(new StudyText()
                        .set("simulation={ scenarios: 10000000, years: 120 }")
                        .read()
                        .model()
                        .simulation())
                .isEqualTo(new Simulation(10_000_000, 120, 1));
        assertThat(new StudyText()
                        .set("simulation={ scenarios: 1e30, years: 121 }")
                        .problems())
                .extracting(Problem::remedy)
                .containsExactly("Give a whole number from 2 to 10,000,000.", "Give a whole number from 1 to 120.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ a: { from: 0, to: 1, step: 1e-30 } }",
                "{ a: &n { from: 1, to: 9999, step: 1 }, b: *n, c: *n, d: *n, e: *n, f: *n }"
            })
    void aVastGridIsRefusedBeforeItIsBuilt(String grid) {
        assertThat(new StudyText().set("strategies.grid=" + grid).problem()).contains("the limit is 10000");
    }

    @Test
    void strategiesTimesReportYearsAreLimited() {
        StudyText study = new StudyText()
                .replacing("1000", "$assets")
                .set(
                        "strategies.grid.assets={ from: 1, to: 10000, step: 1 }",
                        "simulation.years=7",
                        "report.years=[1, 2, 3, 4, 5, 6, 7]");

        assertThat(study.problem()).contains("past the limit of 60000");
    }

    @Test
    void deepNestingIsRefusedWithoutExhaustingTheStack() {
        assertThat(new StudyText().adding("report: " + "[".repeat(100_000)).problem())
                .contains("line 13", "nested more than 32 deep");
    }

    @Test
    void aliasesThatMultiplyAreRefusedWithoutBeingExpanded() {
        StudyText study = new StudyText().adding("a0: &a0 [x, x]");
        for (int level = 1; level < 25; level++) {
            study.adding("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "x]");
        }

        assertThat(study.problem()).contains("more than 250,000 values");
    }

    @Test
    void aliasesAreCountedAndCannotReferToThemselves() {
        assertThat(new StudyText()
                        .adding("report: [&a x" + ", *a".repeat(1001) + "]")
                        .problem())
                .contains("more than 1000 aliases");
        assertThat(new StudyText().adding("report: &a [*a]").problem()).contains("refers to nothing before it");
    }

    @Test
    void theStudyAndItsFilesAreLimitedInSize() {
        assertThat(new StudyText().adding("#".repeat(Limits.STUDY_BYTES)).problem())
                .contains("limited to 1 MiB");
        assertThat(new StudyText()
                        .file("payments.csv", new byte[Limits.UPLOAD_BYTES])
                        .problem())
                .contains("limit of 256 MiB");
    }

    @Test
    void aFileThatIsWrongInEveryRowIsNotListedToTheEnd() {
        StudyText study = new StudyText().file("payments.csv", "Payments\n1\n" + "-1\n".repeat(150));

        assertThat(study.problems()).hasSize(51).last().asString().contains("There are more problems in this file");
    }
}
