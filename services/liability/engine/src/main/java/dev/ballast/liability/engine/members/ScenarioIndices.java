package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.BenefitIndex;
import dev.ballast.liability.engine.Rows;
import java.util.HashMap;
import java.util.Map;

/** Wages, revaluation and increases along a batch of scenarios. Each is an index by scenario, which is 1 in year 0. */
final class ScenarioIndices {
    private final Paths economy;
    private final Financial financial;
    private final int years;
    private final int scenarios;
    private final Map<Increases, double[][]> levels = new HashMap<>();

    ScenarioIndices(Paths economy, Financial financial, int years, int scenarios) {
        this.economy = economy;
        this.financial = financial;
        this.years = years;
        this.scenarios = scenarios;
    }

    double[] wages(int year) {
        return economy.get(Series.WAGES)[year];
    }

    /** What a benefit of 1 in year 0 has grown to. */
    double[] level(Increases increases, int year) {
        return levels.computeIfAbsent(
                        increases,
                        unused -> BenefitIndex.accumulate(
                                increases,
                                increases.index() == Increases.Index.CPI ? withCpi() : economy,
                                years,
                                scenarios))[year];
    }

    /**
     * What a slice of 1 with salary year {@code f} has grown to by year {@code t}: {@code W(f) R(t) / R(f)}, for wages
     * {@code W} and revaluation {@code R}.
     */
    double[] revalued(Increases revaluation, int salaryYear, int year) {
        double[] wages = wages(salaryYear), then = level(revaluation, salaryYear), now = level(revaluation, year);
        double[] revalued = new double[scenarios];
        for (int i = 0; i < scenarios; i++) {
            revalued[i] = wages[i] * now[i] / then[i];
        }
        return revalued;
    }

    /**
     * The economy's prices are RPI. CPI is RPI times the product, over past years, of the basis's
     * {@code (1 + cpi) / (1 + rpi)}.
     */
    private Paths withCpi() {
        double[][] cpi = new double[years + 1][];
        double gap = 1;
        for (int year = 0; year <= years; year++) {
            cpi[year] = Rows.scaled(economy.get(Series.PRICES)[year], gap);
            gap *= (1 + financial.cpi().forward(year)) / (1 + financial.rpi().forward(year));
        }
        return Paths.of(Map.of(Series.PRICES, cpi));
    }
}
