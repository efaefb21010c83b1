package dev.ballast.scenario.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Set;

/** An economy in the form that generates scenarios. */
interface ScenarioModel {
    /** Returns exactly the wanted series. Their values must not depend on which others are wanted. */
    Paths simulate(Shocks shocks, int years, Set<Series> wanted);
}
