package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.Require;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Watching;
import dev.ballast.events.CloudEvents;
import dev.ballast.gateway.ConflictException;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.gateway.studies.Studies;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Moves a watch onto a newer valuation. It keeps its id and its alerts, and its history before that valuation's date. */
@Singleton
public final class Continuations {
    /** A study that a watch might continue onto. */
    public record Candidate(String study, String name, LocalDate date, OffsetDateTime submitted) {

        /** Drafts of one valuation share a name and a date. */
        public String label() {
            return String.format(
                    Locale.ROOT,
                    "%s, valued on %s (submitted %tF %<tR UTC, id %.8s)",
                    name,
                    date,
                    submitted.withOffsetSameInstant(ZoneOffset.UTC),
                    study);
        }
    }

    private static final int MOST_CANDIDATES = 20;

    private final Jdbi database;
    private final Watches watches;
    private final Studies studies;
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final Feeds feeds;

    Continuations(Jdbi database, Watches watches, Studies studies, Runs runs, Dispatcher dispatcher, Feeds feeds) {
        this.database = database;
        this.watches = watches;
        this.studies = studies;
        this.runs = runs;
        this.dispatcher = dispatcher;
        this.feeds = feeds;
    }

    /**
     * Also revives a watch that has stopped or failed. A study of the same date as the watch's own takes that one's place, and the
     * very same study changes nothing while the watch is live.
     *
     * @throws InvalidValueException if the study cannot follow on
     * @throws ConflictException if it has a watch of its own
     */
    public Watch carryOn(Workspace workspace, UUID id, ContentHash submitted) {
        Feeds.Feed feed = new Feeds.Feed(
                workspace, watches.find(workspace, id).orElseThrow().feed());
        return database.inTransaction(transaction -> {
            feed.lock(transaction);
            transaction.execute("select from gateway.watches where id = ? for no key update", id);
            Watch watch = watches.find(workspace, id).orElseThrow();
            Study given = studies.resolved(submitted).watched(), next = given.inheriting(studyOf(watch));
            requireSameSources(watch, next);
            if (!watch.isLive() || !studies.sameAs(next).test(new ContentHash(watch.study()))) {
                requireUnwatched(feed, watch, given);
                feeds.requireFits(transaction, feed, Watches.openingOf(next));
                join(transaction, feed, watch, next);
            }
            return watches.find(workspace, id).orElseThrow();
        });
    }

    /** Those of later dates that people have run, and not a watch's own reruns. The latest is first. */
    public List<Candidate> candidates(Workspace workspace, Watch watch) {
        return database.withHandle(handle -> handle.select(
                        """
                        select id, name, valuation_date, submitted from gateway.studies s where workspace = ? and valuation_date > ?
                        and exists (select from gateway.runs r where (r.workspace, r.study) = (s.workspace, s.id) and r.status = 'completed'
                            and r.parent is null and not exists (select from gateway.valuations where run = r.id)
                            and not exists (select from gateway.watches where base_run = r.id))
                        order by position desc limit ?""", workspace.name(), dateOf(studyOf(watch)), MOST_CANDIDATES)
                .map((row, context) -> new Candidate(
                        row.getString("id"),
                        row.getString("name"),
                        row.getObject("valuation_date", LocalDate.class),
                        row.getObject("submitted", OffsetDateTime.class)))
                .list());
    }

    private void requireSameSources(Watch watch, Study next) {
        Study own = studyOf(watch);
        Watching terms = requireNonNull(next.workflow().watch());
        String currency = requireNonNull(own.model().currency());
        String book = requireNonNull(own.workflow().watch()).book();
        Require.that(
                next.workflow().roll() == null,
                "That study is a watch's rerun, and not a valuation.",
                "Submit the study of the new valuation.");
        Require.that(
                currency.equals(next.model().currency()),
                "The watch is in %s, and the study is not.",
                "Start another watch for it.",
                currency);
        Require.that(
                terms.feed() == null || terms.feed().equals(watch.feed()),
                "The watch follows the feed %s, and the study names another.",
                "Take out watch.feed, or start another watch.",
                watch.feed());
        Require.that(
                book == null || book.equals(terms.book()),
                "The watch uses the book %s, and the study names another.",
                "Set watch.book to it, or start another watch.",
                String.valueOf(book));
    }

    private void requireUnwatched(Feeds.Feed feed, Watch watch, Study given) {
        watches.liveOn(feed, given)
                .filter(other -> !other.id().equals(watch.id()))
                .ifPresent(other -> {
                    throw new ConflictException(
                            "That study has a watch of its own, " + other.id() + ". Stop that one first.");
                });
    }

    private void join(Handle transaction, Feeds.Feed feed, Watch watch, Study next) {
        LocalDate date = dateOf(next), ownDate = dateOf(studyOf(watch));
        boolean valued =
                runs.find(feed.workspace(), watch.baseRun()).orElseThrow().status() == Run.Status.COMPLETED;
        if (valued && date.isAfter(ownDate)) {
            transaction.execute(
                    "insert into gateway.earlier_studies values (?, ?, ?, ?)",
                    watch.id(),
                    watch.study(),
                    watch.baseRun(),
                    date);
        } else {
            replaceOwnStudy(transaction, watch, date, valued);
        }
        ContentHash study = studies.add(transaction, feed.workspace(), next);
        transaction.execute(
                """
                update gateway.watches set study = ?, book = ?, opening = ?, base_run = ?, restate_from = least(restate_from, ?),
                    status = 'starting', failure = null, covers_until = null
                where id = ?""",
                study.hex(),
                requireNonNull(next.workflow().watch()).book(),
                CloudEvents.text(Watches.openingOf(next)),
                dispatcher.submit(feed.workspace(), study, Optional.empty()),
                valued || date.isBefore(ownDate) ? date : ownDate,
                watch.id());
        if (!watch.isLive()) {
            takeMissedSnapshotsAsPast(transaction, watch);
        }
    }

    /** One that was never valued may have been a mistake, so any date after that of the study before it will do. */
    private void replaceOwnStudy(Handle transaction, Watch watch, LocalDate date, boolean valued) {
        LocalDate ownDate = dateOf(studyOf(watch));
        Optional<Watch.Earlier> before = watch.earlierStudies().stream().reduce((older, newer) -> newer);
        LocalDate earliest = valued
                ? ownDate
                : before.map(earlier -> dateOf(studies.resolved(new ContentHash(earlier.study())))
                                .plusDays(1))
                        .orElse(date);
        Require.that(
                !date.isBefore(earliest),
                "The study's valuation date, %s, is before the watch's own.",
                "Continue onto a newer valuation, or start another watch.",
                date);
        transaction.execute(
                "update gateway.earlier_studies set until = ? where watch = ? and until = ?",
                date,
                watch.id(),
                ownDate);
    }

    /** What came while it was not live is valued, and raises no alerts. */
    private static void takeMissedSnapshotsAsPast(Handle transaction, Watch watch) {
        transaction.execute("""
                update gateway.watches w set (seen, restate_from) = (
                    select greatest(w.seen, max(id)), least(w.restate_from, min(date)) from gateway.snapshots s
                    where (s.workspace, s.feed) = (w.workspace, w.feed) and s.status <> 'set_aside' and s.id > w.seen)
                where id = ?""", watch.id());
    }

    private Study studyOf(Watch watch) {
        return studies.resolved(new ContentHash(watch.study()));
    }

    private static LocalDate dateOf(Study study) {
        return requireNonNull(study.model().valuationDate());
    }
}
