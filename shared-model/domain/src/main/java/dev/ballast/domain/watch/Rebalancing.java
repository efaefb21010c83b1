package dev.ballast.domain.watch;

import dev.ballast.domain.Require;
import java.time.LocalDate;
import java.time.temporal.ChronoField;

/**
 * When a watched fund is traded back to its mix, and its hedge struck afresh.
 *
 * @param tolerance how far a weight or a hedge ratio must have drifted by then
 */
public record Rebalancing(Calendar when, double tolerance) {

    public static final Rebalancing USUAL = new Rebalancing(Calendar.EVERY_SNAPSHOT, 0);

    public enum Calendar {
        EVERY_SNAPSHOT,
        MONTHLY,
        QUARTERLY,
        YEARLY,
        NEVER
    }

    public Rebalancing {
        Require.that(
                when != Calendar.NEVER || tolerance == 0,
                "A fund that never rebalances has no use for a tolerance.",
                "Leave one of them out.");
    }

    /** A calendar's turn falls on the first snapshot of each month, quarter or year. */
    public boolean isDue(LocalDate last, LocalDate today) {
        return switch (when) {
            case EVERY_SNAPSHOT -> true;
            case MONTHLY -> month(today) > month(last);
            case QUARTERLY -> month(today) / 3 > month(last) / 3;
            case YEARLY -> today.getYear() > last.getYear();
            case NEVER -> false;
        };
    }

    private static long month(LocalDate day) {
        return day.getLong(ChronoField.PROLEPTIC_MONTH);
    }
}
