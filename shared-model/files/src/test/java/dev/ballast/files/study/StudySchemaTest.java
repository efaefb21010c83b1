package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Error;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class StudySchemaTest {
    @Test
    void thePublishedSchemaIsTheOneThatTheReaderDeclares() throws IOException {
        ObjectMapper json = new ObjectMapper();
        Path current = Path.of("target/study.schema.json").toAbsolutePath();
        Files.writeString(
                current, json.writerWithDefaultPrettyPrinter().writeValueAsString(StudyReader.schema()) + "\n");

        assertThat(json.readTree(Checkout.file("docs/study.schema.json").toFile()))
                .withFailMessage("The study format has changed. Copy %s to docs/.", current)
                .isEqualTo(json.readTree(current.toFile()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/joint-strategy",
                "examples/cash-flows",
                "examples/uk-scheme",
                "examples/texas-trs",
                "examples/market-watch",
                "services/standalone/src/main/resources/starter"
            })
    void everyExampleMeetsTheSchema(String folder) throws IOException {
        assertThat(faults(Files.readString(Checkout.file(folder + "/study.yaml"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"opening_assets, opening_asets", "QSD: 0.04, QSD: -0.04", "cash_flows, cashflow", "years: 5, years: 500"
    })
    void theSchemaCatchesSlipsInAnEditor(String text, String spoilt) {
        assertThat(faults(StudyText.VALID)).isEmpty();
        assertThat(faults(StudyText.VALID.replace(text, spoilt))).isNotEmpty();
    }

    private static List<Error> faults(String yaml) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(StudyReader.schema().toString())
                .validate(asJson(yaml), InputFormat.JSON);
    }

    /** With its aliases expanded, as an editor sees it. */
    private static String asJson(String yaml) {
        return new ObjectMapper()
                .valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml))
                .toString();
    }
}
