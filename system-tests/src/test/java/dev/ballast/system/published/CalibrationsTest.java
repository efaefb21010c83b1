package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.economy.Market;
import dev.ballast.fixtures.Checkout;
import dev.ballast.report.layout.Rounding;
import dev.ballast.scenario.engine.YearAhead;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the calibrations that come with Ballast, and their page, to what the commands give from the publishers' files. */
class CalibrationsTest {
    private static final String SHIPPED = "shared-model/files/src/main/resources/dev/ballast/files/study/calibrations/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"uk", "us"})
    void aCalibrationIsWhatTheCommandEstimates(String name) throws IOException {
        String estimates = market("estimate", filesOf(name)).succeeded().out();

        assertThat(Checkout.file(SHIPPED + name + ".yaml")).hasContent(estimates);
        assertThat(page()).contains(estimates);
    }

    @ParameterizedTest
    @ValueSource(strings = {"uk", "us"})
    void thePageHasTodaysBackTest(String name) throws IOException {
        assertThat(page())
                .contains(market("backtest", filesOf(name)).succeeded().out());
    }

    /** The ten-year real yield rose from -1.04% to 1.58%. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Defaults | economy.heavy_tails=false | economy.steps_per_year=1 | false
            Defaults, heavy | economy.heavy_tails=true | economy.steps_per_year=1 | true
            `us` | economy.heavy_tails=false | economy.calibration=us | false
            `us`, heavy | economy.heavy_tails=true | economy.calibration=us | true
            """)
    void onlyHeavyTailsBring2022InsideOneYearIn200(String row, String tails, String calibration, boolean inside)
            throws IOException {
        YearAhead year = new YearAhead(
                (Market) Examples.load(Examples.singlePayment(folder), tails, calibration)
                        .study()
                        .model()
                        .economy(),
                10);
        double chance = 1 - year.chanceBelow("real", 0.0262);
        double rise = new BrentSolver(1e-9).solve(100, size -> year.chanceBelow("real", size) - 0.995, 0, 0.1);

        assertThat(chance > 0.005).isEqualTo(inside);
        assertThat(page())
                .contains(String.format(
                        Locale.ROOT,
                        "| %s | %.1f points | 1 in %s |",
                        row,
                        100 * rise,
                        Decimals.grouped(Math.round(Double.parseDouble(Rounding.significant(1 / chance, 2))))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"independent", "antithetic", "sobol"})
    void aCalibratedRunWithHeavyTailsPassesItsChecks(String sampling) throws IOException {
        assertThat(Invocation.of(
                                "run",
                                Examples.singlePayment(folder),
                                "--direct",
                                "--set",
                                "economy.calibration=us",
                                "--set",
                                "economy.heavy_tails=true",
                                "--set",
                                "economy.steps_per_year=4",
                                "--set",
                                "simulation.scenarios=256",
                                "--set",
                                "simulation.sampling=" + sampling)
                        .succeeded()
                        .words())
                .contains("All 11 pass", "The calibration us estimates", "Heavy tails are assumed");
    }

    @Test
    void filesThatCannotGiveAnEstimateAreRefused() {
        Path real = Checkout.publishedData("curves/FRED_DFII10.csv"),
                rpi = Checkout.publishedData("inflation/ONS_RPI_CHAW_2023-11.csv");

        assertRefused(market("estimate", List.of()), "nothing to read");
        assertRefused(market("estimate", List.of("--market", real, "--market", rpi)), "in GBP and USD");
        assertRefused(
                market("estimate", List.of("--market", real, "--yield-term", 30)), "needs at least 5 whole years");
        assertRefused(market("estimate", List.of("--market", rpi, "--assets", "equity")), "no growth asset");
        assertRefused(market("backtest", List.of("--market", real, "--to", 2008)), "No year has 5 before it");
    }

    private static void assertRefused(Invocation command, String reason) {
        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err().replaceAll("\\s+", " ")).contains(reason);
    }

    private static List<Object> filesOf(String calibration) {
        return calibration.equals("uk")
                ? List.of(
                        "--market",
                        Checkout.publishedData("curves/GLC Nominal daily data_2016 to 2024.xlsx"),
                        "--market",
                        Checkout.publishedData("inflation/ONS_RPI_CHAW_2023-11.csv"))
                : List.of(
                        Checkout.publishedData("history/histretSP.xls"),
                        "--assets",
                        "equity",
                        "--market",
                        Checkout.publishedData("curves/FRED_DFII10.csv"));
    }

    private static Invocation market(String command, List<Object> arguments) {
        return Invocation.of(
                Stream.concat(Stream.of("market", command), arguments.stream()).toArray());
    }

    private static String page() throws IOException {
        return Files.readString(Checkout.file("docs/calibrations.md"));
    }
}
