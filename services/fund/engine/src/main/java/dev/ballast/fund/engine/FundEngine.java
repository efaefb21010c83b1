package dev.ballast.fund.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fund.engine.account.AccountSimulation;
import dev.ballast.fund.engine.definedbenefit.DefinedBenefitSimulation;
import dev.ballast.fund.engine.model.FundSimulation;
import dev.ballast.fund.engine.tile.Summariser;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rolls the fund forward under each strategy of a batch. Safe to share between threads. */
public final class FundEngine {
    /** Few enough scenarios that one strategy's working arrays stay in the first-level cache. */
    private static final int TILE = Summariser.QUICKEST;

    private final Study study;
    private final Readings readings;
    private final int group;
    private final FundSimulation simulation;
    private final List<FundEngine> variations;

    public FundEngine(Study study) {
        this.study = study;
        readings = Readings.of(study);
        group = BatchPlan.group(study);
        simulation = study.fundModel()
                .match(
                        model -> new DefinedBenefitSimulation(study),
                        model -> new AccountSimulation(study, model.scheme()));
        variations = study.workflow().variations().stream().map(FundEngine::new).toList();
    }

    public OutcomeBatch project(CashFlowBatch cashFlows) {
        Batch batch = cashFlows.batch();
        return new OutcomeBatch(
                batch, batch.owner(this, variations).outcomes(cashFlows).under(batch));
    }

    /** The first block of strategies does every comparison, running again any strategy that is in a later block. */
    private Outcomes outcomes(CashFlowBatch cashFlows) {
        Batch batch = cashFlows.batch();
        List<Readings.Pair> pairs = batch.firstStrategy() == 0 ? readings.pairs() : List.of();
        Set<Integer> compared = pairs.stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(toSet());
        List<Integer> own = IntStream.range(0, batch.strategies())
                .mapToObj(offset -> batch.firstStrategy() + offset)
                .toList();
        Map<Integer, StrategyProjection> projections = Stream.concat(own.stream(), compared.stream())
                .distinct()
                .collect(toMap(
                        number -> number,
                        number -> new StrategyProjection(
                                study, number, readings, batch, group, compared.contains(number))));
        run(projections.values(), cashFlows);
        Function<Integer, StrategyProjection> of = number -> requireNonNull(projections.get(number));
        return new Outcomes(
                batch.isFirst() ? cashFlows.opening().with(simulation.opening(cashFlows)) : OpeningPosition.NONE,
                own.stream().map(of).map(StrategyProjection::outcome).toList(),
                pairs.stream()
                        .flatMap(pair -> of.apply(pair.first()).less(of.apply(pair.second())))
                        .toList(),
                List.of());
    }

    private void run(Collection<StrategyProjection> projections, CashFlowBatch cashFlows) {
        int scenarios = cashFlows.batch().scenarios();
        boolean basedOnPayroll = study.model().scheme().hasLastingPayroll();
        List<StrategyProjection> alikeTogether =
                projections.stream().collect(groupingBy(StrategyProjection::investment)).values().stream()
                        .flatMap(List::stream)
                        .toList();
        Summariser summariser = new Summariser();
        for (int first = 0; first < scenarios; first += TILE) {
            Tile tile = new Tile(
                    cashFlows.paths(),
                    basedOnPayroll,
                    cashFlows.batch().firstScenario(),
                    first,
                    Math.min(TILE, scenarios - first));
            FundSimulation.OnTile fund = simulation.on(tile, readings, cashFlows.opening());
            alikeTogether.forEach(projection -> projection.run(tile, fund, summariser));
        }
    }
}
