package dev.ballast.system.platform;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.events.CloudEvents;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;

/** The rows of a small database as version 0.1 left them, with what its API answered then. The file is never edited. */
final class StoredDatabase {

    static final String VERSION = "5";

    static final JsonNode CONTENT = CloudEvents.parse(
            assertDoesNotThrow(() -> Files.readString(Path.of("src/test/resources/released-0.1/database.json"))),
            JsonNode.class);

    private StoredDatabase() {}

    static FluentConfiguration migrations(Infrastructure infrastructure, String name) {
        return Flyway.configure()
                .dataSource(infrastructure.url(name), "ballast_gateway", Infrastructure.PASSWORD)
                .schemas("gateway")
                .locations("db/gateway");
    }

    /** Migrates as far as a version, and fills whichever tables and columns that has. */
    static void load(Infrastructure infrastructure, String name, String version) {
        migrations(infrastructure, name).target(version).load().migrate();
        infrastructure.database(name).useHandle(handle -> {
            CONTENT.path("tables").forEachEntry((table, rows) -> {
                if (handle.select("select to_regclass(?) is not null", table)
                        .mapTo(boolean.class)
                        .one()) {
                    insert(handle, table, rows);
                }
            });
            handle.select(
                            "select setval(schemaname || '.' || sequencename, 1000) from pg_sequences where schemaname = 'gateway'")
                    .mapTo(long.class)
                    .list();
        });
    }

    /** Rows as {@code json_agg} gives them, with their own ids. */
    static void insert(Handle handle, String table, JsonNode rows) {
        handle.execute(
                "insert into %1$s overriding system value select * from json_populate_recordset(null::%1$s, ?::json)"
                        .formatted(table),
                rows.toString());
    }
}
