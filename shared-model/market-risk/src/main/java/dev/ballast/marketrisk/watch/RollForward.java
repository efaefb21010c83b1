package dev.ballast.marketrisk.watch;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Owed;
import dev.ballast.domain.watch.PoolRecord;
import dev.ballast.domain.watch.Roll;
import dev.ballast.marketrisk.Portfolios;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Carries a study's scheme and fund from one snapshot to the next. The liability is priced afresh on each day's market. */
public final class RollForward {

    public record Step(DatedValuation valuation, Checkpoint checkpoint) {}

    /** Shortfall is a share of opening assets, so the rerun of an empty fund starts with this share of what it once had. */
    private static final double TOKEN_ASSETS = 1e-6;

    private final Study study;
    private final Market base;
    private final FundPolicy fund;
    private final Exposure exposure;
    private final InflationTracker inflation;
    private final Mandate mandate;

    /** Takes a study that {@link Study#watched()} has made, and its result. */
    public RollForward(Study study, Result result) {
        this(study, result, Actuals.NONE);
    }

    public RollForward(Study study, Result result, Actuals actuals) {
        this.study = study;
        base = (Market) study.model().economy();
        fund = study.watchedStrategy().fund();
        exposure = result.opening().exposure().orElseThrow();
        inflation = new InflationTracker(base.opening(), study.model().scheme());
        mandate = new Mandate(
                base,
                new Allocator(
                        fund.investment(), openingAssets() / exposure.opening().total()),
                requireNonNull(study.workflow().watch()).rebalancing(),
                MedianContributions.of(study, result),
                actuals,
                new Statements(actuals, base, fund.investment()));
    }

    /**
     * The fund opens as its rule would have it, except for any holdings that actuals give on the valuation date. Its hedge is struck
     * on a fresh price, since an earlier release may have made the result, and laid the liability out differently.
     */
    public Checkpoint opening(LiabilityPricer pricer) {
        PricedLiability liability = pricer.price(List.of(new MarketDay(base.opening(), PastInflation.NONE)))
                .get(0);
        Fund opening = new Fund(Portfolios.opening(fund, liability.ladder()));
        mandate.statements().applyHoldings(base.opening().date(), opening);
        return new Checkpoint(
                base.opening(),
                inflation.opening(),
                Owed.of(liability),
                opening.portfolio(),
                mandate.allocator().opening(),
                new PoolRecord(0, List.of(), opening.hedgeShare()));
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
        return FundCashFlows.firstChangedBy(
                news, mandate.actuals(), base.opening().date());
    }

    /** Values some snapshots, oldest first. The pricer is asked once, for at most four markets on each of their days. */
    public List<Step> value(Checkpoint from, List<Snapshot> snapshots, LiabilityPricer pricer) {
        List<MarketMove> moves = MarketMove.from(from, snapshots, base, inflation);
        LiabilityPrices prices =
                new LiabilityPrices(moves, study.model().scheme().followsCredit(), pricer);
        Points points = new Points(study, mandate, exposure.longevity());
        List<Step> steps = new ArrayList<>();
        Checkpoint last = from;
        for (MarketMove move : moves) {
            FundMove.Outcome outcome = FundMove.of(mandate, last, move, prices);
            last = outcome.checkpoint();
            steps.add(new Step(points.after(move, outcome), last));
        }
        return steps;
    }

    /** The study as it stands at a checkpoint: the same scheme and random numbers, from that day's market and portfolio. */
    public Study rerun(Checkpoint at) {
        Elapsed elapsed = Elapsed.between(base.opening().date(), at.market().date());
        double token = TOKEN_ASSETS * openingAssets();
        Opening held = at.portfolio().total() > token
                ? new Opening.Held(at.portfolio(), EquivalentRule.of(at, fund.investment()))
                : new Opening.Assets(token);
        Opening afresh = new Opening.Assets(held.assets(at.liability().total()));
        Double inForce = mandate.contributions()
                .firstAdjustment(fund, exposure.anniversaries().get(0))
                .orElse(null);
        return study.rolled(
                base.from(at.market()),
                fund.after(elapsed, held, inForce).with(mandate.allocator().resumed(at.allocation(), elapsed)),
                other -> other.after(elapsed, afresh, other.paysAs(fund) ? inForce : null),
                new Roll(
                        elapsed.nearestYears(),
                        base.opening(),
                        at.indices().past(),
                        at.liability().total()));
    }

    private double openingAssets() {
        return fund.opening().assets(exposure.opening().total());
    }
}
