package dev.ballast.scenario.engine.estimate;

import static dev.ballast.domain.economy.MarketParameters.Kind.PREMIUM;
import static dev.ballast.domain.economy.MarketParameters.Kind.REVERSION;
import static dev.ballast.domain.economy.MarketParameters.Kind.VOLATILITY;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.calibration.PossibleCorrelations;
import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarketEstimatesTest {
    @Test
    void estimatesRecoverTheParametersThatMadeAHistory() {
        Random random = new Random(3);
        Map<String, List<Double>> columns = Stream.of("long_yield", "inflation", "cash", "equity")
                .collect(toMap(name -> name, name -> new ArrayList<>()));
        double reversion = 0.2, rate = 0;
        for (int year = 0; year < 20_000; year++) {
            double shock = random.nextGaussian();
            rate = rate * Math.exp(-reversion)
                    + 0.01 * Math.sqrt(-Math.expm1(-2 * reversion) / (2 * reversion)) * shock;
            columns.get("long_yield").add(0.04 + rate * -Math.expm1(-10 * reversion) / (10 * reversion));
            columns.get("inflation").add(Math.expm1(0.02 + 0.015 * random.nextGaussian()));
            columns.get("cash").add(0.03);
            columns.get("equity")
                    .add(1.03 * Math.exp(0.05 - 0.02 + 0.2 * (0.6 * shock + 0.8 * random.nextGaussian())) - 1);
        }

        MarketParameters estimates = MarketEstimates.from(MarketRecord.of(new History(0, columns, 0, 0)), 10);

        assertThat(estimates.find("nominal", REVERSION).orElseThrow()).isCloseTo(0.2, within(0.02));
        assertThat(estimates.find("nominal", VOLATILITY).orElseThrow()).isCloseTo(0.01, within(0.001));
        assertThat(estimates.find("inflation", VOLATILITY).orElseThrow()).isCloseTo(0.015, within(0.0003));
        assertThat(estimates.find("equity", PREMIUM).orElseThrow()).isCloseTo(0.05, within(0.006));
        assertThat(estimates.find("equity", VOLATILITY).orElseThrow()).isCloseTo(0.2, within(0.004));
        assertThat(estimates.correlations().between("nominal", "equity")).isCloseTo(0.6, within(0.02));
    }

    @Test
    void aShortRecordLeavesTheReversionAndCorrelationsAssumed() {
        // After the assumed reversion of 0.3, the surprises are three of +1 point and three of -1.
        List<Double> spreads = new ArrayList<>(List.of(0.02));
        for (int year = 0; year < 6; year++) {
            spreads.add(Math.exp(-0.3) * spreads.get(year) + 0.01 + (year % 2 == 0 ? 0.01 : -0.01));
        }

        MarketParameters estimates = MarketEstimates.from(
                MarketRecord.of(new History(2000, Map.of("credit_spread", spreads, "inflation", spreads), 0, 0)), 10);

        assertThat(estimates.find("credit", REVERSION)).isEmpty();
        assertThat(estimates.find("credit", VOLATILITY).orElseThrow())
                .isCloseTo(0.01 * Math.sqrt(6 / 5.0) / Math.sqrt((1 - Math.exp(-0.6)) / 0.6), within(1e-15));
        assertThat(estimates.correlations().pairs()).isEmpty();
    }

    @Test
    void correlationsFromDifferentYearsAreMadePossible() {
        // Each pair shares its own twelve years: a and b move together, so do b and c, and a and c move apart.
        Map<String, NavigableMap<Integer, Double>> years =
                Map.of("a", new TreeMap<>(), "b", new TreeMap<>(), "c", new TreeMap<>());
        Random random = new Random(1);
        for (int year = 0; year < 12; year++) {
            double move = 0.1 * random.nextGaussian();
            years.get("a").putAll(Map.of(year, move, 200 + year, move));
            years.get("b").putAll(Map.of(year, move, 100 + year, move));
            years.get("c").putAll(Map.of(100 + year, move, 200 + year, -move));
        }

        Correlations found = MarketEstimates.from(
                        new MarketRecord(years.keySet().stream()
                                .collect(toMap(name -> name, name -> new YearlySeries(years.get(name))))),
                        10)
                .correlations();

        assertThatNoException().isThrownBy(() -> PossibleCorrelations.require(found, List.of("a", "b", "c")));
        // By symmetry all three have one size, and a half is the most that is possible.
        assertThat(new double[] {found.between("a", "b"), found.between("b", "c"), -found.between("a", "c")})
                .containsExactly(new double[] {0.5, 0.5, 0.5}, within(0.005));
    }

    @Test
    void marketDataGivesTheLastFigureOfEachDecemberAndBridgesNoGap() {
        MarketRecord record = MarketRecord.of(
                List.of(
                        day("2019-12-31", 0.01, 100),
                        day("2020-12-15", 0.09, 900),
                        day("2020-12-30", 0.02, 110),
                        day("2021-11-30", 0.03, 120),
                        day("2022-12-30", 0.04, 130)),
                10);

        assertThat(record.years("nominal")).containsExactly(2020);
        assertThat(record.series("nominal").byYear().get(2020)).isCloseTo(Math.expm1(0.02), within(1e-15));
        assertThat(record.series("real").byYear().get(2020)).isCloseTo(Math.expm1(0.02 - 0.03), within(1e-15));
        assertThat(record.series("inflation").byYear()).containsOnlyKeys(2020);
        assertThat(record.series("inflation").mean()).isCloseTo(Math.log(1.1), within(1e-15));
        assertThat(MarketRecord.of(List.of(day("2019-12-31", 0.01, 100)), 30).shocks())
                .as("beyond the quotes")
                .isEmpty();
    }

    private static Snapshot day(String date, double nominal, double rpi) {
        return new Snapshot(
                "GBP",
                LocalDate.parse(date),
                Map.of(
                        "nominal",
                        YieldCurve.of(List.of(1.0, 20.0), term -> nominal),
                        "inflation",
                        YieldCurve.of(List.of(1.0, 20.0), term -> 0.03)),
                Map.of(),
                Map.of("rpi", rpi, "cpi", 1.0));
    }
}
