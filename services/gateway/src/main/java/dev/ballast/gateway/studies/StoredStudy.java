package dev.ballast.gateway.studies;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A study as the API describes it. Its id is the hash of its content, so submitting it again changes nothing. */
public record StoredStudy(
        String id,
        String name,
        @Nullable LocalDate valuationDate,
        int scenarios,
        int years,
        int strategies,
        Instant submitted) {}
