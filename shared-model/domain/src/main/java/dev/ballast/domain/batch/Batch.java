package dev.ballast.domain.batch;

import dev.ballast.domain.Require;

/** A range of scenarios under a range of strategies. Both are numbered from zero. */
public record Batch(int index, int firstScenario, int scenarios, int firstStrategy, int strategies) {
    public Batch {
        Require.that(
                index >= 0 && firstScenario >= 0 && scenarios > 0 && firstStrategy >= 0 && strategies > 0,
                "The batch is empty or out of range.",
                "Take batches from the study's plan.");
    }
}
