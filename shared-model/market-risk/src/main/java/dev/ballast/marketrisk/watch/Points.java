package dev.ballast.marketrisk.watch;

import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.PortfolioFigures;
import dev.ballast.marketrisk.Collateral;
import dev.ballast.marketrisk.Holdings;
import dev.ballast.marketrisk.Position;
import java.util.Map;

/**
 * Measures a watched fund, for a point in its history.
 *
 * @param longevity the share by which the liability rises under the study's longevity stress
 */
record Points(Study study, Mandate mandate, double longevity) {

    DatedValuation after(MarketMove move, FundMove.Outcome outcome) {
        Checkpoint now = outcome.checkpoint();
        Position position = new Position(
                mandate.market().from(now.market()),
                mandate.allocator().rule(),
                now.portfolio(),
                outcome.liability(),
                study.model().scheme().followsCredit(),
                longevity,
                study.reporting().stresses());
        Map<RiskFactor, Double> valueAtRisk =
                position.valueAtRisk(study.reporting().report().confidence());
        double assets = now.portfolio().total(), liability = now.liability().total();
        return new DatedValuation(
                now.market().date(),
                assets,
                liability,
                assets - liability,
                now.fundingLevel(),
                outcome.movement(),
                valueAtRisk.values().stream().mapToDouble(Double::doubleValue).sum(),
                position.collateral().map(Collateral::headroom).orElse(null),
                move.held(position.fund().growth().keySet()),
                figures(position, now));
    }

    private PortfolioFigures figures(Position position, Checkpoint now) {
        Holdings fund = position.fund();
        return new PortfolioFigures(
                now.portfolio().assets(),
                now.liability().ratesHedgedBy(fund.rateRisk()).orElse(null),
                now.liability().inflationHedgedBy(fund.inflationRisk()).orElse(null),
                position.collateral()
                        .map(collateral -> new PortfolioFigures.Pool(
                                collateral.hedge().pool(),
                                collateral.poolHeadroom(),
                                PortfolioFigures.Pool.REGULATORY_HEADROOM,
                                now.pool().called(),
                                collateral.hedge().share()))
                        .orElse(null),
                mandate.statements()
                        .unknownAssets(
                                mandate.market().opening().date(), now.market().date()));
    }
}
