package dev.ballast.liability.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Projects a study's scheme along any batch. Safe to share between threads. */
public final class LiabilityEngine {
    private static final String REMEDY = "Check the scheme's discount rates and the economy's parameters.";

    private final CompiledScheme scheme;
    private final int years;
    private final Set<Series> wanted;
    private final boolean hasLastingPayroll;
    private final Opening opening;

    public LiabilityEngine(Study study) {
        this(study, new SchemeCompiler());
    }

    public LiabilityEngine(Study study, SchemeCompiler compiler) {
        scheme = compiler.compile(study);
        years = study.simulation().years();
        wanted = study.fundSeries();
        hasLastingPayroll = study.scheme().hasLastingPayroll();
        opening = study.strategies().get(0).fund().opening();
    }

    public CashFlowBatch project(ScenarioBatch scenarios) {
        Batch batch = scenarios.batch();
        Paths projected =
                scheme.project(scenarios.paths(), years, batch.scenarios()).requireFinite(REMEDY);
        List<Figure> valuation = batch.index() == 0 ? openingValuation(projected) : List.of();
        return new CashFlowBatch(batch, scenarios.paths().with(projected).only(wanted), valuation);
    }

    /** Every scenario starts from the same place, so the first speaks for all. */
    private List<Figure> openingValuation(Paths projected) {
        double liability = projected.get(Series.LIABILITY)[0][0];
        if (liability <= 0) {
            throw new CalculationException(
                    "The liability is not above zero, so there is no funding level. Check the members, their benefits and the funding method.");
        }
        List<Figure> figures = new ArrayList<>(List.of(Figure.opening(Figure.LIABILITY, liability)));
        if (hasLastingPayroll) {
            figures.add(Figure.opening(Figure.PAYROLL, projected.get(Series.PAYROLL)[0][0]));
        }
        figures.addAll(scheme.valuation(opening.assets(liability)));
        if (!figures.stream().allMatch(figure -> Double.isFinite(figure.value()))) {
            throw new CalculationException("A valuation is not a finite number. " + REMEDY);
        }
        return figures;
    }
}
