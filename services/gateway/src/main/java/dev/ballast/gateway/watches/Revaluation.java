package dev.ballast.gateway.watches;

import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Trigger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What brings a watch up to date, worked out and not yet written.
 *
 * @param points oldest first. They replace the history from the date of the first
 * @param handover empty while a simulation is still under way
 */
record Revaluation(
        WatchState.Seen seen, List<FundingHistory.Point> points, List<Trigger> triggers, Optional<Handover> handover) {

    /**
     * From one simulation to the next.
     *
     * @param lag from its snapshot to its result, if one has just completed
     * @param next the study as of the newest valuation, unless that has been simulated
     */
    record Handover(Optional<Duration> lag, Optional<Study> next) {}
}
