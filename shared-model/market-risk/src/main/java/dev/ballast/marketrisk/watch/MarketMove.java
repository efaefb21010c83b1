package dev.ballast.marketrisk.watch;

import static java.util.Objects.requireNonNull;

import dev.ballast.calibration.SmithWilsonFit;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.PriceIndices;
import dev.ballast.marketrisk.Holdings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one snapshot does to the market, in the stages that the attribution tells apart. It depends on no assets, so every move in
 * a list of snapshots is known before any is valued.
 *
 * @param stages the snapshot's day, as each cause and those before it leave it
 * @param indices after the snapshot
 * @param start the scheme's valuation date
 */
record MarketMove(
        Snapshot snapshot, MarketDay before, Map<Stage, MarketDay> stages, PriceIndices indices, LocalDate start) {

    enum Stage {
        TIME,
        RATES,
        INFLATION,
        CREDIT
    }

    /** The moves that some snapshots make, oldest first. */
    static List<MarketMove> from(Checkpoint first, List<Snapshot> snapshots, Market base, InflationTracker inflation) {
        List<MarketMove> moves = new ArrayList<>();
        MarketState market = first.market();
        PriceIndices indices = first.indices();
        for (Snapshot snapshot : snapshots) {
            MarketState after = market.updatedBy(snapshot, SmithWilsonFit.extrapolation(base.extrapolation()));
            PriceIndices accrued = inflation.accrued(indices, market, after.date());
            PriceIndices published = inflation.published(accrued, after.date(), snapshot.levels());
            moves.add(new MarketMove(
                    snapshot,
                    new MarketDay(market, indices.past()),
                    stages(market, after, accrued.past(), published.past()),
                    published,
                    base.opening().date()));
            market = after;
            indices = published;
        }
        return moves;
    }

    private static Map<Stage, MarketDay> stages(
            MarketState before, MarketState after, PastInflation accrued, PastInflation published) {
        return Map.of(
                Stage.TIME, new MarketDay(after.with(before.nominal(), before.inflation(), before.credit()), accrued),
                Stage.RATES, new MarketDay(after.with(after.nominal(), before.inflation(), before.credit()), accrued),
                Stage.INFLATION,
                        new MarketDay(after.with(after.nominal(), after.inflation(), before.credit()), published),
                Stage.CREDIT, new MarketDay(after, published));
    }

    MarketDay at(Stage stage) {
        return requireNonNull(stages.get(stage));
    }

    MarketDay after() {
        return at(Stage.CREDIT);
    }

    Elapsed from() {
        return Elapsed.between(start, before.market().date());
    }

    Elapsed until() {
        return Elapsed.between(start, snapshot.date());
    }

    double years() {
        return until().inYears() - from().inYears();
    }

    /** The first day of each year that the move passes right over, as far as it is known afterwards. */
    List<MarketDay> skippedYears() {
        MarketState market = after().market();
        PastInflation past = after().inflation();
        return IntStream.range(from().years() + 1, until().years())
                .mapToObj(year -> new MarketDay(
                        new MarketState(
                                market.currency(),
                                start.plusYears(year),
                                market.nominal(),
                                market.inflation(),
                                market.credit(),
                                market.levels()),
                        new PastInflation(upTo(year, past.prices()), upTo(year, past.cpi()))))
                .toList();
    }

    /** What 1 in a bond has become at a stage. One that has fallen due has since earned what cash was expected to. */
    double growth(Holdings.Zero bond, Stage stage) {
        double held = Math.min(bond.term(), years());
        MarketDay day = at(stage);
        double indexation =
                day.inflation().prices().today() / before.inflation().prices().today();
        YieldCurve cash = before.market().nominal();
        return (bond.linked() ? Math.pow(indexation, held < years() ? held / years() : 1) : 1)
                * Math.exp(bond.logPriceIn(day.market(), bond.term() - held)
                        - bond.logPriceIn(before.market(), bond.term())
                        + cash.logPrice(held)
                        - cash.logPrice(years()));
    }

    /** What 1 in a growth asset has become. It earns nothing until it has had two levels. */
    double growth(String asset) {
        Double last = before.market().levels().get(asset);
        return last == null ? 1 : after().market().levels().getOrDefault(asset, last) / last;
    }

    /** The parts of the market, and those of some growth assets, that the snapshot has no news of. */
    List<String> held(Collection<String> growthAssets) {
        String priceIndex = before.market().priceIndex();
        Set<String> given = new HashSet<>(snapshot.curves().keySet());
        given.addAll(snapshot.spreads().keySet());
        given.addAll(snapshot.levels().keySet());
        if (given.contains(Snapshot.REAL)) {
            given.add(Snapshot.INFLATION);
        }
        if (InflationTracker.isStale(indices.prices())) {
            given.remove(priceIndex);
        }
        Stream<String> longEnds = snapshot.curves().entrySet().stream()
                .filter(curve -> !curve.getValue().reachesLongEnd())
                .map(curve -> "long_" + curve.getKey());
        return Stream.of(
                        longEnds,
                        Stream.of(Snapshot.NOMINAL, Snapshot.INFLATION, Snapshot.CREDIT, priceIndex),
                        growthAssets.stream())
                .flatMap(parts -> parts)
                .filter(part -> !given.contains(part))
                .toList();
    }

    private static IndexHistory upTo(int year, IndexHistory index) {
        return new IndexHistory(index.anniversaries().subList(0, year), index.at(year));
    }
}
