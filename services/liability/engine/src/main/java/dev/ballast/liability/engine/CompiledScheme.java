package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;

/** A scheme with everything worked out that does not depend on the scenario. */
interface CompiledScheme {
    /** Returns every series that the scheme's definition says it provides. */
    Paths project(Paths economy, int years, int scenarios);
}
