package dev.ballast.gateway.watches;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.ballast.domain.watch.DatedValuation;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study that follows a feed, as the API describes it.
 *
 * @param status starting, watching, stopped or failed
 * @param baseRun the study's run on its own valuation date
 * @param latest the newest valuation, once there is one
 */
public record Watch(
        UUID id,
        String study,
        String studyName,
        String feed,
        String status,
        @Nullable String failure,
        UUID baseRun,
        Instant created,
        @Nullable Point latest) {
    /**
     * One valuation in a watch's history.
     *
     * @param run the simulation from it, unless that was skipped for a newer one
     */
    public record Point(
            DatedValuation valuation,
            boolean superseded,
            @Nullable UUID run) {}

    /** A trigger that was crossed on a date, and the figure that crossed it. */
    public record Alert(UUID watch, String trigger, LocalDate date, double value) {}

    @JsonIgnore
    public boolean isLive() {
        return status.equals("starting") || status.equals("watching");
    }
}
