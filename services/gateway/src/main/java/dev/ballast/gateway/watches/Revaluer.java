package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.CalculationException;
import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.marketrisk.watch.LadderPricer;
import dev.ballast.marketrisk.watch.RollForward;
import dev.ballast.runtime.ContentStore;
import dev.ballast.stored.result.ResultJson;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** Works out a watch's new valuations. It writes nothing, and calculates with no transaction open. */
@Singleton
final class Revaluer {
    private static final int KEPT = 256;

    private final ContentStore content;
    private final Runs runs;
    private final Books books;
    private final Feeds feeds;
    private final FundingHistory history;
    private final Cache<UUID, Result> baseResults =
            Caffeine.newBuilder().maximumSize(KEPT).build();

    Revaluer(ContentStore content, Runs runs, Books books, Feeds feeds, FundingHistory history) {
        this.content = content;
        this.runs = runs;
        this.books = books;
        this.feeds = feeds;
        this.history = history;
    }

    /** The answer holds only for as long as the watch's state does. */
    Revaluation revalue(WatchState watch) {
        Result base = baseResult(watch);
        Study study = content.study(watch.study()).study();
        NavigableMap<Long, Actual> actuals = Optional.ofNullable(watch.book())
                .flatMap(name -> books.find(watch.workspace(), name))
                .map(books::actualsById)
                .orElseGet(TreeMap::new);
        RollForward roll = new RollForward(study, base, new Actuals(List.copyOf(actuals.values())));
        LocalDate lastDate = roll.lastDate();
        Feeds.Changes changes = feeds.changes(
                watch.feed(),
                watch.seen().snapshot(),
                requireNonNull(study.model().valuationDate()),
                lastDate,
                roll.firstChangedBy(
                        actuals.tailMap(watch.seen().actual(), false).values()));
        Require.that(
                changes.firstNew().filter(lastDate::isBefore).isEmpty(),
                "The watch has reached %s, the end of what its valuation covers.",
                "Watch a study with a later valuation date.",
                lastDate);
        List<FundingHistory.Point> points = value(watch, roll, changes.toValue(), new LadderPricer(study, base));
        return new Revaluation(
                new WatchState.Seen(changes.newest(), actuals.isEmpty() ? 0 : actuals.lastKey()),
                points,
                requireNonNull(study.workflow().watch()).triggers(),
                handover(watch, roll, points));
    }

    private Result baseResult(WatchState watch) {
        Run base = runs.find(watch.workspace(), watch.baseRun()).orElseThrow();
        if (base.status() != Run.Status.COMPLETED) {
            throw new CalculationException(
                    "The study's own run did not complete. " + requireNonNullElse(base.failure(), "It was cancelled."));
        }
        return baseResults.get(
                base.id(), run -> ResultJson.read(runs.result(run).orElseThrow()));
    }

    private List<FundingHistory.Point> value(
            WatchState watch, RollForward roll, List<Feeds.Stored> snapshots, LiabilityPricer pricer) {
        if (snapshots.isEmpty()) {
            return List.of();
        }
        Checkpoint checkpoint = history.checkpointBefore(
                        watch, snapshots.get(0).snapshot().date())
                .orElseGet(roll::opening);
        List<RollForward.Step> steps = roll.value(
                checkpoint, snapshots.stream().map(Feeds.Stored::snapshot).toList(), pricer);
        return IntStream.range(0, steps.size())
                .mapToObj(day -> new FundingHistory.Point(
                        snapshots.get(day).id(),
                        steps.get(day).valuation(),
                        steps.get(day).checkpoint()))
                .toList();
    }

    private Optional<Revaluation.Handover> handover(
            WatchState watch, RollForward roll, List<FundingHistory.Point> points) {
        Optional<FundingHistory.Simulation> awaited = history.awaitedSimulation(watch);
        if (awaited.filter(FundingHistory.Simulation::running).isPresent()) {
            return Optional.empty();
        }
        Optional<Checkpoint> unsimulated = points.isEmpty()
                ? history.unsimulatedCheckpoint(watch)
                : Optional.of(points.get(points.size() - 1).checkpoint());
        return Optional.of(new Revaluation.Handover(
                awaited.flatMap(FundingHistory.Simulation::lag), unsimulated.map(roll::rerun)));
    }
}
