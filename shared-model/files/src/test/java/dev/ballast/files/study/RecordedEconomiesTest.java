package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histories and other people's scenarios. Spot values are the publishers' own. */
class RecordedEconomiesTest {
    private static final String SCENARIOS = """
            scenario,year,series,value
            a,1,equity_growth,1.1
            a,1,bonds_growth,1.0
            b,1,equity_growth,0.9
            b,1,bonds_growth,1.02
            """;

    @Test
    void damodaransWorkbookReadsToItsSpotValues() throws IOException {
        History history = (History) new StudyText()
                .file("us.xls", published("history/histretSP.xls"))
                .set("economy={ model: history, file: us.xls }")
                .read()
                .model()
                .economy();

        Map.of("equity", -0.2590178575, "cash", 0.07845783133, "bonds", 0.01988608693, "inflation", 0.1233766)
                .forEach((column, value) -> assertThat(
                                history.columns().get(column).get(1974 - history.firstYear()))
                        .isCloseTo(value, within(1e-10)));
        assertThat(history.columns().get("equity")).hasSize(2024 - 1927);
    }

    @Test
    void monthsCompoundIntoWholeYearsAndAYieldIsTakenAtTheEnd() {
        String months = IntStream.range(0, 53)
                .mapToObj(i -> YearMonth.of(2000, 11).plusMonths(i) + ",1%,0.5%,0.2%," + (i + 1) / 1000.0 + "\n")
                .collect(joining("", "Month,Equity,Bonds,Inflation,Long yield\n", ""));

        History history = (History) withHistory(months).read().model().economy();

        assertThat(history.firstYear()).isEqualTo(2001);
        assertThat(history.columns().get("equity"))
                .hasSize(4)
                .allSatisfy(year -> assertThat(year).isCloseTo(Math.pow(1.01, 12) - 1, within(1e-15)));
        assertThat(history.columns().get("long_yield")).containsExactly(0.014, 0.026, 0.038, 0.05);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,equity,inflation/2001,0.1,0/2002,0.1,0/2004,0.1,0/2005,0,0 | lacks some or all of 2003
            year,equity,inflation/2001,12,2/2002,-8,3/2003,5,1               | look like percentages
            year,equity,inflation/2001,1.1,1.02/2002,0.9,1.03/2003,1.2,1     | look like growth factors
            year,equity/2001,0.1/2002,0.1/2003,0.1                           | no inflation
            year,equity,inflation/2001,0.1,0/2001,0.1,0/2002,0,0             | more than one row
            """)
    void aDoubtfulHistoryIsRefused(String lines, String explanation) {
        assertThat(withHistory(lines.replace('/', '\n')).problems().toString()).contains(explanation);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Year,Month | uuuu,M",
                "Year,Month | uuuu,MMM",
                "Date | uuuu.MM",
                "Date | 01/MM/uuuu",
                "Date | MM/01/uuuu",
                "Period | MMM uuuu"
            })
    void monthsAreReadHoweverTheyAreWritten(String header, String pattern) {
        String months = IntStream.range(0, 36)
                .mapToObj(i ->
                        YearMonth.of(2001, 1).plusMonths(i).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))
                                + "," + (i == 13 ? "0.1" : "0") + ",0,0,checked\n")
                .collect(joining("", header + ",Equity,Bonds,Inflation,Remarks\n", ""));

        assertThat(((History) withHistory(months).read().model().economy())
                        .columns()
                        .get("equity"))
                .containsExactly(0.0, 0.1, 0.0);
    }

    @Test
    void theDutchBanksWorkbooksReadToTheirSpotValues() throws IOException {
        ImportedScenarios set = (ImportedScenarios) new StudyText()
                .file("equity.xlsx", published("scenarios/dnb_cp2022_2024q4_100_equity.xlsx"))
                .file("curve.xlsx", published("scenarios/dnb_cp2022_2024q1_essentials.xlsx"))
                .set("economy={ model: imported, files: [equity.xlsx, curve.xlsx], inflation: 2% }")
                .read()
                .model()
                .economy();
        double[][] equity = set.find(Series.growthOf("equity")).orElseThrow();

        assertThat(new double[] {equity[0][0], equity[1][0], equity[0][1]})
                .containsExactly(new double[] {1.1417801856, 1 - 0.1315298691, 1 - 0.0452917524}, within(1e-10));
        assertThat(set.loadings().intercept(0, 1)).isCloseTo(-0.03632416338, within(1e-10));
        assertThat(set.loadings().loading(1, 1)).isCloseTo(-0.9872461607, within(1e-10));
        assertThat(set.loadings().openingState()[0]).isCloseTo(0.01826714434, within(1e-10));
    }

    @Test
    void aLongTableIsReadByScenarioAndWhatItLacksIsHeld() {
        ImportedScenarios set =
                (ImportedScenarios) withScenarios(SCENARIOS).read().model().economy();

        assertThat(set.find(Series.growthOf("equity")).orElseThrow()[0]).containsExactly(1.1, 0.9);
        assertThat(set.find(Series.PRICES).orElseThrow()[1]).containsExactly(1.02, 1.02);
    }

    @Test
    void aTableMayHaveAColumnForEachSeries() {
        String wide = "scenario,year,equity_growth,bonds_growth,weight\na,1,1.1,1.0,0.5\nb,1,0.9,1.02,0.5\n";
        ImportedScenarios set =
                (ImportedScenarios) withScenarios(wide).read().model().economy();

        assertThat(set.find(Series.growthOf("bonds")).orElseThrow()[0]).containsExactly(1.0, 1.02);
        assertThat(withScenarios(wide.replace("1.0,0.5", "1.0,0.7")).problem()).contains("unequal weights");
    }

    @Test
    void aLongTableWithAHoleARepeatOrReturnsIsRefused() {
        assertThat(withScenarios(SCENARIOS.replace("b,1,bonds_growth,1.02\n", ""))
                        .problem())
                .contains("lacks bonds_growth in year 1");
        assertThat(withScenarios(SCENARIOS + "a,1,bonds_growth,1.3\n").problem())
                .contains("line 6", "a value already");
        assertThat(withScenarios(SCENARIOS.replace("1.1", "0.1").replace("0.9", "0.05"))
                        .problem())
                .contains("not growth factors");
        assertThat(withScenarios(SCENARIOS.replace("1.1", "110").replace("0.9", "90"))
                        .problem())
                .contains("not growth factors");
        assertThat(withScenarios(SCENARIOS.replace(",1,", ",2027,")).problem()).contains("not by the calendar");
        assertThat(withScenarios(SCENARIOS).set("simulation.scenarios=3").problem())
                .contains("has 2 scenarios");
    }

    @Test
    void aLongTableThatSaysItIsSomethingElseIsRefused() {
        assertThat(withScenarios("Monthly steps\n\n" + SCENARIOS).problem()).contains("read as yearly");
        assertThat(withScenarios(SCENARIOS + "a,1,inflation,0.05\nb,1,inflation,0.04\n")
                        .problem())
                .contains("would not be taken for prices");
        assertThat(withScenarios(SCENARIOS
                                .replace("value", "value,weight")
                                .replaceAll("(?m)^a.*", "$0,0.9")
                                .replaceAll("(?m)^b.*", "$0,0.1"))
                        .problem())
                .contains("equally likely");
    }

    @Test
    void aLongTableTakesTheKeysOfAnyTable() {
        ImportedScenarios set = (ImportedScenarios) withScenarios(SCENARIOS.replace("scenario,", "Trial,"))
                .set("economy.files={ file: set.csv, columns: { scenario: Trial } }")
                .read()
                .model()
                .economy();

        assertThat(set.find(Series.growthOf("equity")).orElseThrow()[0]).containsExactly(1.1, 0.9);
    }

    private static StudyText withHistory(String text) {
        return new StudyText().file("history.csv", text).set("economy={ model: history, file: history.csv }");
    }

    private static StudyText withScenarios(String text) {
        return new StudyText()
                .file("set.csv", text)
                .set(
                        "simulation={ scenarios: 2, years: 1 }",
                        "economy={ model: imported, files: set.csv, inflation: 2%, long_yield: 4% }");
    }

    private static byte[] published(String name) throws IOException {
        return Files.readAllBytes(Checkout.publishedData(name));
    }
}
