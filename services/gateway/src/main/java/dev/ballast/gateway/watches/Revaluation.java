package dev.ballast.gateway.watches;

import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Trigger;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What brings a watch up to date, worked out and not yet written.
 *
 * @param from the first date of the history that has changed, if any has
 * @param points oldest first. They replace the history from that date
 * @param handover empty while a simulation is still under way
 */
record Revaluation(
        WatchState.Seen seen,
        LocalDate coversUntil,
        Optional<LocalDate> from,
        List<FundingHistory.Point> points,
        List<Trigger> triggers,
        Optional<Handover> handover) {

    /**
     * From one simulation to the next.
     *
     * @param lag from its snapshot to its result, if one has just completed
     * @param next the study as of the newest valuation, unless that has been simulated
     */
    record Handover(Optional<Duration> lag, Optional<Study> next) {}
}
