package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.result.Figure;
import java.util.List;

/** A scheme with everything worked out that does not depend on the scenario. Safe to share between threads. */
public interface CompiledScheme {
    /** Returns every series that the scheme's definition says it provides. */
    Paths project(Paths economy, int years, int scenarios);

    /** Any figures of the opening valuation beyond the liability itself. */
    default List<Figure> valuation(double assets) {
        return List.of();
    }
}
