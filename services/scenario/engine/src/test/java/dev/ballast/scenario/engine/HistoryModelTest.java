package dev.ballast.scenario.engine;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryModelTest {
    /** Each year's return is its place in the history, in per cent. */
    private static final List<Double> PLACES =
            IntStream.range(0, 10).mapToObj(place -> place / 100.0).toList();

    @Test
    void aReplayStartsEachScenarioAYearLater() {
        History history = new History(2000, Map.of("inflation", PLACES, "equity", PLACES, "long_yield", PLACES), 0, 0);

        Paths paths = new HistoryModel(history).simulate(new Shocks(1, 2, 2), 3, history.provides());

        assertThat(paths.get(Series.growthOf("equity"))[0]).containsExactly(1.03, 1.04);
        assertThat(paths.get(Series.PRICES)[3][0]).isCloseTo(1.03 * 1.04 * 1.05, within(1e-15));
        assertThat(paths.get(Series.LONG_YIELD)[3][0]).isCloseTo(0.09 + 0.03, within(1e-15));
    }

    @Test
    void aRealYieldStartsFromTheLastAndTakesEachYearsChange() {
        History history = new History(
                2000, Map.of("inflation", PLACES.subList(0, 4), "real_yield", List.of(0.04, 0.01, -0.03, -0.01)), 0, 0);

        Paths paths = new HistoryModel(history).simulate(new Shocks(1, 0, 1), 3, history.provides());

        // The second fall, to -8%, stops at the floor.
        assertThat(Stream.of(paths.get(Series.REAL_YIELD))
                        .mapToDouble(year -> year[0])
                        .toArray())
                .containsExactly(new double[] {-0.01, -0.04, -0.05, -0.03}, within(1e-15));
        assertThat(paths.get(Series.LONG_YIELD)[3]).isEqualTo(paths.get(Series.LONG_YIELD)[0]);
        assertThat(new History(2000, Map.of("inflation", PLACES), 0, 0).provides())
                .doesNotContain(Series.REAL_YIELD);
    }

    @Test
    void aBootstrapKeepsBlocksWholeAndFavoursNoYear() {
        History history = new History(2000, Map.of("inflation", PLACES, "equity", PLACES), 3, 0);
        int scenarios = 20_000;

        int[][] places = Stream.of(new HistoryModel(history)
                        .simulate(new Shocks(1, 0, scenarios), 4, history.provides())
                        .get(Series.growthOf("equity")))
                .map(year -> DoubleStream.of(year)
                        .mapToInt(growth -> (int) Math.round(100 * (growth - 1)))
                        .toArray())
                .toArray(int[][]::new);

        assertThat(places[2])
                .isEqualTo(
                        IntStream.of(places[0]).map(place -> (place + 2) % 10).toArray());
        assertThat(IntStream.range(0, scenarios)
                        .filter(i -> places[3][i] == (places[2][i] + 1) % 10)
                        .count())
                .isBetween(1830L, 2170L);
        assertThat(IntStream.of(places[1])
                        .boxed()
                        .collect(groupingBy(place -> place, Collectors.counting()))
                        .values())
                .hasSize(10)
                .allSatisfy(count -> assertThat(count).isBetween(1830L, 2170L));
    }
}
