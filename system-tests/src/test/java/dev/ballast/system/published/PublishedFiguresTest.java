package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each published figure to its tolerance, and keeps the page that lists them. */
class PublishedFiguresTest {
    static Stream<Comparison> held() throws IOException {
        return heldAmong(tables());
    }

    static Stream<Comparison> heldOnPublishedData() {
        return heldAmong(tablesOnPublishedData());
    }

    @ParameterizedTest
    @MethodSource("heldOnPublishedData")
    void soIsOneThatNeedsAPublishersFile(Comparison figure) {
        aPublishedFigureIsReproduced(figure);
    }

    @ParameterizedTest
    @MethodSource("held")
    void aPublishedFigureIsReproduced(Comparison figure) {
        assertThat(figure.ballast()).isCloseTo(figure.published(), within(figure.tolerance()));
    }

    @Test
    void yaleBeatsTraditionalOnAllFourMeasuresUnderEitherDiscountRate() {
        for (Brigden reading : List.of(Brigden.WALK, Brigden.FIXED)) {
            assertThat(reading.underfunded("Yale")).isLessThan(reading.underfunded("Traditional"));
            assertThat(reading.neverFunded("Yale")).isLessThan(reading.neverFunded("Traditional"));
            assertThat(reading.meanFunding("Yale", 11)).isGreaterThan(reading.meanFunding("Traditional", 11));
            assertThat(reading.meanFunding("Yale", 75)).isGreaterThan(reading.meanFunding("Traditional", 75));
        }
    }

    @Test
    void thePageHasTodaysFigures() throws IOException {
        Path page = Checkout.file("docs/published-figures.md");
        String written = Files.readString(page), current = written;
        Map<String, List<Comparison>> all = new HashMap<>(tables());
        all.putAll(tablesOnPublishedData());
        for (Map.Entry<String, List<Comparison>> table : all.entrySet()) {
            String marker = "<!-- " + table.getKey() + " -->\n";
            assertThat(written).contains(marker);
            current = current.replaceFirst(
                    Pattern.quote(marker) + "(\\|.*\n)*",
                    Matcher.quoteReplacement(marker + Comparison.table(table.getValue())));
        }
        if (Boolean.getBoolean("ballast.regenerate")) {
            Files.writeString(page, current);
        } else {
            assertThat(written)
                    .as("The figures have changed. Run docs/regenerate.")
                    .isEqualTo(current);
        }
    }

    private static Map<String, List<Comparison>> tables() throws IOException {
        return Map.of(
                "returns",
                Ngwira.returns(),
                "optima",
                Ngwira.optima(),
                "case study",
                Ngwira.caseStudy(),
                "valuation",
                Brigden.WALK.valuation(),
                "walk",
                Brigden.WALK.outcomes(),
                "fixed",
                Brigden.FIXED.outcomes(),
                "programme",
                DynamicProgramme.figures(),
                "boulier",
                Boulier.figures(),
                "scheller",
                Scheller.FIGURES);
    }

    private static Map<String, List<Comparison>> tablesOnPublishedData() {
        return Map.of("history", Boulier.overHistory(), "blake", Blake.asPrinted(), "mirrored", Blake.mirrored());
    }

    private static Stream<Comparison> heldAmong(Map<String, List<Comparison>> tables) {
        return tables.values().stream().flatMap(List::stream).filter(Comparison::isHeld);
    }
}
