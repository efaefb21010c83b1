package dev.ballast.scenario.engine;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.Set;

/** Generates a study's scenarios. Safe to share between threads. */
public final class ScenarioEngine {
    private final ScenarioModel model;
    private final Simulation simulation;
    private final Set<Series> wanted;

    public ScenarioEngine(Study study) {
        this(study, study.scenarioSeries());
    }

    /** With other series than those that the study itself needs. */
    public ScenarioEngine(Study study, Set<Series> wanted) {
        model = modelOf(study.economy());
        simulation = study.simulation();
        this.wanted = wanted;
    }

    public ScenarioBatch generate(Batch batch) {
        Shocks shocks = new Shocks(simulation.seed(), batch.firstScenario(), batch.scenarios());
        Paths paths = model.simulate(shocks, simulation.years(), wanted);
        return new ScenarioBatch(
                batch,
                paths.requireFinite("Check the economy's parameters: they make it explode."),
                batch.index() == 0 ? model.checks(simulation.seed()) : List.of());
    }

    private static ScenarioModel modelOf(Economy economy) {
        if (economy instanceof Wilkie wilkie) {
            return new WilkieModel(wilkie);
        }
        if (economy instanceof Market market) {
            return new MarketModel(market);
        }
        if (economy instanceof History history) {
            return new HistoryModel(history);
        }
        if (economy instanceof ImportedScenarios imported) {
            return new ImportedModel(imported);
        }
        throw new IllegalArgumentException("No model for " + economy.getClass());
    }
}
