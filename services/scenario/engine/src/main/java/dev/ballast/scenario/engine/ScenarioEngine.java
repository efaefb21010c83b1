package dev.ballast.scenario.engine;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Study;
import java.util.Set;

/** Generates a study's scenarios. Safe to share between threads. */
public final class ScenarioEngine {
    private final ScenarioModel model;
    private final Simulation simulation;
    private final Set<Series> wanted;

    public ScenarioEngine(Study study) {
        model = modelOf(study.economy());
        simulation = study.simulation();
        wanted = study.scenarioSeries();
    }

    public ScenarioBatch generate(Batch batch) {
        Shocks shocks = new Shocks(simulation.seed(), batch.firstScenario(), batch.scenarios());
        Paths paths = model.simulate(shocks, simulation.years(), wanted);
        return new ScenarioBatch(batch, paths.requireFinite("Check the economy's parameters: they make it explode."));
    }

    private static ScenarioModel modelOf(Economy economy) {
        if (economy instanceof Wilkie wilkie) {
            return new WilkieModel(wilkie);
        }
        throw new IllegalArgumentException("No model for " + economy.getClass());
    }
}
