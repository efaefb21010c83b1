package dev.ballast.fund.engine;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Rolls the fund forward under each strategy of a batch. Safe to share between threads. */
public final class FundEngine {
    /** Few enough scenarios that one strategy's working arrays stay in the first-level cache. */
    private static final int TILE = 512;

    private final Study study;
    private final Readings readings;
    private final boolean basedOnPayroll;

    public FundEngine(Study study) {
        this.study = study;
        readings = Readings.of(study);
        basedOnPayroll = study.scheme().hasLastingPayroll();
    }

    public OutcomeBatch project(CashFlowBatch cashFlows) {
        Batch batch = cashFlows.batch();
        List<StrategyProjection> projections = IntStream.range(0, batch.strategies())
                .mapToObj(offset -> new StrategyProjection(study, batch.firstStrategy() + offset, readings, batch))
                .toList();
        Map<Investment, List<StrategyProjection>> byInvestment =
                projections.stream().collect(groupingBy(StrategyProjection::investment));
        for (int first = 0; first < batch.scenarios(); first += TILE) {
            Tile tile = new Tile(cashFlows.paths(), basedOnPayroll, first, Math.min(TILE, batch.scenarios() - first));
            Fund fund = new Fund(tile, study);
            Gauge gauge = new Gauge(fund);
            byInvestment.forEach((investment, alike) -> {
                InvestmentRule rule = InvestmentRule.of(investment);
                alike.forEach(projection -> projection.run(tile, rule, fund, gauge));
            });
        }
        List<Outcomes.OfStrategy> outcomes =
                projections.stream().map(StrategyProjection::outcome).toList();
        return new OutcomeBatch(batch, new Outcomes(withOpeningAssets(cashFlows), outcomes));
    }

    /** Opening assets belong to the whole study unless its strategies differ in them. */
    private List<Figure> withOpeningAssets(CashFlowBatch cashFlows) {
        if (cashFlows.batch().index() > 0) {
            return List.of();
        }
        double liability = cashFlows.paths().get(Series.LIABILITY)[0][0];
        boolean shared = study.strategies().stream()
                        .map(strategy -> strategy.fund().opening())
                        .distinct()
                        .count()
                == 1;
        List<Figure> figures = new ArrayList<>(cashFlows.valuation());
        for (Strategy strategy : shared ? study.strategies().subList(0, 1) : study.strategies()) {
            String owner = shared ? "" : strategy.name();
            double assets = strategy.fund().opening().assets(liability);
            figures.add(new Figure(owner, 0, Figure.ASSETS, assets, null));
            figures.add(new Figure(owner, 0, Figure.FUNDING_LEVEL, assets / liability, null));
        }
        figures.addAll(OpeningRisks.of(study, cashFlows.valuation()));
        return figures;
    }
}
