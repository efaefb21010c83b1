package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.domain.study.Study;
import dev.ballast.standalone.embedded.DataFolder;
import dev.ballast.standalone.embedded.EmbeddedDatabase;
import dev.ballast.standalone.embedded.Ports;
import dev.ballast.stored.study.StudyCodec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** What a release had stored when it was killed, and what it answered, as {@code store-release.py} recorded them. */
final class ReleasedData {

    /**
     * A run, and what the release's command line gave for it.
     *
     * @param measures its {@code measures.csv}
     */
    record RecordedRun(String id, String name, String summary, String measures) {

        @Override
        public String toString() {
            return name;
        }
    }

    private final JsonNode database, answers;

    private ReleasedData(JsonNode database, JsonNode answers) {
        this.database = database;
        this.answers = answers;
    }

    static ReleasedData of(String release) throws IOException {
        Path folder = Path.of("src/test/resources/released-" + release);
        return new ReleasedData(read(folder.resolve("rows.json.gz")), read(folder.resolve("answers.json.gz")));
    }

    /** Makes a data folder with the release's schema and rows. Its broker is empty, so open batches must be issued again. */
    void restoreTo(Path folder, String... laterStatements) throws IOException, SQLException {
        try (DataFolder data = DataFolder.open(folder);
                EmbeddedDatabase postgres =
                        EmbeddedDatabase.start(data, Ports.free(1).get(0))) {
            database.path("migrations").forEachEntry((schema, applied) -> migrate(postgres, schema, applied));
            Jdbi.create(postgres.url(), EmbeddedDatabase.USER, postgres.password())
                    .useHandle(handle -> {
                        fill(handle);
                        Stream.of(laterStatements).forEach(handle::execute);
                    });
        }
        // With this marker in it, the folder would be taken for a first start that was cut short, and emptied.
        Files.delete(folder.resolve("unfinished-first-start"));
    }

    List<RecordedRun> finishedRuns() {
        return runs(answers.path("runs"));
    }

    /** With what the release gave for them when it was started again. */
    List<RecordedRun> unfinishedRuns() {
        return runs(answers.path("unfinished_runs"));
    }

    RecordedRun run(String name) {
        return finishedRuns().stream()
                .filter(run -> run.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    JsonNode answers() {
        return answers;
    }

    Stream<JsonNode> rows(String table) {
        return database.path("tables").required(table).valueStream();
    }

    /** The run's row in the gateway's table. */
    JsonNode row(RecordedRun run) {
        return rows("gateway.runs")
                .filter(row -> row.path("id").asText().equals(run.id()))
                .findFirst()
                .orElseThrow();
    }

    /** A finished run's {@code result.json}. */
    JsonNode result(RecordedRun run) throws IOException {
        return new ObjectMapper().readTree(content(row(run).path("result").asText()));
    }

    /** As today's code reads it. */
    Study study(RecordedRun run) {
        return StudyCodec.decode(content(row(run).path("study").asText()));
    }

    /** Writes the files that a finished run's study was read from, and returns the study file. */
    Path writeSources(RecordedRun run, Path folder) throws IOException {
        JsonNode files = result(run).at("/inputs/files");
        for (JsonNode file : files) {
            Files.write(
                    folder.resolve(file.path("name").asText()),
                    content(file.path("sha256").asText()));
        }
        return folder.resolve(files.at("/0/name").asText());
    }

    String[] settings(RecordedRun run) throws IOException {
        return result(run)
                .at("/inputs/settings")
                .valueStream()
                .map(JsonNode::asText)
                .toArray(String[]::new);
    }

    private byte[] content(String hash) {
        String bytea = rows("content.blobs")
                .filter(blob -> blob.path("hash").asText().equals(hash))
                .findFirst()
                .orElseThrow()
                .path("content")
                .asText();
        return HexFormat.of().parseHex(bytea.substring("\\x".length()));
    }

    private static void migrate(EmbeddedDatabase postgres, String schema, JsonNode applied) {
        Flyway flyway = Flyway.configure()
                .dataSource(postgres.url(), EmbeddedDatabase.USER, postgres.password())
                .schemas(schema)
                .locations("db/" + schema)
                .target(applied.get(applied.size() - 1).path("version").asText())
                .load();
        flyway.migrate();
        assertThat(Stream.of(flyway.info().applied())
                        .filter(migration -> migration.getVersion() != null)
                        .map(MigrationInfo::getChecksum))
                .as("the checksums of the released migrations of " + schema)
                .isEqualTo(applied.findValues("checksum").stream()
                        .map(JsonNode::asInt)
                        .toList());
    }

    private void fill(Handle handle) {
        database.path("tables").forEachEntry((table, rows) -> StoredDatabase.insert(handle, table, rows));
        for (JsonNode sequence : database.path("sequences")) {
            handle.select(
                            "select setval(?::regclass, ?)",
                            sequence.path("name").asText(),
                            sequence.path("last_value").asLong())
                    .mapTo(long.class)
                    .one();
        }
        // Overdue at once, whatever this computer's clock says.
        handle.execute("update gateway.open_batches set issued = '2000-01-01'");
    }

    private static List<RecordedRun> runs(JsonNode byId) {
        return byId.propertyStream()
                .map(run -> new RecordedRun(
                        run.getKey(),
                        run.getValue().required("name").asText(),
                        run.getValue().required("summary").asText(),
                        run.getValue().required("measures").asText()))
                .toList();
    }

    private static JsonNode read(Path file) throws IOException {
        try (InputStream json = new GZIPInputStream(Files.newInputStream(file))) {
            return new ObjectMapper().readTree(json);
        }
    }
}
