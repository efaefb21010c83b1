package dev.ballast.liability.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.SchemeValuation;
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

    /** For a study in the market economy, with a scheme of members or of cash flows. */
    public LiabilityPricer pricer() {
        return scheme.pricer()
                .orElseThrow(
                        () -> new CalculationException(
                                "Only a scheme of members or of cash flows in the market economy can be valued on another day."));
    }

    private CashFlowBatch projectOwn(ScenarioBatch scenarios) {
        Batch batch = scenarios.batch();
        Paths economy = scenarios.paths();
        Paths projected = scheme.project(economy, batch);
        Paths all = wanted.contains(Series.growthOf(Investment.MATCHING))
                ? projected.with(
                        MatchingPortfolio.of(projected, study.model().scheme().timing()))
                : projected;
        Optional<SchemeValuation> valuation = batch.isFirst() ? scheme.valuation(projected) : Optional.empty();
        OpeningPosition opening = new OpeningPosition(
                scenarios.checks(),
                valuation.orElse(null),
                accounts.map(AccountingProjection::measurements).orElse(null),
                OpeningFund.of(valuation.map(scheme::risks).orElse(List.of())));
        if (!opening.amounts().allMatch(Double::isFinite)) {
            throw new CalculationException("A valuation is not a finite number. " + SchemeProjection.REMEDY);
        }
        return new CashFlowBatch(
                batch,
                economy.with(accounts.map(books -> all.with(books.project(economy, batch)))
                                .orElse(all))
                        .only(wanted),
                opening);
    }
}
