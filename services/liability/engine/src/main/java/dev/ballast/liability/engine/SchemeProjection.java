package dev.ballast.liability.engine;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.Optional;

/** A study's scheme along scenarios, in the study's economy and with its mortality risk. */
final class SchemeProjection {

    static final String REMEDY = "Check the scheme's discount rates and the economy's parameters.";

    private final Study study;
    private final CompiledScheme scheme;
    private final Optional<MarketProjection> inMarket;
    private final Optional<MortalityExperience> mortality;

    SchemeProjection(Study study, SchemeCompiler compiler) {
        this.study = study;
        scheme = compiler.compile(study);
        inMarket = study.model().hasExposure()
                ? Optional.of(new MarketProjection(study, (Market) study.model().economy(), scheme))
                : Optional.empty();
        mortality = Optional.ofNullable(study.model().mortalityRisk())
                .map(risk -> new MortalityExperience(study, risk, scheme.lives(study.schemeYears())));
    }

    Paths project(Paths economy, Batch batch) {
        Paths asExpected = inMarket.map(market -> market.project(economy, batch.scenarios()))
                .orElseGet(() -> scheme.project(
                        economy,
                        year -> curves(economy).in(year),
                        study.model().simulation().years(),
                        batch.scenarios()));
        return mortality
                .map(deaths -> deaths.applyTo(asExpected, economy, batch))
                .orElse(asExpected)
                .requireFinite(REMEDY);
    }

    CurveMoves curves(Paths economy) {
        return inMarket.map(market -> market.curves(economy))
                .or(() ->
                        study.model().economy().nominalCurve().map(curve -> CurveMoves.byNominalCurve(curve, economy)))
                .orElseGet(() -> CurveMoves.byLongYield(economy));
    }

    List<Figure> valuation(double assets) {
        return scheme.valuation(assets);
    }

    Optional<Exposure> exposure(Paths economy, double liability) {
        return inMarket.map(market -> market.exposure(economy, liability));
    }
}
