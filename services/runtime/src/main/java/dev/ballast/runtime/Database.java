package dev.ballast.runtime;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Supplies the one way in to PostgreSQL. */
@Singleton
final class Database {
    @Produces
    @Singleton
    Jdbi jdbi(DataSource connections) {
        Jdbi jdbi = Jdbi.create(connections);
        // By default a failed statement's message shows its arguments, which may be a user's files.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi;
    }
}
