package dev.ballast.liability.engine;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compiles a study's scheme once, then projects it along any batch. Safe to share between threads. */
public final class LiabilityEngine {
    private final CompiledScheme scheme;
    private final int years;
    private final Set<Series> wanted;

    public LiabilityEngine(Study study) {
        scheme = compile(study);
        years = study.simulation().years();
        wanted = study.fundSeries();
    }

    public CashFlowBatch project(ScenarioBatch scenarios) {
        Batch batch = scenarios.batch();
        Paths projected = scheme.project(scenarios.paths(), years, batch.scenarios())
                .requireFinite("Check the scheme's discount rates and the economy's parameters.");
        List<Figure> valuation = batch.index() == 0 ? openingValuation(projected) : List.of();
        return new CashFlowBatch(batch, scenarios.paths().with(projected).only(wanted), valuation);
    }

    /** Every scenario starts from the same place, so the first speaks for all. */
    private static List<Figure> openingValuation(Paths projected) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.opening(Figure.LIABILITY, projected.get(Series.LIABILITY)[0][0]));
        if (projected.series().contains(Series.PAYROLL)) {
            figures.add(Figure.opening(Figure.PAYROLL, projected.get(Series.PAYROLL)[0][0]));
        }
        return figures;
    }

    private static CompiledScheme compile(Study study) {
        if (study.scheme() instanceof StationaryScheme stationary) {
            return new StationaryProjection(stationary, study.economy().longRun());
        }
        if (study.scheme() instanceof CashFlowScheme cashFlows) {
            return new CashFlowProjection(cashFlows);
        }
        throw new IllegalArgumentException("No projection for " + study.scheme().getClass());
    }
}
