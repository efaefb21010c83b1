package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.CalculationException;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.marketrisk.watch.RollForward;
import dev.ballast.marketrisk.watch.Succession;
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
import java.util.stream.Stream;

/** Works out a watch's new valuations. It writes nothing, and has no transaction open while it calculates or waits for prices. */
@Singleton
final class Revaluer {
    private static final int KEPT = 256;

    private final ContentStore content;
    private final Runs runs;
    private final Books books;
    private final Feeds feeds;
    private final FundingHistory history;
    private final RemotePricer pricer;
    private final Cache<UUID, Result> baseResults =
            Caffeine.newBuilder().maximumSize(KEPT).build();

    Revaluer(ContentStore content, Runs runs, Books books, Feeds feeds, FundingHistory history, RemotePricer pricer) {
        this.content = content;
        this.runs = runs;
        this.books = books;
        this.feeds = feeds;
        this.history = history;
        this.pricer = pricer;
    }

    /** The answer holds only for as long as the watch's state does. */
    Revaluation revalue(WatchState watch) {
        NavigableMap<Long, Actual> actuals = Optional.ofNullable(watch.book())
                .flatMap(name -> books.find(watch.workspace(), name))
                .map(books::actualsById)
                .orElseGet(TreeMap::new);
        Succession legs = succession(watch, new Actuals(List.copyOf(actuals.values())));
        Optional<LocalDate> changedByActuals = legs.firstChangedBy(
                actuals.tailMap(watch.seen().actual(), false).values());
        Feeds.Changes changes = feeds.changes(
                watch.feed(),
                watch.seen().snapshot(),
                legs.firstDate(),
                legs.lastDate(),
                Stream.concat(changedByActuals.stream(), Stream.ofNullable(watch.restateFrom()))
                        .toList());
        List<FundingHistory.Point> points = value(
                watch,
                legs,
                changes.toValue().stream()
                        .filter(stored -> legs.covers(stored.snapshot().date()))
                        .toList());
        return new Revaluation(
                new WatchState.Seen(changes.newest(), actuals.isEmpty() ? 0 : actuals.lastKey()),
                legs.lastDate(),
                changes.from(),
                points,
                requireNonNull(content.study(watch.study()).study().workflow().watch())
                        .triggers(),
                handover(watch, legs, points));
    }

    private Succession succession(WatchState watch, Actuals actuals) {
        return new Succession(Stream.concat(
                        watch.earlier().stream()
                                .map(earlier ->
                                        leg(watch, new ContentHash(earlier.study()), earlier.baseRun(), actuals)),
                        Stream.of(leg(watch, watch.study(), watch.baseRun(), actuals)))
                .toList());
    }

    /** A study from before the watch had a book goes on without its actuals. */
    private Succession.Leg leg(WatchState watch, ContentHash id, UUID baseRun, Actuals actuals) {
        Study study = content.study(id).study();
        boolean booked = requireNonNull(study.workflow().watch()).book() != null;
        return new Succession.Leg(
                new RollForward(study, result(watch, baseRun), booked ? actuals : Actuals.NONE), pricer.of(id));
    }

    private Result result(WatchState watch, UUID baseRun) {
        Run base = runs.find(watch.workspace(), baseRun).orElseThrow();
        if (base.status() != Run.Status.COMPLETED) {
            throw new CalculationException(
                    "The study's own run did not complete. " + requireNonNullElse(base.failure(), "It was cancelled."));
        }
        return baseResults.get(
                base.id(), run -> ResultJson.read(runs.result(run).orElseThrow()));
    }

    private List<FundingHistory.Point> value(WatchState watch, Succession legs, List<Feeds.Stored> snapshots) {
        if (snapshots.isEmpty()) {
            return List.of();
        }
        List<RollForward.Step> steps = legs.value(
                history.stepBefore(watch, snapshots.get(0).snapshot().date()),
                snapshots.stream().map(Feeds.Stored::snapshot).toList());
        return IntStream.range(0, steps.size())
                .mapToObj(day -> new FundingHistory.Point(
                        snapshots.get(day).id(),
                        steps.get(day).valuation(),
                        steps.get(day).checkpoint()))
                .toList();
    }

    private Optional<Revaluation.Handover> handover(
            WatchState watch, Succession legs, List<FundingHistory.Point> points) {
        Optional<FundingHistory.Simulation> awaited = history.awaitedSimulation(watch);
        if (awaited.filter(FundingHistory.Simulation::running).isPresent()) {
            return Optional.empty();
        }
        Optional<Checkpoint> unsimulated = points.isEmpty()
                ? history.unsimulatedCheckpoint(watch)
                : Optional.of(points.get(points.size() - 1).checkpoint());
        return Optional.of(new Revaluation.Handover(
                awaited.flatMap(FundingHistory.Simulation::lag), unsimulated.map(legs::rerun)));
    }
}
