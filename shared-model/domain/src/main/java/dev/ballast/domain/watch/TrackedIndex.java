package dev.ballast.domain.watch;

import dev.ballast.domain.exposure.IndexHistory;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A price index as a watch knows it: published as far as its last reading, and estimated since.
 *
 * @param reading null until a level has been published
 */
public record TrackedIndex(IndexHistory history, @Nullable Reading reading) {

    /**
     * A published level.
     *
     * @param date when it was news
     * @param lastSeen the date of the last snapshot that gave it
     * @param index what it stands for, where the index is 1 on the valuation date
     */
    public record Reading(LocalDate date, LocalDate lastSeen, double level, double index) {}
}
