package dev.ballast.gateway.watches;

import dev.ballast.domain.ContentHash;
import dev.ballast.gateway.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * A live watch's row. Whatever changes its history changes this too, so it serves as the history's version.
 *
 * @param restateFrom the date from which its history is to be worked out again, whatever its feed says
 * @param simulating the valuation whose simulation it is waiting for
 */
record WatchState(
        UUID id,
        ContentHash study,
        Feeds.Feed feed,
        @Nullable String book,
        UUID baseRun,
        String status,
        Seen seen,
        List<Watch.Earlier> earlier,
        @Nullable LocalDate restateFrom,
        @Nullable Long simulating) {

    /** The ids of the newest snapshot and the newest actual that a history takes in. They only ever rise. */
    record Seen(long snapshot, long actual) {
        boolean covers(Seen other) {
            return snapshot >= other.snapshot && actual >= other.actual;
        }
    }

    /** Empty if it has stopped, failed or been erased, or is waiting for its study's own run. */
    static Optional<WatchState> read(Handle handle, UUID id) {
        return select(handle, id, "");
    }

    /** Locks the row until the transaction ends, and says whether it is still as it was read. */
    boolean lockIfUnchanged(Handle transaction) {
        return select(transaction, id, " for no key update").equals(Optional.of(this));
    }

    Workspace workspace() {
        return feed.workspace();
    }

    private static Optional<WatchState> select(Handle handle, UUID id, String locking) {
        return handle.select(
                        "select * from gateway.watches w where id = ? and status in ('starting', 'watching') and not exists (select from gateway.runs where id = w.base_run and status = 'running')"
                                + locking,
                        id)
                .map((row, context) -> new WatchState(
                        id,
                        new ContentHash(row.getString("study")),
                        new Feeds.Feed(Workspace.of(row), row.getString("feed")),
                        row.getString("book"),
                        row.getObject("base_run", UUID.class),
                        row.getString("status"),
                        new Seen(row.getLong("seen"), row.getLong("seen_actual")),
                        Watches.earlierStudies(handle, id),
                        row.getObject("restate_from", LocalDate.class),
                        row.getObject("simulating", Long.class)))
                .findOne();
    }
}
