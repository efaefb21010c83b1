package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.TextFormat;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.v1.Wire;
import dev.ballast.files.study.StudyReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's contracts against those that were released, which are never edited. */
@OnCluster
class CompatibilityIT {

    private final Cluster cluster = Cluster.get();

    @Test
    void theApiHasLostNothing() throws IOException {
        assertThat(Compatibility.breaks(
                        json(released("openapi.json")), cluster.gateway().json("/q/openapi?format=json")))
                .isEmpty();
    }

    @Test
    void everyStudyThatWasValidStillIs() throws IOException {
        assertThat(Compatibility.breaks(
                        Compatibility.writtenOut(json(released("study.schema.json"))),
                        Compatibility.writtenOut(json(StudyReader.schema().toString()))))
                .isEmpty();
    }

    @Test
    void anAlternativeMayBeNestedButNotLost() throws IOException {
        JsonNode released = json("""
                {"anyOf": [{"type": "string"}, {"type": "integer"}]}""");
        String nested = """
                {"anyOf": [{"anyOf": [{"type": "string"}, {"type": "integer"}]}, {"type": "array"}]}""";

        assertThat(Compatibility.breaks(released, json(nested))).isEmpty();
        assertThat(Compatibility.breaks(released, json(nested.replace("integer", "null"))))
                .hasSize(1);
    }

    @Test
    void aValueMayBecomeOneOfSeveralAndBeNamed() throws IOException {
        JsonNode released = json("""
                {"properties": {"rate": {"type": "number"}}}""");
        String wider = """
                {"properties": {"rate": {"anyOf": [{"type": "array"}, {"$ref": "#/$defs/one"}]}}, "$defs": {"one": {"type": "number"}}}""";

        assertThat(Compatibility.breaks(released, Compatibility.writtenOut(json(wider))))
                .isEmpty();
        assertThat(Compatibility.breaks(released, Compatibility.writtenOut(json(wider.replace("number", "integer")))))
                .hasSize(1);
    }

    @Test
    void everyFieldOfAnEventKeepsItsNumberNameAndType() throws IOException {
        assertThat(fields(Wire.getDescriptor().toProto()))
                .containsAll(fields(TextFormat.parse(released("events.txtpb"), FileDescriptorProto.class)));
    }

    @Test
    void aStoredDatabaseStillGivesItsAnswers() {
        Api api = cluster.gateway("default", "admin");

        assertThat(StoredDatabase.CONTENT.path("answers").properties())
                .hasSizeGreaterThan(10)
                .allSatisfy(answer -> assertThat(Compatibility.breaks(answer.getValue(), api.json(answer.getKey())))
                        .as(answer.getKey())
                        .isEmpty());
        assertThat(api.json("/api/v1/runs").findValuesAsText("id"))
                .allSatisfy(run -> assertThat(api.get("/runs/" + run).status()).isEqualTo(200));
        assertThat(Stream.of(StoredDatabase.migrations(cluster.infrastructure, "ballast")
                                .load()
                                .info()
                                .applied())
                        .map(applied -> applied.getChecksum()))
                .containsAll(StoredDatabase.CONTENT
                        .path("checksums")
                        .valueStream()
                        .map(JsonNode::asInt)
                        .toList());
    }

    @Test
    void aDatabaseFromBeforeWorkspacesMigratesIntoTheDefaultOne() {
        cluster.infrastructure
                .database("postgres")
                .useHandle(handle -> handle.execute("create database older owner ballast_gateway"));
        StoredDatabase.load(cluster.infrastructure, "older", "2");

        StoredDatabase.migrations(cluster.infrastructure, "older").load().migrate();

        List<String> owners = cluster.infrastructure
                .database("older")
                .withHandle(handle -> handle.select("select workspace from gateway.study_files")
                        .mapTo(String.class)
                        .list());
        assertThat(owners)
                .hasSize(
                        StoredDatabase.CONTENT.at("/tables/gateway.study_files").size())
                .containsOnly("default");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'properties': {'title': {}}}  | {'properties': {}}                  | 1
            {'type': 'string'}             | {'type': 'number'}                  | 1
            {'enum': ['a', 'b']}           | {'enum': ['a', 'c']}                | 1
            {}                             | {'required': ['new']}               | 1
            {'minimum': 0, 'maximum': 5}   | {'minimum': 1, 'maximum': 4}        | 2
            {'maximum': 5, 'summary': 'a'} | {'maximum': 6, 'properties': {}}    | 0
            """)
    void aBreakIsToldFromAnAddition(String before, String after, int breaks) {
        assertThat(Compatibility.breaks(json(before.replace('\'', '"')), json(after.replace('\'', '"'))))
                .hasSize(breaks);
    }

    private static List<String> fields(FileDescriptorProto file) {
        return file.getMessageTypeList().stream()
                .flatMap(message -> message.getFieldList().stream()
                        .map(field -> String.join(
                                " ",
                                message.getName(),
                                field.getName(),
                                Integer.toString(field.getNumber()),
                                field.getLabel().name(),
                                field.getType().name(),
                                field.getTypeName())))
                .toList();
    }

    private static String released(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/released-0.1", name));
    }

    private static JsonNode json(String text) {
        return CloudEvents.parse(text, JsonNode.class);
    }
}
