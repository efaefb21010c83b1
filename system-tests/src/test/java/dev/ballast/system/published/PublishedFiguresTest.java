package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Checks the verdict on each published figure, and keeps the page that lists them. */
class PublishedFiguresTest {
    static Stream<Comparison> figures() throws IOException {
        return tables().values().stream().flatMap(List::stream);
    }

    static Stream<Comparison> figuresOnPublishedData() {
        return tablesOnPublishedData().values().stream().flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aFigureIsAsNearAsItsVerdictSays(Comparison figure) {
        figure.verify();
    }

    @ParameterizedTest
    @MethodSource("figuresOnPublishedData")
    void soIsOneThatNeedsAPublishersFile(Comparison figure) {
        figure.verify();
    }

    @Test
    void yaleBeatsTraditionalOnAllFourMeasuresUnderEitherDiscountRate() {
        for (Brigden reading : List.of(Brigden.WALK, Brigden.FIXED)) {
            assertThat(reading.underfunded("Yale").value())
                    .isLessThan(reading.underfunded("Traditional").value());
            assertThat(reading.neverFunded("Yale").value())
                    .isLessThan(reading.neverFunded("Traditional").value());
            assertThat(reading.meanFunding("Yale", 11).value())
                    .isGreaterThan(reading.meanFunding("Traditional", 11).value());
            assertThat(reading.meanFunding("Yale", 75).value())
                    .isGreaterThan(reading.meanFunding("Traditional", 75).value());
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

    @Test
    void theReadmeCountsEachVerdict() throws IOException {
        List<Verdict> all = Stream.concat(figures(), figuresOnPublishedData())
                .map(Comparison::verdict)
                .toList();

        assertThat(Files.readString(Checkout.file("README.md")).replaceAll("\\s+", " "))
                .contains(
                        "[" + count(all, Verdict.Reproduced.class) + " of " + all.size() + " comparisons]",
                        "Another " + count(all, Verdict.Close.class) + " are close",
                        "The other " + count(all, Verdict.NotReproduced.class) + " are not reproduced");
    }

    private static long count(List<Verdict> all, Class<? extends Verdict> kind) {
        return all.stream().filter(kind::isInstance).count();
    }

    private static Map<String, List<Comparison>> tables() throws IOException {
        return Map.of(
                "returns",
                FirstYearReturns.figures(),
                "optima",
                Ngwira.optima(),
                "case study",
                Ngwira.caseStudy(),
                "valuation",
                Brigden.WALK.valuation(),
                "walk",
                Brigden.outcomesAsTheRateWalks(),
                "fixed",
                Brigden.outcomesAtAFixedRate(),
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
}
