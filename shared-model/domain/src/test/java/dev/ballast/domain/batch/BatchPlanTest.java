package dev.ballast.domain.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.fixtures.StudyBuilder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchPlanTest {
    @ParameterizedTest
    @CsvSource({"2, 1, 1, 0", "1024, 15, 357, 1", "1025, 15, 357, 1", "3000, 120, 40, 12", "1500, 100, 10000, 3"})
    void everyScenarioMeetsEveryStrategyExactlyOnceAndInOrder(int scenarios, int years, int strategies, int inFocus) {
        StudyBuilder study = new StudyBuilder().simulating(scenarios, years);
        IntStream.range(0, strategies).forEach(i -> study.strategy(StudyBuilder.spreadPolicy(0.5, 0.1), i < inFocus));
        BatchPlan plan = BatchPlan.of(study.build());

        int[] covered = new int[strategies];
        for (int index = 0; index < plan.size(); index++) {
            Batch batch = plan.batch(index);
            for (int strategy = batch.firstStrategy();
                    strategy < batch.firstStrategy() + batch.strategies();
                    strategy++) {
                assertThat(covered[strategy]).isEqualTo(batch.firstScenario());
                covered[strategy] += batch.scenarios();
            }
        }

        assertThat(covered).containsOnly(scenarios);
    }

    @Test
    void aBatchWithOtherBoundsIsNotInThePlan() {
        BatchPlan plan = BatchPlan.of(new StudyBuilder().simulating(100, 5).build());

        assertThat(plan.contains(new Batch(0, 0, 100, 0, 1))).isTrue();
        assertThat(plan.contains(new Batch(0, 0, 99, 0, 1))).isFalse();
        assertThat(plan.contains(new Batch(1, 100, 100, 0, 1))).isFalse();
    }
}
