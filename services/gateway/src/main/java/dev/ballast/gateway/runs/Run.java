package dev.ballast.gateway.runs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a study, as the API describes it.
 *
 * @param study the study's id
 * @param failure why it failed, if it did
 */
public record Run(
        UUID id,
        String study,
        String studyName,
        @Nullable LocalDate valuationDate,
        Status status,
        int batches,
        int batchesDone,
        Instant submitted,
        @Nullable Instant finished,
        @Nullable String failure) {

    public enum Status {
        RUNNING,
        COMPLETED,
        FAILED,
        CANCELLED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
