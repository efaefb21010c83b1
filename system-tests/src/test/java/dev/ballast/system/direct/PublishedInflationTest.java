package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A thousand men with 10,000 a year each, from 30 September 2021, when the RPI was 308.6 and 3.2% was expected. */
class PublishedInflationTest {
    private static final LocalDate OPENING = LocalDate.of(2021, 9, 30);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"347.6, 10500", "302.428, 10000", "308.6, 10000", "317.858, 10300"})
    void aPensionRisesByThePublishedIndexBetweenItsFloorAndCap(double rpi, int pension) throws IOException {
        String rule = "increases: { index: rpi, floor: 0, cap: 5% }";

        DatedValuation day =
                Watched.of(study(OPENING, "pensioner,M,65,1000,10000", rule)).after(levels(365, Map.of("rpi", rpi)));

        assertThat(day.liability())
                .isCloseTo(survivors(65) * aYearLater("pensioner,M,66,1000," + pension, rule), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"rpi, 11200", "cpi, 11000"})
    void aDeferredPensionTakesAllOfItsOwnIndex(String index, int pension) throws IOException {
        String rule = "revaluation: " + index;

        DatedValuation day = Watched.of(study(OPENING, "deferred,M,60,1000,10000", rule))
                .after(levels(365, Map.of("rpi", 1.12 * 308.6, "cpi", 110.0)));

        assertThat(day.liability())
                .isCloseTo(survivors(60) * aYearLater("deferred,M,61,1000," + pension, rule), withinPercentage(1e-4));
    }

    @Test
    void anAnniversaryBetweenTwoLevelsIsInterpolatedOnceTheSecondArrives() throws IOException {
        List<PastInflation> known = inflation(
                levels(355, Map.of("rpi", 330.0)),
                levels(370, Map.of("equity", 1.0)),
                levels(385, Map.of("rpi", 336.0)));

        assertThat(known.get(1).prices().at(1)).isCloseTo(330 / 308.6 * Math.pow(1.032, 10 / 365.0), within(1e-12));
        assertThat(known.get(2).prices().at(1)).isCloseTo(330 / 308.6 * Math.pow(336 / 330.0, 1 / 3.0), within(1e-12));
    }

    @Test
    void aLevelThatADailyFeedRepeatsIsNoNews() throws IOException {
        Snapshot[] daily = IntStream.rangeClosed(1, 40)
                .mapToObj(day -> levels(day, Map.of("rpi", 308.6)))
                .toArray(Snapshot[]::new);

        assertThat(inflation(daily).get(39).prices().today()).isCloseTo(Math.pow(1.032, 40 / 365.0), within(1e-12));
        assertThat(anyScheme().history(List.of(daily)))
                .extracting(day -> day.held().contains("rpi"))
                .startsWith(false)
                .endsWith(true);
    }

    @Test
    void norIsOneThatAFourWeeklyFeedRepeats() throws IOException {
        assertThat(inflation(levels(28, Map.of("rpi", 308.6))).get(0).prices().today())
                .isCloseTo(Math.pow(1.032, 28 / 365.0), within(1e-12));
    }

    @Test
    void cpiFollowsPricesLessTheAssumedGapSinceItsOwnLastLevel() throws IOException {
        List<PastInflation> known =
                inflation(levels(73, Map.of("rpi", 310.0, "cpi", 102.0)), levels(365, Map.of("rpi", 341.0)));

        double gap = anyScheme().study().model().scheme().cpiOverPrices(0);
        assertThat(gap).isLessThan(1);
        assertThat(known.get(1).cpi().at(1)).isCloseTo(1.02 * 1.1 * Math.pow(gap, 0.8), within(1e-12));
    }

    private List<PastInflation> inflation(Snapshot... snapshots) throws IOException {
        return anyScheme().steps(List.of(snapshots)).stream()
                .map(step -> step.checkpoint().indices().past())
                .toList();
    }

    private Watched anyScheme() throws IOException {
        return Watched.of(study(OPENING, "deferred,M,60,1000,10000", "revaluation: cpi"));
    }

    private double aYearLater(String members, String rule) throws IOException {
        return Examples.value(Examples.run(study(OPENING.plusYears(1), members, rule)), "", 0, "liability");
    }

    /** Makeham's law, for a year. */
    private static double survivors(int age) {
        return Math.exp(-0.00022 - 2.7e-6 * Math.pow(1.124, age) * 0.124 / Math.log(1.124));
    }

    private static Snapshot levels(int day, Map<String, Double> levels) {
        return new Snapshot("GBP", OPENING.plusDays(day), Map.of(), Map.of(), levels);
    }

    private Path study(LocalDate date, String members, String rule) throws IOException {
        Files.writeString(folder.resolve("members.csv"), "status,sex,age,count,pension\n" + members + "\n");
        return Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                name: Published inflation
                valuation_date: %s
                currency: GBP
                simulation: { scenarios: 2, years: 1 }
                economy: { model: market, snapshot: { nominal: 0.045, inflation: 0.032, levels: { rpi: 308.6, cpi: 100 } } }
                scheme:
                  kind: members
                  members: members.csv
                  benefits: { tranches: { all: { %s } } }
                  bases:
                    funding:
                      discount: { curve: nominal }
                      inflation: { rpi: { curve: inflation }, cpi: { curve: inflation, spread: -0.01 } }
                      mortality: { makeham: {} }
                fund: { opening_funding_level: 1, investment: { rule: constant_mix, weights: { cash: 1 } } }
                """.formatted(date, rule));
    }
}
