package dev.ballast.runtime;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.events.Topic;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TopicsTest {
    @Test
    void whatNothingWouldSendAgainIsKeptForAFortnightAndTheRestForAnHour() {
        assertThat(Stream.of(Topic.values())
                        .collect(groupingBy(topic -> Topics.settings(topic).get("retention.ms"), toSet())))
                .containsOnlyKeys("1209600000", "3600000")
                .containsEntry("1209600000", Set.of(Topic.FAILURES, Topic.MARKET_DATA, Topic.ALERTS, Topic.FINANCE));
    }

    @Test
    void aDeadLetterHasRoomForTheLargestBatchAndItsHeaders() {
        assertThat(Topics.settings(Topic.FAILURES).get("max.message.bytes"))
                .asInt()
                .isGreaterThan(1 << 20);
    }
}
