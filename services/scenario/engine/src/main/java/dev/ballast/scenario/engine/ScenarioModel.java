package dev.ballast.scenario.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import java.util.List;
import java.util.Set;

/** An economy in the form that generates scenarios. */
interface ScenarioModel {
    /** Returns exactly the wanted series. Their values must not depend on which others are wanted. */
    Paths simulate(Shocks shocks, int years, Set<Series> wanted);

    /** How well the model meets whatever it claims of itself. */
    default List<ModelCheck> checks(long seed) {
        return List.of();
    }
}
