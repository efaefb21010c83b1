package dev.ballast.system.direct;

import static dev.ballast.standalone.Examples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.exposure.Shock;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.files.Notes;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stresses through a cap, past episodes and reverse stresses, against closed forms and against running the study again. */
class StressesTest {

    private static final double OWED = 1000 * Math.exp(-0.8);
    private static final String LINKED = "scheme.indexation={ index: prices, assumed: { curve: inflation } }";
    private static final String CAPPED =
            "scheme.indexation={ index: prices, floor: 0, cap: 2.5%, assumed: { curve: inflation } }";

    @TempDir
    Path folder;

    /** Inflation is 3%, so nothing happens until it has fallen to the cap. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.025", "-0.004, 0.025", "-0.02, 0.010050167084168", "-0.05, 0"})
    void inflationIsStressedThroughACapAndAFloor(double move, double increase) throws IOException {
        Result result = onePayment(CAPPED, "stresses.inflation=" + move);

        assertThat(value(result, "", 0, "stress.inflation"))
                .isCloseTo(OWED * (1 - Math.pow((1 + increase) / 1.025, 20)), within(1e-9));
    }

    /** Every part of the basis that names a curve moves, and pay growth that is stated beside them stays. */
    @ParameterizedTest
    @CsvSource({"3.5%, annual", "'{ curve: inflation, spread: 0.5% }', annual", "3.5%, continuous"})
    void aStressOfMembersIsTheSameStudyRunOnTheStressedCurves(String payGrowth, String compounding) {
        DoubleFunction<Result> at = inflation -> Examples.run(
                Examples.UK_SCHEME,
                "simulation={ scenarios: 2, years: 1 }",
                "report=",
                "economy.snapshot={ nominal: 4.5%, inflation: " + inflation + ", compounding: " + compounding + " }",
                "scheme.bases.funding.discount={ before_retirement: { curve: nominal, spread: 2% }, after_retirement: { curve: nominal } }",
                "scheme.bases.funding.inflation={ rpi: { curve: inflation }, cpi: { gap: 1%, changes: { 2030-02-01: 0.1% } } }",
                "scheme.bases.funding.salary_growth=" + payGrowth,
                "strategies={ list: [{ name: only, recovery_years: 5, equity: 1 }] }",
                "fund.investment={ rule: constant_mix, weights: { equity: $equity } }",
                "stresses.inflation=-3%");
        Result today = at.apply(0.04);

        assertThat(value(today, "", 0, "liability") - value(today, "only", 0, "stress.inflation"))
                .isCloseTo(value(at.apply(0.01), "", 0, "liability"), withinPercentage(0.01));
    }

    @Test
    void theMatchingPortfolioFollowsTheLiabilityThroughEveryStress() throws IOException {
        Result result = onePayment(
                CAPPED,
                "stresses={ inflation: -2%, historical: [2022, 1970s] }",
                "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { matching: 1 } } }");

        assertThat(Stream.of("rates", "inflation", "2022", "1970s"))
                .allSatisfy(stress ->
                        assertThat(value(result, "", 0, "stress." + stress)).isCloseTo(0, within(1e-9)));
    }

    /** Two years' inflation is cut to the cap, and the other eighteen were above it already. */
    @Test
    void theInflationOfThe1970sReachesOnlyAPensionWithNoCap() throws IOException {
        String[] settings = {"stresses.historical=1970s", "fund.investment.weights={ equity: 1 }"};
        double discount = Math.exp(-20 * 0.0107), prices = 1.0871 * 1.1234 * Math.exp(18 * 0.0407 - 20 * 0.03);

        assertThat(value(onePayment(CAPPED, settings[0], settings[1]), "", 0, "stress.1970s"))
                .isCloseTo(-400 * 0.365 + OWED * (1 - discount), within(1e-9));
        assertThat(value(onePayment(LINKED, settings[0], settings[1]), "", 0, "stress.1970s.funding_level"))
                .isCloseTo(400 * 0.635 / (OWED * discount * prices), within(1e-12));
    }

