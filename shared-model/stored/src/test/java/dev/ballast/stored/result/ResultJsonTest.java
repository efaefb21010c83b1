package dev.ballast.stored.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.fundmodel.FundModel;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.fixtures.ReleasedResults;
import dev.ballast.stored.StoredLayout;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import dev.ballast.stored.figures.FirstFormatFigures;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultJsonTest {
    private static final ObjectMapper TREE = new ObjectMapper();

    static Stream<String> examples() {
        return ReleasedResults.EXAMPLES.stream();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aResultOfTheFirstFormatOpensWholeAndIsWrittenAgainWithEveryKeyAndBit(String example) throws IOException {
        Result result = ResultJson.read(ReleasedResults.json(example));

        assertThat(result.figures()).noneMatch(figure -> figure.statistic() instanceof Statistic.Unknown);
        assertThat(asFirstFormat(TREE.readTree(ResultJson.write(result))))
                .isEqualTo(asFirstFormat(TREE.readTree(ReleasedResults.json(example))));
        assertThat(ResultJson.read(ResultJson.write(result))).isEqualTo(result);
    }

    @Test
    void theUpgradeTellsTheFundModelAndTypesTheValuations() {
        assertThat(examples().filter(example -> read(example).fundModel() == FundModel.Kind.ACCOUNT))
                .containsExactly("guarantee", "pension-options");
        assertThat(read("uk-scheme").valuations())
                .extracting(BasisValuation::name)
                .containsExactly("funding", "accounting", "discontinuance");
        assertThat(read("market-watch")
                        .opening()
                        .exposure()
                        .orElseThrow()
                        .opening()
                        .total())
                .isCloseTo(read("market-watch").opening().scheme().liability(), within(1e-3));
    }

    /** Their rows then share names with the accounts', the checks' or the exposure's. */
    @ParameterizedTest
    @ValueSource(strings = {"accounts", "check", "exposure", "plan", "stress"})
    void aBasisOfAnyNameIsRecoveredFromItsRows(String name) {
        OpeningPosition market = read("market-watch").opening();
        BasisValuation one = market.scheme().bases().get(0);
        BasisValuation renamed = new BasisValuation(
                name,
                one.liability(),
                one.normalCost(),
                one.allBenefits(),
                one.payroll(),
                one.futurePayroll(),
                one.memberContributions(),
                one.duration(),
                one.pv01(),
                one.ie01(),
                one.keyRates(),
                one.cashFlows(),
                one.detail());
        OpeningPosition position = new OpeningPosition(
                market.checks(),
                new SchemeValuation(
                        1,
                        2.0,
                        List.of(renamed),
                        List.of(),
                        null,
                        market.scheme().exposure()),
                read("sponsor-accounts").opening().accounts(),
                market.fund());

        assertThat(FirstFormatFigures.opening(Figures.of(position))).isEqualTo(position);
    }

    @Test
    void aResultFromALaterReleaseOpensAndKeepsItsNewRows() throws IOException {
        ObjectNode later = (ObjectNode) TREE.readTree(ResultJson.write(read("cash-flows")));
        later.put("format", 99).putArray("endgames");
        later.withArray("figures")
                .addObject()
                .put("strategy", "")
                .put("year", 8)
                .put("measure", "buyout_probability")
                .put("value", 0.4);

        assertThat(Figures.of(ResultJson.read(TREE.writeValueAsBytes(later))))
                .hasSize(later.path("figures").size())
                .endsWith(new Figure("", 8, "buyout_probability", 0.4, null));
    }

    @Test
    void theLayoutIsThatOfItsFormatNumber() throws IOException {
        List<String> today = StoredLayout.of(ResultJson.JSON, Map.of(), ResultDocument.class);

        assertThat(today)
                .as("Keep a renamed component's name in StoredNames. To add a key, raise the format and pin its layout")
                .containsExactlyElementsOf(StoredLayout.pinned("result-" + ResultDocument.FORMAT + ".txt", today));
        for (int earlier = 2; earlier < ResultDocument.FORMAT; earlier++) {
            assertThat(today).containsAll(StoredLayout.pinned("result-" + earlier + ".txt", today));
        }
    }

    private static Result read(String example) {
        return ResultJson.read(ReleasedResults.json(example));
    }

    private static JsonNode asFirstFormat(JsonNode result) {
        ((ObjectNode) result).remove(List.of("format", "fund_model", "opening", "warnings"));
        ((ObjectNode) result.path("inputs")).remove("dismissed_warnings");
        ((ObjectNode) result.path("report")).remove("sponsor_options");
        ((ObjectNode) result.path("stresses")).remove(List.of("annual_rates", "historical"));
        if (result.at("/simulation/sampling").asText().equals("independent")) {
            ((ObjectNode) result.path("simulation")).remove("sampling");
        }
        result.path("variations").forEach(ResultJsonTest::asFirstFormat);
        return result;
    }
}
