package dev.ballast.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.fixtures.StudyBuilder;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScenarioEngineTest {
    @Test
    void aScenarioDependsOnlyOnTheSeedAndItsNumber() {
        Study wide = new StudyBuilder().simulating(100, 10).build();
        Study narrow = new StudyBuilder()
                .simulating(5000, 4)
                .strategy(StudyBuilder.spreadPolicy(1, 0.1), false)
                .build();

        Paths all =
                new ScenarioEngine(wide).generate(new Batch(0, 0, 100, 0, 1)).paths();
        Paths some =
                new ScenarioEngine(narrow).generate(new Batch(3, 37, 5, 0, 1)).paths();

        assertThat(some.series()).hasSize(4);
        for (Series series : some.series()) {
            assertThat(some.get(series)[3]).containsExactly(Arrays.copyOfRange(all.get(series)[3], 37, 42));
        }
    }

    @Test
    void anEconomyThatExplodesIsNamedAsTheCause() {
        Study study = new StudyBuilder()
                .economy(new Wilkie(Map.of(WilkieParameter.YW, 1e5)))
                .build();

        assertThatThrownBy(() ->
                        new ScenarioEngine(study).generate(BatchPlan.of(study).batch(0)))
                .isInstanceOf(CalculationException.class)
                .hasMessageContainingAll("equity_growth", "economy's parameters");
    }
}
