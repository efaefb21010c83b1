package dev.ballast.domain.batch;

import dev.ballast.domain.Require;
import java.util.List;

/**
 * A range of scenarios under a range of strategies. Both are numbered from zero.
 *
 * @param variation 0 for the study itself, and then its variations from 1
 */
public record Batch(int index, int variation, int firstScenario, int scenarios, int firstStrategy, int strategies) {
    public Batch {
        Require.that(
                index >= 0
                        && variation >= 0
                        && firstScenario >= 0
                        && scenarios > 0
                        && firstStrategy >= 0
                        && strategies > 0,
                "The batch is empty or out of range.",
                "Take batches from the study's plan.");
    }

    public Batch(int index, int firstScenario, int scenarios, int firstStrategy, int strategies) {
        this(index, 0, firstScenario, scenarios, firstStrategy, strategies);
    }

    /** Whether it is the one of its variation that carries the figures which need no scenarios. */
    public boolean isFirst() {
        return firstScenario == 0 && firstStrategy == 0;
    }

    /** Whichever it belongs to, of something made for the study and the same for each variation. */
    public <T> T owner(T own, List<T> ofVariations) {
        return variation == 0 ? own : ofVariations.get(variation - 1);
    }
}
