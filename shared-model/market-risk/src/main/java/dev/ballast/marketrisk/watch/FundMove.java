package dev.ballast.marketrisk.watch;

import dev.ballast.domain.Require;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.watch.Allocation;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Owed;
import dev.ballast.domain.watch.Rebalancing;
import dev.ballast.marketrisk.watch.MarketMove.Stage;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Takes a fund through one move of the market, and says why its surplus changed. In order: the market moves, payments are made,
 * the pool is settled, actual values replace estimates, and the fund trades. An actual value that is nearer the last snapshot is
 * taken to have been struck in that market, and so comes first.
 */
final class FundMove {

    /** Where a move leaves a fund. */
    record Outcome(Checkpoint checkpoint, Ladder liability, DatedValuation.Movement movement) {}

    private final Mandate mandate;
    private final Checkpoint last;
    private final MarketMove move;
    private final LiabilityPrices prices;
    private final FundCashFlows flows;
    private final Owed owed;
    private final Fund fund;
    private final Optional<PoolManager> pool;
    private final LocalDate from, until;

    private LocalDate paidThrough;
    private double found, fromSponsor;

    private FundMove(Mandate mandate, Checkpoint last, MarketMove move, LiabilityPrices prices) {
        this.mandate = mandate;
        this.last = last;
        this.move = move;
        this.prices = prices;
        from = last.market().date();
        until = move.snapshot().date();
        paidThrough = from;
        flows = new FundCashFlows(
                move,
                prices.years(move, last.liability().year()),
                last.liability().settled(),
                mandate.contributions(),
                mandate.actuals());
        owed = last.liability().next(prices.after(move), flows.accrued(), flows.unpaid());
        Require.that(
                owed.total() > 0,
                "By %s more has been paid in benefits than was owed.",
                "Check the book's actuals and their unit.",
                until);
        fund = new Fund(last.portfolio());
        pool = mandate.hedge().map(terms -> new PoolManager(terms, last.pool(), fund, owed.total()));
    }

    static Outcome of(Mandate mandate, Checkpoint last, MarketMove move, LiabilityPrices prices) {
        return new FundMove(mandate, last, move, prices).run();
    }

    private Outcome run() {
        List<LocalDate> stated = mandate.statements().dates(from, until);
        stated.stream().filter(this::isNearerStart).forEach(this::takeStatement);
        DatedValuation.Movement byMarket = moveMarket();
        List<LocalDate> late =
                stated.stream().filter(day -> !isNearerStart(day)).toList();
        payThrough(late.isEmpty() ? until : late.get(0));
        double spared = pool.map(this::settle).orElse(0.0);
        late.forEach(this::takeStatement);
        payThrough(until);
        if (!late.isEmpty() && !mandate.statements().givesHoldings(until)) {
            // A statement, or a payment since, may have brought eligible assets.
            pool.ifPresent(manager -> manager.refill(until));
        }
        pool.ifPresent(PoolManager::restore);
        boolean holdingsAreKnown = Stream.concat(stated.stream(), Stream.of(until))
                .anyMatch(day -> !isNearerStart(day) && mandate.statements().givesHoldings(day));
        Allocation allocation = trade(holdingsAreKnown);
        return new Outcome(
                new Checkpoint(
                        move.after().market(),
                        move.indices(),
                        owed,
                        fund.portfolio(),
                        allocation,
                        pool.map(PoolManager::record).orElse(last.pool())),
                ladder(),
                byMarket.plus(new DatedValuation.Movement(
                        0, flows.addedToSurplus() + fromSponsor, 0, 0, 0, 0, found, spared)));
    }

    private DatedValuation.Movement moveMarket() {
        Returns returns = new Returns(
                move,
                mandate.market(),
                stage -> beforePayments(stage) / last.liability().unsettled());
        double uncut = last.pool().uncut();
        ToDoubleFunction<Stage> surplus = stage -> returns.value(fund, stage, uncut) - beforePayments(stage);
        double opening = fund.total() - last.liability().unsettled();
        double afterTime = surplus.applyAsDouble(Stage.TIME), afterRates = surplus.applyAsDouble(Stage.RATES);
        double afterInflation = surplus.applyAsDouble(Stage.INFLATION);
        DatedValuation.Movement movement = new DatedValuation.Movement(
                afterTime - opening,
                0,
                afterRates - afterTime,
                afterInflation - afterRates,
                surplus.applyAsDouble(Stage.CREDIT) - afterInflation,
                returns.onGrowthAssets(fund),
                0,
                (fund.hedgeShare() - uncut) * returns.onWholeHedge(fund, Stage.CREDIT));
        returns.applyTo(fund);
        return movement;
    }

    /** The liability at a stage, had no benefits been paid or earned during the move. */
    private double beforePayments(Stage stage) {
        return (1 - flows.settled()) * (prices.at(move, stage).ladder().total() - flows.accrued())
                + flows.expectedOutgo();
    }

    /** Returns the loss that a cut spared the fund. */
    private double settle(PoolManager manager) {
        manager.refill(until);
        double spared = manager.cutIfExhausted();
        manager.restore();
        manager.repay();
        if (move.until().years() > move.from().years() && mandate.rebalancing().when() != Rebalancing.Calendar.NEVER) {
            manager.review();
        }
        return spared;
    }

    private void takeStatement(LocalDate day) {
        payThrough(day);
        found += mandate.statements().apply(day, fund, last.allocation().mix());
    }

    /** The sponsor meets whatever an empty fund cannot. */
    private void payThrough(LocalDate day) {
        fromSponsor +=
                fund.receive(flows.net(paidThrough, day), last.allocation().mix());
        paidThrough = day;
    }

    /** A new mix is bought at once. Holdings that actuals have just given already show any other trading. */
    private Allocation trade(boolean holdingsAreKnown) {
        Allocation allocation = mandate.allocator()
                .next(last.allocation(), move.from().years(), move.until().years(), fund.total() / owed.total());
        boolean due = mandate.rebalancing().isDue(from, until);
        boolean newMix = mandate.allocator().trades(last.allocation(), allocation);
        Rebalancer rebalancer =
                new Rebalancer(fund, newMix ? 0 : mandate.rebalancing().tolerance());
        if (newMix || (due && !holdingsAreKnown)) {
            rebalancer.restoreMix(
                    allocation.mix(), pool.map(PoolManager::notToBeBought).orElse(List.of()));
        }
        if (due) {
            mandate.hedge().ifPresent(terms -> rebalancer.restrike(terms, ladder()));
        }
        return allocation;
    }

    /** Benefits that were paid early or late are spread over every term. */
    private Ladder ladder() {
        double scale = owed.total() / owed.priced();
        return prices.after(move).ladder().times(term -> scale, term -> scale);
    }

    private boolean isNearerStart(LocalDate day) {
        return ChronoUnit.DAYS.between(from, day) < ChronoUnit.DAYS.between(day, until);
    }
}
