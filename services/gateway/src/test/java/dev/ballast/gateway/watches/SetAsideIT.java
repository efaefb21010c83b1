package dev.ballast.gateway.watches;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.gateway.runs.GatewayReplica;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Yields are 4% on 3 January. */
class SetAsideIT {
    private final WatchedScheme watch = WatchedScheme.start(new GatewayReplica(), "rates");

    @BeforeEach
    void aCalmDay() {
        watch.publish(3, 0.04);
    }

    @Test
    void aWatchSaysThatACrisisIsBeingSetAsideUntilItsFirstDayIsConfirmed() {
        IntStream.of(4, 5, 30, 55).forEach(day -> watch.publish(day, 0.08));

        assertThat(watch.days()).containsExactly(3);
        assertThat(watch.describe().notice())
                .startsWith("These figures may be out of date. 4 newer snapshots were set aside")
                .contains("has moved by 4.00 points from 2022-01-03", "--confirm 2022-01-04");

        watch.receive(4, WatchedScheme.curve(0.08) + ", \"confirmed\": true");
        watch.catchUp();

        assertThat(watch.days()).containsExactly(3, 4, 5, 30, 55);
        assertThat(watch.describe().notice()).isNull();
    }

    @Test
    void aWrongCurveIsOvertakenByALaterCurveAndNotByLevelsAlone() {
        watch.publish(4, 0.4);
        watch.receive(5, "\"levels\": {\"equity\": 100}");
        watch.catchUp();
        assertThat(watch.describe().notice()).contains("A newer snapshot was set aside, for 2022-01-04");

        watch.publish(6, 0.04);
        assertThat(watch.describe().notice()).isNull();
    }

    @Test
    void oneThatIsUnreadableOrInTheFutureIsMentionedUntilAnotherIsAccepted() {
        watch.receive(4, "\"curves\": 4");
        assertThat(watch.describe().notice()).contains("set aside as unreadable");

        watch.publish(100_000, 0.04);
        assertThat(watch.describe().notice()).contains("in the future");

        watch.publish(5, 0.04);
        assertThat(watch.describe().notice()).isNull();
    }

    @Test
    void oneFromBeforeTheNewestValuationIsNotMentioned() {
        assertThat(watch.publish(2, 0.08)).isEqualTo(Receipt.Status.SET_ASIDE);

        assertThat(watch.describe().notice()).isNull();
    }
}
