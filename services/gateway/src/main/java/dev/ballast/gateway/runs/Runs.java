package dev.ballast.gateway.runs;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.result.EarlyEstimates;
import dev.ballast.events.CloudEvents;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.Workspace;
import dev.ballast.runtime.ContentStore;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** Answers questions about runs. */
@Singleton
public final class Runs {
    private static final String ALL =
            "select * from (select r.*, s.name, s.valuation_date from gateway.runs r join gateway.studies s on (s.workspace, s.id) = (r.workspace, r.study)) r";
    private static final String SELECT = ALL + " where workspace = ? and parent is null";

    private final Jdbi database;
    private final ContentStore content;

    Runs(Jdbi database, ContentStore content) {
        this.database = database;
        this.content = content;
    }

    public Optional<Run> find(Workspace workspace, UUID id) {
        return database.withHandle(handle -> handle.select(SELECT + " and id = ?", workspace.name(), id)
                .map((row, context) -> read(row))
                .findOne());
    }

    public Page<Run> list(Workspace workspace, long before, int limit) {
        return Page.query(database, SELECT, before, limit, Runs::read, workspace.name());
    }

    /** The bytes of {@code result.json}, if the run has completed. */
    public Optional<byte[]> result(UUID id) {
        return database.withHandle(handle -> handle.select(
                                "select result from gateway.runs where id = ? and result is not null", id)
                        .mapTo(String.class)
                        .findOne())
                .map(hash -> content.get(new ContentHash(hash)));
    }

    Optional<ContentHash> studyWhileRunning(UUID id) {
        return database.withHandle(handle -> handle.select(
                                "select study from gateway.runs where id = ? and status = 'running'", id)
                        .mapTo(String.class)
                        .findOne())
                .map(ContentHash::new);
    }

    List<Run> rounds(UUID parent) {
        return database.withHandle(handle -> handle.select(ALL + " where parent = ? order by position", parent)
                .map((row, context) -> read(row))
                .list());
    }

    public EarlyEstimates earlyEstimates(UUID id) {
        return database.withHandle(handle -> handle.select("select early_estimates from gateway.runs where id = ?", id)
                .map((row, context) -> early(row))
                .one());
    }

    static EarlyEstimates early(ResultSet row) throws SQLException {
        String json = row.getString("early_estimates");
        return json == null ? EarlyEstimates.NONE : CloudEvents.parse(json, EarlyEstimates.class);
    }

    private static Run read(ResultSet row) throws SQLException {
        OffsetDateTime finished = row.getObject("finished", OffsetDateTime.class);
        return new Run(
                row.getObject("id", UUID.class),
                row.getString("study"),
                row.getString("name"),
                row.getObject("valuation_date", LocalDate.class),
                Run.Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
                row.getInt("batches"),
                row.getInt("done"),
                row.getObject("submitted", OffsetDateTime.class).toInstant(),
                finished == null ? null : finished.toInstant(),
                row.getString("failure"));
    }
}
