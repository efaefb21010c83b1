package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.liability.engine.rates.CurveMoves;
import java.util.List;
import java.util.Optional;

/** A study's scheme along scenarios, in the study's economy and with its mortality risk. */
final class SchemeProjection {

    static final String REMEDY = "Check the scheme's discount rates and the economy's parameters.";

    private final Study study;
    private final CompiledScheme scheme;
    private final Optional<MarketProjection> inMarket;
    private final CurveMoves curves;
    private final Optional<MortalityExperience> mortality;

    SchemeProjection(Study study, SchemeCompiler compiler) {
        this.study = study;
        scheme = compiler.compile(study);
        inMarket = study.model().hasExposure()
                ? Optional.of(new MarketProjection(study, (Market) study.model().economy(), (RepricedScheme) scheme))
                : Optional.empty();
        curves = inMarket.map(MarketProjection::curves)
                .or(() -> study.model().economy().nominalCurve().map(CurveMoves::byNominalCurve))
                .orElseGet(CurveMoves::byYields);
        mortality = Optional.ofNullable(study.model().mortalityRisk())
                .map(risk -> new MortalityExperience(study, risk, scheme.lives(study.schemeYears())));
    }

    Paths project(Paths economy, Batch batch) {
        Paths asExpected = inMarket.map(market -> market.project(economy, batch.scenarios()))
                .orElseGet(() -> scheme.project(
                        economy, curves, study.model().simulation().years(), batch.scenarios()));
        return mortality
                .map(deaths -> deaths.applyTo(asExpected, economy, batch))
                .orElse(asExpected)
                .requireFinite(REMEDY);
    }

    CurveMoves curves() {
        return curves;
    }

    /** None outside the market economy. */
    List<MarketRisks> risks(SchemeValuation valuation) {
        return inMarket.map(market -> market.risks(requireNonNull(valuation.exposure())))
                .orElse(List.of());
    }

    Optional<LiabilityPricer> pricer() {
        return inMarket.map(MarketProjection::pricer);
    }

    /** Every scenario starts from the same place, so the first speaks for all. Empty for an account that promises no pension. */
    Optional<SchemeValuation> valuation(Paths projected) {
        double liability = projected.get(Series.LIABILITY)[0][0];
        if (liability == 0 && !study.fundModel().hasFundingLevel()) {
            return Optional.empty();
        }
        if (liability <= 0) {
            throw new CalculationException(
                    "The liability is not above zero, so there is no funding level. Check the members, their benefits and the funding method.");
        }
        // The bases and the cash flows are those of the valuation date, and would be stale in a rerun.
        boolean isRerun = study.workflow().roll() != null;
        SchemeValuation valuation = new SchemeValuation(
                liability,
                study.model().scheme().hasLastingPayroll() ? projected.get(Series.PAYROLL)[0][0] : null,
                isRerun
                        ? List.of()
                        : scheme.bases(
                                study.strategies().get(0).fund().opening().assets(liability)),
                isRerun ? List.of() : scheme.cashFlows(),
                scheme.joiner().orElse(null),
                inMarket.map(market -> market.exposure(liability)).orElse(null));
        return Optional.of(valuation);
    }
}
