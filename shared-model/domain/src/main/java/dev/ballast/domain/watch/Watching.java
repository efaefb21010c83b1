package dev.ballast.domain.watch;

import dev.ballast.domain.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a study is followed as the market moves.
 *
 * @param feed the snapshots to follow, or null for those named after its currency
 * @param book the actuals to use in place of estimates, or null for none
 * @param strategy the one that the fund really follows, or null for the first in focus, or else the first
 */
public record Watching(
        @Nullable String feed,
        @Nullable String book,
        @Nullable String strategy,
        List<Trigger> triggers,
        Rebalancing rebalancing) {
    public static final Watching USUAL = new Watching(null, null, null, List.of(), Rebalancing.USUAL);

    /** After this many years the membership is too stale, and a new valuation is needed. */
    public static final int YEARS = 4;

    public Watching {
        triggers = List.copyOf(triggers);
    }

    /** With another's feed, book and triggers, wherever it has none. */
    public Watching orElse(Watching other) {
        return new Watching(
                feed == null ? other.feed : feed,
                book == null ? other.book : book,
                strategy,
                triggers.isEmpty() ? other.triggers : triggers,
                rebalancing);
    }

    public static String feedName(String name) {
        Require.that(
                isFeedName(name),
                "That is not a feed's name.",
                "Use up to 64 letters, digits, hyphens and underscores.");
        return name;
    }

    public static boolean isFeedName(String name) {
        return name.matches("\\w[\\w.-]{0,63}");
    }
}
