package dev.ballast.gateway.watches;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of a snapshot. If it could not be read, the date is absent, and so is the feed unless it names one.
 *
 * @param reason why it was set aside, or why a duplicate is not what its date now has
 */
public record Receipt(
        @Nullable String feed,
        @Nullable LocalDate date,
        Status status,
        @Nullable String reason) {
    public enum Status {
        /** It is what its date now has. */
        CURRENT,
        /** A later one has corrected it, or added to it. */
        SUPERSEDED,
        DUPLICATE,
        SET_ASIDE;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
