package dev.ballast.scenario.engine;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out a batch's share of scenarios that were made elsewhere. */
record ImportedModel(ImportedScenarios imported) implements ScenarioModel {
    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        int first = shocks.firstScenario();
        return Paths.of(wanted.stream()
                .collect(toMap(
                        series -> series,
                        series -> Stream.of(imported.find(series).orElseThrow())
                                .limit(series.rows(years))
                                .map(row -> Arrays.copyOfRange(row, first, first + shocks.scenarios()))
                                .toArray(double[][]::new))));
    }
}
