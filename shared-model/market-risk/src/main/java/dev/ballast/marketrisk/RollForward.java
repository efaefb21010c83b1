package dev.ballast.marketrisk;

import static java.util.Objects.requireNonNull;

import dev.ballast.calibration.SmithWilsonFit;
import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Roll;
import dev.ballast.domain.watch.Watching;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries a study's scheme and fund from one snapshot to the next, from its exposure alone.
 *
 * <p>The liability is that of the anniversaries either side, each valued on the day's curves, in proportion. Benefits and
 * contributions flow evenly through each year until actuals replace them, and the fund is rebalanced at every snapshot.
 */
public final class RollForward {

    public record Step(DatedValuation valuation, Checkpoint checkpoint) {}

    private final Study study;
    private final Market base;
    private final Strategy strategy;
    private final Exposure exposure;
    private final double openingAssets;

    private final FundCashFlows payments;

    /** Takes a study that {@link Study#watched()} has made, and its result. */
    public RollForward(Study study, Result result) {
        this(study, result, Actuals.NONE);
    }

    public RollForward(Study study, Result result, Actuals actuals) {
        this.study = study;
        base = (Market) study.model().economy();
        strategy = study.watchedStrategy();
        exposure = result.opening().exposure().orElseThrow();
        openingAssets = strategy.fund().opening().assets(exposure.opening().total());
        boolean byRate = study.model().scheme().hasLastingPayroll();
        Statistic median = Quantity.paidIn(byRate).percentile(50);
        List<Double> contributions = IntStream.range(0, Watching.YEARS)
                .mapToObj(year -> result.find(
                                        strategy.name(),
                                        Math.min(
                                                year + 1,
                                                study.model().simulation().years()),
                                        median)
                                .orElseThrow()
                                .value()
                        * (byRate ? exposure.anniversaries().get(year).payroll() : 1))
                .toList();
        payments = new FundCashFlows(base.opening().date(), contributions, yearly(PricedLiability::outgo), actuals);
    }

    public Checkpoint opening() {
        MarketState market = base.opening();
        return new Checkpoint(
                market,
                openingAssets,
                1,
                Optional.ofNullable(market.levels().get(market.priceIndex()))
                        .map(level -> 1 / level)
                        .orElse(0.0));
    }

    /** The last date that can be valued: the end of the watch's span, or the last anniversary at which anything is owed. */
    public LocalDate lastDate() {
        long years = exposure.anniversaries().stream()
                .skip(1)
                .takeWhile(then -> then.ladder().total() > 0)
                .count();
        return base.opening().date().plusDays((long) (FundCashFlows.DAYS_IN_YEAR * years));
    }

    /** The first day whose valuation some of its actuals can change, given that it was made without them. */
    public Optional<LocalDate> firstChangedBy(Collection<Actual> news) {
        return payments.firstChangedBy(news);
    }

    public Step next(Checkpoint last, Snapshot snapshot) {
        MarketState before = last.market(),
                after = before.updatedBy(snapshot, SmithWilsonFit.extrapolation(base.extrapolation()));
        LocalDate from = before.date(), until = after.date();
        double gap = elapsed(until) - elapsed(from);
        double accrued = last.prices() * Math.exp(-before.inflation().logPrice(gap));
        Optional<Double> level = Optional.ofNullable(snapshot.levels().get(after.priceIndex()));
        double prices = level.filter(unused -> last.pricesPerLevel() > 0)
                .map(published -> published * last.pricesPerLevel())
                .orElse(accrued);

        Ladder owed = liability(from, before, last.prices());
        double foundBefore = foundAt(from, until, true, last.assets());
        Holdings fund =
                position(before, Math.max(0, last.assets() + foundBefore), owed).fund();
        double paidIn = payments.paidIn(from, until) - payments.expenses(from, until);
        double netFlow = paidIn - payments.paidOut(from, until);
        ToDoubleBiFunction<MarketState, Double> surplus = (market, index) -> netFlow
                + fund.inGrowthAssets(asset -> 1)
                + fund.weighted(bond -> (bond.linked() ? index / last.prices() : 1)
                        * Math.exp(logPrice(market, bond, bond.term() - gap) - logPrice(before, bond, bond.term())))
                - liability(until, market, index).total();

        double opening = last.assets() + foundBefore - owed.total();
        double afterTime = surplus.applyAsDouble(before, accrued);
        double afterRates =
                surplus.applyAsDouble(before.with(after.nominal(), before.inflation(), before.credit()), accrued);
        double afterInflation =
                surplus.applyAsDouble(after.with(after.nominal(), after.inflation(), before.credit()), prices);
        double afterCredit = surplus.applyAsDouble(after, prices);
        double growth = fund.inGrowthAssets(asset -> before.levels().containsKey(asset)
                ? requireNonNull(after.levels().get(asset)) / before.levels().get(asset) - 1
                : 0);

        Ladder liability = liability(until, after, prices);
        double estimated = afterCredit + growth + liability.total();
        double foundAfter = foundAt(from, until, false, estimated), unfloored = estimated + foundAfter;
        double assets = Math.max(0, unfloored);
        // The sponsor meets whatever an empty fund cannot.
        double topUp = assets - unfloored;
        double cashFlows = paidIn - payments.estimate(from, until, yearly(PricedLiability::normalCost));
        DatedValuation.Movement movement = new DatedValuation.Movement(
                afterTime - opening - cashFlows,
                cashFlows + topUp,
                afterRates - afterTime,
                afterInflation - afterRates,
                afterCredit - afterInflation,
                growth,
                foundBefore + foundAfter);
        return new Step(
                valuation(position(after, assets, liability), movement, held(snapshot, fund)),
                new Checkpoint(
                        after,
                        assets,
                        prices,
                        level.map(published -> prices / published).orElse(last.pricesPerLevel())));
    }

