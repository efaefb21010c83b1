package dev.ballast.gateway.studies;

import dev.ballast.domain.ContentHash;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.Dispatcher;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Deletes a file on request, and runs and studies once they are old. Stored bytes go as soon as nothing refers to them. */
@Singleton
public final class Eraser {

    /** How many of each went with a file. */
    public record Erased(int studies, int runs, int watches, int uploads) {}

    private static final int AT_ONCE = 1000;

    /** A watch needs the first run of each of its studies, and a posted journal keeps the run that it came from. */
    private static final String EXPIRED_RUNS = """
            select id from gateway.runs r where finished < now() - make_interval(secs => ?)
              and parent is null and not exists (select from gateway.watches where base_run = r.id)
            and not exists (select from gateway.earlier_studies where base_run = r.id)
              and not exists (select from gateway.journals where run = r.id and posted is not null)
            limit ? for update skip locked""";

    private static final String EXPIRED_STUDIES = """
            select position from gateway.studies s where submitted < now() - make_interval(secs => ?)
              and not exists (select from gateway.runs where workspace = s.workspace and study = s.id)
            limit ? for update skip locked""";

    private static final String DELETE_UNREFERENCED = """
            delete from content.blobs b
            where not exists (select from gateway.studies where id = b.hash)
              and not exists (select from gateway.study_files where hash = b.hash)
              and not exists (select from gateway.runs where result = b.hash)""";

    /** A run that is still going may be about to name a result that is already here. */
    private static final String UNUSED_BYTES = DELETE_UNREFERENCED
            + " and hash = ? and not exists (select from gateway.runs where study = ? and status = 'running')";

    /** Such as the result of a run that was erased just as it finished. */
    private static final String STRAY_BYTES = DELETE_UNREFERENCED + " and added < now() - interval '1 hour'";

    private static final String STUDY_OF_ROUND = """
            select s.position from gateway.studies s join gateway.runs r on (r.workspace, r.study) = (s.workspace, s.id) where r.id = ?
              and not exists (select from gateway.runs where workspace = s.workspace and study = s.id and id <> r.id)""";

    private static final String WATCHED_STUDIES = """
            select id, workspace, study from gateway.watches
            union all select id, workspace, e.study from gateway.earlier_studies e join gateway.watches on id = e.watch""";

    private record Stored(String hash, @Nullable String resultOf) {}

    private final Jdbi database;
    private final Dispatcher dispatcher;
    private final Optional<Duration> retention;

    Eraser(
            Jdbi database,
            Dispatcher dispatcher,
            @ConfigProperty(name = "ballast.retention") Optional<Duration> retention) {
        this.database = database;
        this.dispatcher = dispatcher;
        this.retention = retention;
    }

    /** With every study of the workspace that was read from it, their runs and watches, and any upload that holds it. */
    public Erased erase(Workspace workspace, ContentHash file) {
        String ofFile =
                " where (workspace, study) in (select workspace, study from gateway.study_files where workspace = ? and hash = ?)";
        Object[] owner = {workspace.name(), file.hex()};
        return database.inTransaction(transaction -> {
            List<UUID> watches = transaction
                    .select(
                            "select id from gateway.watches where id in (select id from (" + WATCHED_STUDIES + ") w"
                                    + ofFile + ") for update",
                            owner)
                    .mapTo(UUID.class)
                    .list();
            for (UUID watch : watches) {
                transaction.execute("delete from gateway.alerts where watch = ?", watch);
                transaction.execute("delete from gateway.valuations where watch = ?", watch);
                transaction.execute("delete from gateway.watches where id = ?", watch);
            }
            List<UUID> runs = transaction
                    .select("select id from gateway.runs" + ofFile, owner)
                    .mapTo(UUID.class)
                    .list();
            runs.forEach(dispatcher::cancel);
            runs.forEach(
                    run -> transaction.execute("delete from gateway.journals where run = ? and posted is null", run));
            List<Long> studies = transaction
                    .select("select position from (select *, id as study from gateway.studies) s" + ofFile, owner)
                    .mapTo(long.class)
                    .list();
            delete(transaction, runs, studies);
            int uploads = transaction.execute(
                    "delete from gateway.drafts where workspace = ? and id in (select draft from gateway.draft_files where encode(sha256(content), 'hex') = ?)",
                    owner);
            return new Erased(studies.size(), runs.size(), watches.size(), uploads);
        });
    }

    /** Deletes a round that has served its run, with the study that was made for it. */
    public void forget(UUID round) {
        database.useTransaction(transaction -> delete(
                transaction,
                List.of(round),
                transaction.select(STUDY_OF_ROUND, round).mapTo(long.class).list()));
    }

    @Scheduled(
            every = "{ballast.retention-check}",
            skipExecutionIf = Scheduled.ApplicationNotRunning.class,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void expire() {
        database.useHandle(handle -> handle.execute(STRAY_BYTES));
        retention.ifPresent(kept -> database.useTransaction(transaction -> {
            delete(
                    transaction,
                    transaction
                            .select(EXPIRED_RUNS, kept.toSeconds(), AT_ONCE)
                            .mapTo(UUID.class)
                            .list(),
                    List.of());
            delete(
                    transaction,
                    List.of(),
                    transaction
                            .select(EXPIRED_STUDIES, kept.toSeconds(), AT_ONCE)
                            .mapTo(long.class)
                            .list());
        }));
    }

    private static void delete(Handle transaction, List<UUID> runs, List<Long> studies) {
        List<Stored> bytes = new ArrayList<>();
        for (UUID run : runs) {
            transaction.execute("update gateway.valuations set run = null where run = ?", run);
            transaction
                    .select(
                            "with gone as (delete from gateway.runs where id = ? returning *) select * from gone where result is not null",
                            run)
                    .map((row, context) -> new Stored(row.getString("result"), row.getString("study")))
                    .forEach(bytes::add);
        }
        for (long study : studies) {
            transaction.select("""
                            with gone as (delete from gateway.studies where position = ? returning *)
                            select id from gone union select hash from gateway.study_files f join gone on (f.workspace, f.study) = (gone.workspace, gone.id)""", study).mapTo(String.class).forEach(hash -> bytes.add(new Stored(hash, null)));
        }
        bytes.forEach(stored -> transaction.execute(UNUSED_BYTES, stored.hash(), stored.resultOf()));
    }
}
