package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A study that is kept in thousands is told by its amounts of money, so no key of money may go unmarked. */
class MoneyKeysTest {
    /** No rate, share, age or term may be this large, and any key of money allows it. */
    private static final double LARGE = 10_000;

    @Test
    void everyKeyThatTakesALargeNumberIsMoneyOrIsKnownNotToBe() {
        Set<String> unmarked = new TreeSet<>();
        collectUnmarked("", StudyReader.schema(), unmarked);

        assertThat(unmarked)
                .as("Give a key of money one of the money shapes in NumberShapes, and list any other here")
                .allMatch(key -> key.matches(String.join(
                        "|",
                        ".*\\.(unit|scale|exchange_rate|count)",
                        "\\.economy\\.(parameters\\.\\w+|snapshot\\.levels)",
                        "\\.scheme\\.(head_count|bases\\.salary_scale).*",
                        "\\.fund\\.(investment\\.costs\\.\\w+|sponsor_default\\.specific)",
                        "\\.simulation\\.precision|\\.decisions\\.choose\\.weights",
                        // A variable is what the key that uses it is.
                        "\\.(strategies\\.grid|search\\.(variables|sums)).*")))
                .contains(".payments_file.unit");
    }

    private static void collectUnmarked(String key, JsonNode schema, Set<String> unmarked) {
        if (schema.path("type").toString().contains("number")
                && schema.path("maximum").asDouble(LARGE) >= LARGE
                && !schema.has("title")) {
            unmarked.add(key);
        }
        for (String named : List.of("properties", "$defs")) {
            schema.path(named)
                    .properties()
                    .forEach(each -> collectUnmarked(key + "." + each.getKey(), each.getValue(), unmarked));
        }
        schema.path("anyOf").forEach(alternative -> collectUnmarked(key, alternative, unmarked));
        Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .forEach(inner -> collectUnmarked(key, schema.path(inner), unmarked));
    }
}
