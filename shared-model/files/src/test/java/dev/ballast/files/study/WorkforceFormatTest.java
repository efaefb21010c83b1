package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.MemberScheme;
import org.junit.jupiter.api.Test;

class WorkforceFormatTest {
    /** A steady workforce of ten aged 63 and ten aged 64, half of whom quit at 63. */
    @Test
    void aWorkforcesMembersAreThoseOfItsHistory() {
        MemberScheme scheme = (MemberScheme) ExampleStudies.read(
                        "diversification", "simulation.years=5", "report=", "decisions=", """
                scheme={ kind: workforce, opened: 2004, head_count: { male: { 63: 10, 64: 10 }, female: { 0: 0 } }, pay: { 60: 6000 }, quit_rate: 50%, past_inflation: 0,
                increases: { 2005: 10% }, bases: { funding: { discount: 0, inflation: 0, mortality: { values: { 0: 0, 100: 0 } } } } }""".replace('\n', ' '))
                .model()
                .scheme();

        assertThat(scheme.members())
                .extracting(
                        group -> group.life().status(),
                        group -> group.life().age(),
                        MemberGroup::count,
                        group -> Math.round(group.totalPension()))
                .containsExactly(
                        tuple(Status.ACTIVE, 63, 10.0, 0L),
                        tuple(Status.ACTIVE, 64, 10.0, 500L),
                        tuple(Status.DEFERRED, 64, 5.0, 500L),
                        tuple(Status.PENSIONER, 65, 15.0, 2000L),
                        tuple(Status.PENSIONER, 66, 15.0, 2100L),
                        tuple(Status.PENSIONER, 67, 10.0, 1000L));
        assertThat(scheme.entrants())
                .extracting(group -> group.life().age(), MemberGroup::count)
                .containsExactly(tuple(63, 10.0), tuple(64, 5.0));
        assertThat(scheme.hasLastingPayroll()).isTrue();
    }

    @Test
    void aBasisWithItsOwnSalaryScaleIsRefusedAtTheBases() {
        assertThatThrownBy(
                        () -> ExampleStudies.read(
                                "diversification",
                                "scheme.bases={ funding: { discount: 0, inflation: 0, salary_scale: 1%, mortality: { values: { 0: 0 } } } }"))
                .hasMessageContainingAll("scheme.bases", "follow from its profiles");
    }
}
