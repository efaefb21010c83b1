package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Runs Wilkie's cascade through the years, and keeps the series that are wanted. */
final class WilkieModel implements ScenarioModel {
    private final Wilkie economy;

    WilkieModel(Wilkie economy) {
        this.economy = economy;
    }

    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        WilkieCascade cascade = new WilkieCascade(economy, shocks, wanted.contains(Series.growthOf(Wilkie.PROPERTY)));
        Map<Series, double[][]> columns = new HashMap<>();
        wanted.forEach(series -> columns.put(series, new double[series.rows(years)][]));
        for (int time = 0; time <= years; time++) {
            if (time > 0) {
                cascade.advance();
            }
            for (Map.Entry<Series, double[][]> column : columns.entrySet()) {
                int row = column.getKey().kind() == Series.Kind.LEVEL ? time : time - 1;
                if (row >= 0) {
                    column.getValue()[row] = cascade.current(column.getKey()).clone();
                }
            }
        }
        return Paths.of(columns);
    }
}
