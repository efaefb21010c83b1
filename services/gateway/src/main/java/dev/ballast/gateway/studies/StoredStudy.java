package dev.ballast.gateway.studies;

import dev.ballast.domain.study.Warning;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study as the API describes it. Its id is the hash of its content, so submitting it again changes nothing.
 *
 * @param warnings only in the answer to a submission
 */
public record StoredStudy(
        String id,
        String name,
        @Nullable LocalDate valuationDate,
        int scenarios,
        int years,
        int strategies,
        Instant submitted,
        @Nullable List<Warning> warnings) {

    public StoredStudy with(List<Warning> found) {
        return new StoredStudy(id, name, valuationDate, scenarios, years, strategies, submitted, found);
    }
}
