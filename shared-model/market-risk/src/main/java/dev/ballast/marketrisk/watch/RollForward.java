package dev.ballast.marketrisk.watch;

import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Owed;
import dev.ballast.domain.watch.Roll;
import dev.ballast.marketrisk.Holdings;
import dev.ballast.marketrisk.Position;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Carries a study's scheme and fund from one snapshot to the next. The liability is priced afresh on each day's market. */
public final class RollForward {

    public record Step(DatedValuation valuation, Checkpoint checkpoint) {}

    private final Study study;
    private final Market base;
    private final Strategy strategy;
    private final Exposure exposure;
    private final Actuals actuals;
    private final MedianContributions contributions;
    private final InflationTracker inflation;

    /** Takes a study that {@link Study#watched()} has made, and its result. */
    public RollForward(Study study, Result result) {
        this(study, result, Actuals.NONE);
    }

    public RollForward(Study study, Result result, Actuals actuals) {
        this.study = study;
        this.actuals = actuals;
        base = (Market) study.model().economy();
        strategy = study.watchedStrategy();
        exposure = result.opening().exposure().orElseThrow();
        contributions = MedianContributions.of(study, result);
        inflation = new InflationTracker(base.opening(), study.model().scheme());
    }

    public Checkpoint opening() {
        Owed owed = Owed.of(exposure.anniversaries().get(0), 0);
        return new Checkpoint(
                base.opening(),
                inflation.opening(),
                owed,
                strategy.fund().opening().assets(owed.total()));
    }

    public LocalDate firstDate() {
        return base.opening().date();
    }

    /** The last date that can be valued: the end of the watch's span, or the last anniversary at which anything is owed. */
    public LocalDate lastDate() {
        long years = exposure.anniversaries().stream()
                .skip(1)
                .takeWhile(then -> then.ladder().total() > 0)
                .count();
        return base.opening().date().plusYears(years);
    }

    /** The first day whose valuation some of its actuals can change, given that it was made without them. */
    public Optional<LocalDate> firstChangedBy(Collection<Actual> news) {
        return FundCashFlows.firstChangedBy(news, actuals, base.opening().date());
    }

    /** Values some snapshots, oldest first. The pricer is asked once, for at most four markets on each of their days. */
    public List<Step> value(Checkpoint from, List<Snapshot> snapshots, LiabilityPricer pricer) {
        List<MarketMove> moves = MarketMove.from(from, snapshots, base, inflation);
        LiabilityPrices prices =
                new LiabilityPrices(moves, study.model().scheme().followsCredit(), pricer);
        List<Step> steps = new ArrayList<>();
        for (MarketMove move : moves) {
            steps.add(next(steps.isEmpty() ? from : steps.get(steps.size() - 1).checkpoint(), move, prices));
        }
        return steps;
    }

    /** The study as it stands at a checkpoint: the same scheme and random numbers, from that day's market and assets. */
    public Study rerun(Checkpoint at) {
        int years = (int) Math.round(
                Elapsed.between(base.opening().date(), at.market().date()).inYears());
        // Shortfall is a share of opening assets, so an empty fund starts with a token amount.
        Opening assets =
                new Opening.Assets(Math.max(at.assets(), 1e-6 * opening().assets()));
        return study.rolled(
                base.from(at.market()),
                assets,
                new Roll(
                        years,
                        base.opening(),
                        at.indices().past(),
                        at.liability().total()));
    }

    private Step next(Checkpoint last, MarketMove move, LiabilityPrices prices) {
        FundCashFlows flows =
                new FundCashFlows(move, prices.years(move, last.liability().year()), contributions, actuals);
        Owed owed = Owed.of(prices.after(move), last.liability().unpaid() + flows.unpaid());
        LocalDate from = last.market().date(), until = move.snapshot().date();
        Require.that(
                owed.total() > 0,
                "By %s more has been paid in benefits than was owed.",
                "Check the book's actuals and their unit.",
                until);
        double foundBefore = foundAt(flows, from, until, true, last.assets());
        Ladder atStart = prices.at(move, MarketMove.Stage.TIME).ladder();
        double scale = last.liability().total() / atStart.total();
        Holdings fund = position(
                        last.market(),
                        Math.max(0, last.assets() + foundBefore),
                        atStart.times(term -> scale, term -> scale))
                .fund();
        double[] surplus = Stream.of(MarketMove.Stage.values())
                .mapToDouble(stage -> flows.net(from, until)
                        + fund.inGrowthAssets(asset -> 1)
                        + fund.weighted(bond -> move.growth(bond, stage))
                        - prices.at(move, stage).ladder().total()
                        - owed.unpaid())
                .toArray();
        double growth = fund.inGrowthAssets(asset -> move.growth(asset) - 1);
        double estimated = surplus[3] + growth + owed.total();
        double foundAfter = foundAt(flows, from, until, false, estimated), unfloored = estimated + foundAfter;
        double assets = Math.max(0, unfloored);
        DatedValuation.Movement movement = new DatedValuation.Movement(
                surplus[0] - (last.assets() + foundBefore - last.liability().total()) - flows.addedToSurplus(),
                flows.addedToSurplus() + assets - unfloored,
                surplus[1] - surplus[0],
                surplus[2] - surplus[1],
                surplus[3] - surplus[2],
                growth,
                foundBefore + foundAfter);
        double left = owed.total() / owed.priced();
        MarketRisks risks = position(
                        move.after().market(),
                        assets,
                        prices.after(move).ladder().times(term -> left, term -> left))
                .risks(strategy.name(), study.reporting().report().confidence());
        return new Step(
                new DatedValuation(
                        until,
                        assets,
                        owed.total(),
                        assets - owed.total(),
                        assets / owed.total(),
                        movement,
                        risks.totalValueAtRisk(),
                        risks.collateralHeadroom(),
                        move.held(fund.growth().keySet())),
                new Checkpoint(move.after().market(), move.indices(), owed, assets));
    }

    private Position position(MarketState market, double assets, Ladder liability) {
        return new Position(
                base.from(market),
                strategy.fund()
                        .investment()
                        .after(Elapsed.between(base.opening().date(), market.date())
                                .years()),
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
    private double foundAt(FundCashFlows flows, LocalDate from, LocalDate until, boolean atStart, double estimate) {
        return actuals.lastValueBy(until)
                .filter(value -> value.date().isAfter(from)
                        && (ChronoUnit.DAYS.between(from, value.date()) < ChronoUnit.DAYS.between(value.date(), until))
                                == atStart)
                .map(value -> value.amount().doubleValue()
                        - estimate
                        + (atStart ? -flows.net(from, value.date()) : flows.net(value.date(), until)))
                .orElse(0.0);
    }
}
