package dev.ballast.gateway.watches;

import dev.ballast.domain.market.JumpLimit;
import dev.ballast.domain.market.Snapshot;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a snapshot is to be believed. */
record SnapshotCheck(JumpLimit limit) {
    /** For one that its publisher has confirmed. */
    static final SnapshotCheck ANY_MOVE = new SnapshotCheck(JumpLimit.NONE);

    /**
     * A correction is judged by the days around it, and not by the figures that it corrects.
     *
     * @param nearest what its feed has, nearest first
     * @param openings the markets of the studies that watch the feed, which stand in for any part that the feed has yet to carry
     */
    Optional<String> objection(Snapshot snapshot, List<Snapshot> nearest, List<Snapshot> openings) {
        if (snapshot.date().isAfter(LocalDate.now(ZoneOffset.UTC).plusDays(1))) {
            return Optional.of("Its date is in the future.");
        }
        List<Snapshot> otherDays = nearest.stream()
                .filter(other -> !other.date().equals(snapshot.date()))
                .toList();
        return Stream.concat(openings.stream(), nearest.stream())
                .findFirst()
                .filter(other -> !other.currency().equals(snapshot.currency()))
                .map(other -> "It is in " + snapshot.currency() + ", and " + other.currency() + " is expected.")
                .or(() -> limit.objection(snapshot, otherDays))
                .or(() -> limit.doubled()
                        .objection(
                                snapshot,
                                Stream.concat(otherDays.stream(), openings.stream())
                                        .toList()));
    }
}
