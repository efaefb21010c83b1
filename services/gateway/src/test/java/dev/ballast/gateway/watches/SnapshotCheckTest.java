package dev.ballast.gateway.watches;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.market.JumpLimit;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SnapshotCheckTest {
    private static final LocalDate DAY = LocalDate.of(2022, 1, 10);

    private final SnapshotCheck check = new SnapshotCheck(new JumpLimit(0.02, 2));

    @Test
    void aRateMayMoveTwoPointsFromTheNearestDay() {
        List<Snapshot> feed = List.of(curve("USD", DAY.minusDays(1), 0.04), curve("USD", DAY.minusDays(2), 0.06));

        assertThat(check.objection(curve("USD", DAY, 0.059), feed, List.of())).isEmpty();
        assertThat(check.objection(curve("USD", DAY, 0.061), feed, List.of()))
                .contains("The nominal curve has moved by 2.10 points from 2022-01-09, and the limit is 2.00.");
    }

    @Test
    void aCorrectionIsNotHeldToTheFiguresThatItCorrects() {
        List<Snapshot> feed = List.of(curve("USD", DAY, 0.055), curve("USD", DAY.minusDays(1), 0.04));

        assertThat(check.objection(curve("USD", DAY, 0.025), feed, List.of())).isEmpty();
    }

    @Test
    void aFeedsFirstCurveMayBeTwiceAsFarFromAStudysOwn() {
        List<Snapshot> openings = List.of(curve("USD", DAY.minusDays(10), 0.04));

        assertThat(check.objection(curve("USD", DAY, 0.079), List.of(), openings))
                .isEmpty();
        assertThat(check.objection(curve("USD", DAY, 0.081), List.of(), openings)
                        .orElseThrow())
                .endsWith("the limit is 4.00.");
    }

    @Test
    void aWatchedStudysCurrencyOutranksTheFeeds() {
        assertThat(check.objection(
                        curve("EUR", DAY, 0.04),
                        List.of(curve("EUR", DAY.minusDays(1), 0.04)),
                        List.of(curve("USD", DAY.minusDays(10), 0.04))))
                .contains("It is in EUR, and USD is expected.");
    }

    @Test
    void itMayAlreadyBeTomorrowSomewhereButNoLater() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);

        assertThat(check.objection(curve("USD", today.plusDays(1), 0.04), List.of(), List.of()))
                .isEmpty();
        assertThat(check.objection(curve("USD", today.plusDays(3), 0.04), List.of(), List.of()))
                .contains("Its date is in the future.");
    }

    private static Snapshot curve(String currency, LocalDate date, double rate) {
        return new Snapshot(currency, date, Map.of(Snapshot.NOMINAL, YieldCurve.flat(rate)), Map.of(), Map.of());
    }
}
