package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.ballast.domain.watch.DatedValuation;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study that follows a feed, as the API describes it.
 *
 * @param status starting, watching, expired, stopped or failed
 * @param baseRun the study's run on its own valuation date
 * @param coversUntil the last date that its study can value, once that is known
 * @param notice what someone should know or do about it, such as that it is about to expire
 * @param earlierStudies those that it followed before it was continued, oldest first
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
        @Nullable LocalDate coversUntil,
        @Nullable String notice,
        List<Earlier> earlierStudies,
        @Nullable Point latest) {
    public Watch {
        // A 0.1 server sends none.
        earlierStudies = List.copyOf(requireNonNullElse(earlierStudies, List.of()));
    }

    /**
     * A study that the watch has moved on from.
     *
     * @param until the valuation date of the one that took over
     */
    public record Earlier(String study, UUID baseRun, LocalDate until) {}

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
        return List.of("starting", "watching", "expired").contains(status);
    }
}