    @Test
    void aReplayOf2022SaysHowFarShortCollateralFalls() throws IOException {
        Path study = Examples.singlePayment(folder);
        String[] settings = {
            "stresses.historical=2022",
            "fund={ opening_funding_level: 1, investment: { rule: liability_hedge, rates: 1, inflation: 0, leverage: 4, weights: { equity: 1 } } }"
        };

        assertThat(value(Examples.run(study, settings), "", 0, "stress.2022.collateral"))
                .isCloseTo(OWED * (0.25 + Math.expm1(-20 * 0.0274)), within(1e-9));
        assertThat(Invocation.of("run", study, "--direct", "--set", settings[0], "--set", settings[1])
                        .succeeded()
                        .words())
                .contains("If history repeated", "short", "The stress 2022 moves the 20-year yield by +2.37 points");
    }

    /**
     * The funding level is {@code f (1 + e) exp(20 r)}, for a rise in rates {@code r} and a return {@code e}. They are independent,
     * so the nearest point of that curve is found by trying every {@code e}.
     */
    @Test
    void theReverseStressIsTheNearestMoveThatReachesTheLevel() throws IOException {
        Result result = onePayment("stresses.reverse=70%", "fund.investment.weights={ equity: 1 }");
        double fall = 0.7 / (400 / OWED);
        double rateDeviation = 0.009 * Math.sqrt(-Math.expm1(-0.06) / 0.06) * -Math.expm1(-0.6) / 0.6;
        double nearest = IntStream.range(0, 100_000)
                .mapToDouble(i -> -i / 4e5)
                .map(equities -> Math.hypot(equities / 0.17, Math.log(fall / (1 + equities)) / 20 / rateDeviation))
                .min()
                .orElseThrow();

        assertThat(value(result, "", 0, "reverse_stress.rates")).isCloseTo(Math.log(fall) / 20, within(1e-9));
        assertThat(value(result, "", 0, "reverse_stress.equities")).isCloseTo(fall - 1, within(1e-9));
        assertThat(Examples.find(result, "", 0, "reverse_stress.inflation")).isEmpty();
        assertThat(value(result, "", 0, "reverse_stress.together.deviations")).isCloseTo(nearest, within(1e-5));
        assertThat((1 + value(result, "", 0, "reverse_stress.together.equities"))
                        * Math.exp(20 * value(result, "", 0, "reverse_stress.together.rates")))
                .isCloseTo(fall, within(1e-8));
    }

    /** The fund's linkers fall with inflation, while the capped payment stays. Past the cap both fall, and it can go no lower. */
    @ParameterizedTest
    @CsvSource({"0.95, true", "0.85, false"})
    void aReverseStressFindsTheFirstCrossingOrSaysThatThereIsNone(double level, boolean reached) throws IOException {
        Result result = onePayment(
                "scheme.indexation={ index: prices, cap: 2.5%, assumed: { curve: inflation } }",
                "stresses.reverse=" + level,
                "fund={ opening_funding_level: 1, investment: { rule: constant_mix, weights: { index_linked: 1 } } }");

        assertThat(Examples.find(result, "", 0, "reverse_stress.inflation")
                        .map(figure -> Math.rint(1e8 * figure.value())))
                .isEqualTo(Optional.of(Math.rint(1e8 * Math.log(level) / 20)).filter(unused -> reached));
    }

    @Test
    void aSchemeThatIsAlreadyBelowTheLevelNeedsNoMove() throws IOException {
        assertThat(value(onePayment("stresses.reverse=100%"), "", 0, "reverse_stress.together.deviations"))
                .isZero();
    }

    @Test
    void anotherEconomyIsRefusedThem() {
        assertThatThrownBy(() -> Examples.load(Examples.CASH_FLOWS, "stresses.historical=2022"))
                .hasMessageContaining("need the market economy");
    }

    @ParameterizedTest
    @CsvSource({
        "2022, false, 2021-12-31, 2022-12-30",
        "2022, true, 2021-12-31, 2022-10-12",
        "march_2020, false, 2020-02-19, 2020-03-09",
        "march_2020, true, 2020-02-19, 2020-03-18"
    })
    void anEpisodesYieldsAreThoseOfThePublishedFiles(String name, boolean peak, LocalDate from, LocalDate until)
            throws IOException {
        Shock shock = peak ? episode(name, "GBP").peak() : episode(name, "GBP").shock();
        List<Snapshot> gilts = snapshots("curves/GLC Nominal daily data_2016 to 2024.xlsx", from, until);
        DoubleUnaryOperator change =
                term -> gilts.get(1).curves().get(Snapshot.NOMINAL).spot(term)
                        - gilts.get(0).curves().get(Snapshot.NOMINAL).spot(term);

        shock.nominal()
                .terms()
                .forEach(term ->
                        assertThat(shock.nominal().spot(term)).isCloseTo(change.applyAsDouble(term), within(5.1e-5)));
        assertThat(shock.nominal().spot(10) - shock.inflation())
                .isCloseTo(
                        (published("curves/FRED_DFII10.csv", until + ",")
                                        - published("curves/FRED_DFII10.csv", from + ","))
                                / 100,
                        within(1e-12));
    }