    /** The study as it stands at a checkpoint: the same scheme and random numbers, from that day's market and assets. */
    public Study rerun(Checkpoint at) {
        double elapsed = elapsed(at.market().date());
        int years = (int) Math.round(elapsed);
        // Shortfall is a share of opening assets, so an empty fund starts with a token amount.
        Opening assets = new Opening.Assets(Math.max(at.assets(), 1e-6 * openingAssets));
        return study.rolled(
                base.from(at.market()),
                assets,
                new Roll(
                        years,
                        base.opening(),
                        null,
                        liability(at.market().date(), at.market(), at.prices()).total()));
    }

    private DatedValuation valuation(Position position, DatedValuation.Movement movement, List<String> held) {
        double liability = position.liability().total();
        MarketRisks risks =
                position.risks(strategy.name(), study.reporting().report().confidence());
        return new DatedValuation(
                position.market().opening().date(),
                position.assets(),
                liability,
                position.assets() - liability,
                position.assets() / liability,
                movement,
                risks.totalValueAtRisk(),
                risks.collateralHeadroom(),
                held);
    }

    private Position position(MarketState market, double assets, Ladder liability) {
        return new Position(
                base.from(market),
                strategy.fund().investment().after((int) elapsed(market.date())),
                assets,
                liability,
                study.model().scheme().followsCredit(),
                exposure.longevity(),
                study.reporting().stresses());
    }

    /**
     * How far the latest asset value between two snapshots is from the estimate. It is taken to have been struck in the market of
     * the nearer one, so there is no difference at the other.
     */
    private double foundAt(LocalDate from, LocalDate until, boolean atStart, double estimate) {
        return payments.actuals()
                .lastValueBy(until)
                .filter(value -> value.date().isAfter(from)
                        && (ChronoUnit.DAYS.between(from, value.date()) < ChronoUnit.DAYS.between(value.date(), until))
                                == atStart)
                .map(value -> value.amount().doubleValue()
                        - estimate
                        + (atStart ? -payments.net(from, value.date()) : payments.net(value.date(), until)))
                .orElse(0.0);
    }

    private Ladder liability(LocalDate day, MarketState market, double prices) {
        double elapsed = elapsed(day);
        int year = Math.min((int) elapsed, Watching.YEARS - 1);
        double surprise = prices * Math.exp(base.opening().inflation().logPrice(elapsed));
        Ladder expected = onCurves(year, market)
                .towards(onCurves(year + 1, market), elapsed - year)
                .times(term -> 1, term -> surprise);
        double left = 1 + payments.unpaid(day) / expected.total();
        Require.that(
                left > 0,
                "By %s more has been paid in benefits than was owed.",
                "Check the book's actuals and their unit.",
                day);
        return expected.times(term -> left, term -> left);
    }

    /** An anniversary's ladder, moved from the forward rates that it was valued on to a day's curves. */
    private Ladder onCurves(int year, MarketState market) {
        MarketState opening = base.opening();
        double credit = study.model().scheme().followsCredit() ? market.credit() - opening.credit() : 0;
        return exposure.anniversaries()
                .get(year)
                .ladder()
                .times(
                        term -> Math.exp(market.nominal().logPrice(term)
                                - opening.nominal().logPrice(year + term)
                                + opening.nominal().logPrice(year)
                                - credit * term),
                        term -> Math.exp(market.realLogPrice(term)
                                - opening.realLogPrice(year + term)
                                + opening.realLogPrice(year)
                                - credit * term));
    }

    private List<String> held(Snapshot snapshot, Holdings fund) {
        Set<String> given = new HashSet<>(snapshot.curves().keySet());
        Stream<String> longEnds = snapshot.curves().entrySet().stream()
                .filter(curve -> !curve.getValue().reachesLongEnd())
                .map(curve -> "long_" + curve.getKey());
        given.addAll(snapshot.spreads().keySet());
        given.addAll(snapshot.levels().keySet());
        if (given.contains(Snapshot.REAL)) {
            given.add(Snapshot.INFLATION);
        }
        return Stream.of(
                        longEnds,
                        Stream.of(
                                Snapshot.NOMINAL,
                                Snapshot.INFLATION,
                                Snapshot.CREDIT,
                                base.opening().priceIndex()),
                        fund.growth().keySet().stream())
                .flatMap(parts -> parts)
                .filter(part -> !given.contains(part))
                .toList();
    }

    private double elapsed(LocalDate date) {
        return payments.elapsed(date);
    }

    private static double logPrice(MarketState market, Holdings.Zero bond, double term) {
        return (bond.linked() ? market.realLogPrice(term) : market.nominal().logPrice(term))
                - (bond.corporate() ? market.credit() * term : 0);
    }

    private List<Double> yearly(Function<PricedLiability, Double> amount) {
        return exposure.anniversaries().stream()
                .limit(Watching.YEARS)
                .map(amount)
                .toList();
    }
}
