package dev.ballast.scenario.engine;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.economy.JointReturns;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.SmithSouthall;
import dev.ballast.domain.economy.Vasicek;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Generates a study's scenarios. Safe to share between threads. */
public final class ScenarioEngine {
    private final ScenarioModel model;
    private final Simulation simulation;
    private final int group;
    private final Set<Series> wanted;
    private final Optional<MortalityModel> mortality;
    private final List<ScenarioEngine> variations;

    public ScenarioEngine(Study study) {
        this(study, study.scenarioSeries());
    }

    /** With other series than those that the study itself needs. */
    public ScenarioEngine(Study study, Set<Series> wanted) {
        model = modelOf(study.model().economy());
        simulation = study.model().simulation();
        group = BatchPlan.group(study);
        this.wanted = wanted.stream()
                .filter(series -> !MortalityRisk.SERIES.contains(series))
                .collect(toSet());
        mortality = Optional.ofNullable(study.model().mortalityRisk())
                .filter(unused -> wanted.contains(MortalityRisk.TREND))
                .map(MortalityModel::new);
        variations =
                study.workflow().variations().stream().map(ScenarioEngine::new).toList();
    }

    public ScenarioBatch generate(Batch batch) {
        return batch.owner(this, variations).generateOwn(batch);
    }

    private ScenarioBatch generateOwn(Batch batch) {
        Shocks shocks =
                new Shocks(simulation.seed(), batch.firstScenario(), batch.scenarios(), simulation.sampling(), group);
        Paths economy = model.simulate(shocks, simulation.years(), wanted)
                .requireFinite("Check the economy's parameters: they make it explode.");
        return new ScenarioBatch(
                batch,
                mortality
                        .map(deaths -> economy.with(
                                deaths.simulate(shocks.apart(Shocks.Purpose.MORTALITY), simulation.years())))
                        .orElse(economy),
                batch.isFirst() ? model.checks(simulation.seed()) : List.of());
    }

    private static ScenarioModel modelOf(Economy economy) {
        if (economy instanceof Wilkie wilkie) {
            return new WilkieModel(wilkie);
        }
        if (economy instanceof SmithSouthall pricing) {
            return new SmithSouthallModel(pricing);
        }
        if (economy instanceof JointReturns returns) {
            return new JointReturnsModel(returns);
        }
        if (economy instanceof DurationEconomy durations) {
            return new JointReturnsModel(durations.asJointReturns());
        }
        if (economy instanceof Vasicek monthly) {
            return new VasicekModel(monthly);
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
