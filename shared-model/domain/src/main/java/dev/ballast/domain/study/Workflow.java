package dev.ballast.domain.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.search.Search;
import dev.ballast.domain.watch.Roll;
import dev.ballast.domain.watch.Watching;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a study goes beyond one run of its own strategies.
 *
 * @param search null unless more strategies are to be found
 * @param variations the same strategies under other assumptions, each under the variation's name
 * @param watch null unless it is to follow the market
 * @param roll null unless it is a watch's rerun on a later date
 */
public record Workflow(
        @Nullable Search search,
        List<Study> variations,
        @Nullable Watching watch,
        @Nullable Roll roll) {
    public static final Workflow ONE_RUN = new Workflow(null, List.of(), null, null);

    public Workflow {
        variations = List.copyOf(variations);
        Require.that(
                search == null || variations.isEmpty(),
                "A search is made under one set of assumptions.",
                "List its answer as a strategy, in a study with the variations.");
    }

    /** Whole years since the scheme's own valuation date: 0, except in a watch's rerun. */
    public int elapsedYears() {
        return roll == null ? 0 : roll.years();
    }

    Workflow withSearch(@Nullable Search other) {
        return new Workflow(other, variations, watch, roll);
    }

    Workflow withVariations(List<Study> others) {
        return new Workflow(search, others, watch, roll);
    }

    Workflow with(Roll since) {
        return new Workflow(search, variations, watch, since);
    }
}
