package dev.ballast.liability.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Projects a study's scheme along any batch. Safe to share between threads. */
public final class LiabilityEngine {
    private final Study study;
    private final SchemeProjection scheme;
    private final Optional<AccountingProjection> accounts;
    private final Set<Series> wanted;
    private final List<LiabilityEngine> variations;

    public LiabilityEngine(Study study) {
        this(study, new SchemeCompiler());
    }

    public LiabilityEngine(Study study, SchemeCompiler compiler) {
        this.study = study;
        scheme = new SchemeProjection(study, compiler);
        accounts = Optional.ofNullable(study.reporting().accounts())
                .map(terms -> new AccountingProjection(study, terms, compiler));
        wanted = study.fundSeries();
        variations = study.workflow().variations().stream()
                .map(variation -> new LiabilityEngine(variation, compiler))
                .toList();
    }

    public CashFlowBatch project(ScenarioBatch scenarios) {
        return scenarios.batch().owner(this, variations).projectOwn(scenarios);
    }

    private CashFlowBatch projectOwn(ScenarioBatch scenarios) {
        Batch batch = scenarios.batch();
        Paths economy = scenarios.paths();
        Paths projected = scheme.project(economy, batch);
        Paths all = wanted.contains(Series.growthOf(Investment.MATCHING))
                ? projected.with(
                        MatchingPortfolio.of(projected, study.model().scheme().timing()))
                : projected;
        List<Figure> figures = new ArrayList<>(batch.isFirst() ? openingValuation(scenarios, projected) : List.of());
        accounts.ifPresent(books -> figures.addAll(books.measurements()));
        return new CashFlowBatch(
                batch,
                economy.with(accounts.map(books -> all.with(books.project(economy, batch)))
                                .orElse(all))
                        .only(wanted),
                figures);
    }

    /** Every scenario starts from the same place, so the first speaks for all. */
    private List<Figure> openingValuation(ScenarioBatch scenarios, Paths projected) {
        double liability = projected.get(Series.LIABILITY)[0][0];
        if (liability == 0 && study.model().scheme() instanceof SavingsAccount) {
            return scenarios.checks();
        }
        if (liability <= 0) {
            throw new CalculationException(
                    "The liability is not above zero, so there is no funding level. Check the members, their benefits and the funding method.");
        }
        List<Figure> figures = new ArrayList<>(List.of(Figure.opening(Figure.LIABILITY, liability)));
        if (study.model().scheme().hasLastingPayroll()) {
            figures.add(Figure.opening(Figure.PAYROLL, projected.get(Series.PAYROLL)[0][0]));
        }
        // The bases are those of the valuation date, and would be stale in a rerun.
        if (study.workflow().roll() == null) {
            figures.addAll(
                    scheme.valuation(study.strategies().get(0).fund().opening().assets(liability)));
        }
        scheme.exposure(scenarios.paths(), liability).ifPresent(exposure -> figures.addAll(exposure.figures()));
        figures.addAll(scenarios.checks());
        if (!figures.stream().allMatch(figure -> Double.isFinite(figure.value()))) {
            throw new CalculationException("A valuation is not a finite number. " + SchemeProjection.REMEDY);
        }
        return figures;
    }
}