    @Test
    void theAmericanPeakOf2022IsThatOfThePublishedFiles() throws IOException {
        Shock peak = episode("2022", "USD").peak();
        double highest = Files.readAllLines(Checkout.publishedData("curves/daily-treasury-rates-2022.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[11]) / 100)
                .max()
                .orElseThrow();

        // The history has the ten-year yield at 1.51% when the year began.
        assertThat(peak.nominal().spot(10)).isCloseTo(highest - 0.0151, within(1e-12));
        assertThat(100 * (peak.nominal().spot(10) - peak.inflation()))
                .isCloseTo(
                        published("curves/FRED_DFII10.csv", "2022-10-24,")
                                - published("curves/FRED_DFII10.csv", "2021-12-31,"),
                        within(1e-10));
    }

    @Test
    void sterlingPricesIn2022AreThePublishedRpi() throws IOException {
        String rpi = "inflation/ONS_RPI_CHAW_2023-11.csv";

        assertThat(episode("2022", "GBP").shock().inflationYears().get(0))
                .isCloseTo(published(rpi, "2022 DEC,") / published(rpi, "2021 DEC,") - 1, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"2022, 2022, 2022", "1970s, 1973, 1974"})
    void anEpisodesAmericanFiguresAreThoseOfTheHistory(String name, int first, int last) throws IOException {
        Shock shock = episode(name, "USD").shock();
        History history = (History) Examples.load(
                        Examples.CASH_FLOWS,
                        "economy={ model: history, file: '" + Checkout.publishedData("history/histretSP.xls") + "' }")
                .study()
                .model()
                .economy();
        ToDoubleBiFunction<String, Integer> in =
                (column, year) -> history.columns().get(column).get(year - history.firstYear());
        ToDoubleFunction<String> change =
                column -> in.applyAsDouble(column, last) - in.applyAsDouble(column, first - 1);
        double equities = IntStream.rangeClosed(first, last)
                .mapToDouble(year -> 1 + in.applyAsDouble("equity", year))
                .reduce(1, (a, b) -> a * b);

        assertThat(new double[] {shock.nominal().spot(10), shock.credit(), shock.growthAssets()})
                .containsExactly(
                        new double[] {
                            change.applyAsDouble(History.LONG_YIELD),
                            change.applyAsDouble(History.CREDIT_SPREAD),
                            equities - 1
                        },
                        within(5e-5));
        assertThat(shock.inflationYears().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(
                        IntStream.rangeClosed(first, last)
                                .mapToDouble(year -> in.applyAsDouble(History.INFLATION, year))
                                .toArray(),
                        within(5e-5));
    }

    private Stresses.Episode episode(String name, String currency) throws IOException {
        return Examples.load(Examples.singlePayment(folder), "currency=" + currency, "stresses.historical=" + name)
                .study()
                .reporting()
                .stresses()
                .historical()
                .get(0);
    }

    private static List<Snapshot> snapshots(String file, LocalDate... dates) throws IOException {
        MarketFiles files = new MarketFiles(MarketFiles.Options.NONE, new StandardSolvers(), new Notes());
        files.add(file, Files.readAllBytes(Checkout.publishedData(file)));
        return files.snapshots(Optional.empty(), Optional.empty()).stream()
                .filter(snapshot -> List.of(dates).contains(snapshot.date()))
                .toList();
    }

    /** The number after the start of a line. */
    private static double published(String file, String start) throws IOException {
        return Files.readAllLines(Checkout.publishedData(file)).stream()
                .map(line -> line.replace("\"", ""))
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(start.length())))
                .findFirst()
                .orElseThrow();
    }

    private Result onePayment(String... settings) throws IOException {
        return Examples.run(Examples.singlePayment(folder), settings);
    }
}
