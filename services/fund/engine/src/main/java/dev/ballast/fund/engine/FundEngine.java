package dev.ballast.fund.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.ballast.accounting.BalanceSheet;
import dev.ballast.accounting.Reconciliation;
import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Study;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final boolean basedOnPayroll;
    private final List<FundEngine> variations;

    public FundEngine(Study study) {
        this.study = study;
        readings = Readings.of(study);
        group = BatchPlan.of(study).group();
        basedOnPayroll = study.model().scheme().hasLastingPayroll();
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
                batch.isFirst() ? OpeningFigures.of(study, cashFlows) : List.of(),
                own.stream().map(of).map(StrategyProjection::outcome).toList(),
                pairs.stream()
                        .flatMap(pair -> of.apply(pair.first()).less(of.apply(pair.second())))
                        .toList(),
                List.of());
    }

    private void run(Collection<StrategyProjection> projections, CashFlowBatch cashFlows) {
        int scenarios = cashFlows.batch().scenarios();
        Optional<Function<Tile, SponsorBooks>> books = Optional.ofNullable(
                        study.reporting().accounts())
                .map(terms -> {
                    BalanceSheet closing = new Reconciliation(terms, Measurements.in(cashFlows.valuation())).closing();
                    return tile -> new SponsorBooks(terms, closing, tile);
                });
        Map<Investment, List<StrategyProjection>> byInvestment =
                projections.stream().collect(groupingBy(StrategyProjection::investment));
        for (int first = 0; first < scenarios; first += TILE) {
            Tile tile = new Tile(cashFlows.paths(), basedOnPayroll, first, Math.min(TILE, scenarios - first));
            if (study.model().scheme() instanceof SavingsAccount account) {
                byInvestment.forEach((investment, alike) -> runAccounts(tile, account, investment, alike));
            } else {
                runFunds(tile, byInvestment, books);
            }
        }
    }

    private void runFunds(
            Tile tile,
            Map<Investment, List<StrategyProjection>> byInvestment,
            Optional<Function<Tile, SponsorBooks>> books) {
        Fund fund = new Fund(tile, study);
        Gauge gauge = new Gauge(fund, study.reporting().report().targetFundingLevel());
        byInvestment.forEach((investment, alike) -> {
            InvestmentRule rule = InvestmentRule.of(investment, tile);
            alike.forEach(projection -> projection.run(tile, rule, fund, gauge, books));
        });
    }

    private static void runAccounts(
            Tile tile, SavingsAccount account, Investment investment, List<StrategyProjection> alike) {
        double[][] risky = Blend.growth(
                investment.schedule().orElseGet(() -> List.of(((Cppi) investment).risky())).stream()
                        .map(Blend::new)
                        .toList(),
                tile);
        double[][] safe = investment instanceof Cppi cppi ? new Blend(cppi.safe()).growth(tile) : risky;
        alike.forEach(projection -> projection.run(tile, account, risky, safe));
    }
}
