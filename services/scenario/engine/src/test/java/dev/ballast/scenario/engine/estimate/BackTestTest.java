package dev.ballast.scenario.engine.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.scenario.engine.estimate.BackTest.Candidate;
import dev.ballast.scenario.engine.estimate.BackTest.Trial;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class BackTestTest {
    /** The log returns of the first five years have a mean of 0 and a deviation of 0.1. */
    private static List<Trial> afterFiveQuietYears(double... later) {
        NavigableMap<Integer, Double> returns = new TreeMap<>();
        DoubleStream.concat(DoubleStream.of(0.1, -0.1, 0, 0.1, -0.1), DoubleStream.of(later))
                .forEach(value -> returns.put(2000 + returns.size(), value));
        return new BackTest(new MarketRecord(Map.of("equity", new YearlySeries(returns))), 10).trials("equity");
    }

    @Test
    void eachCandidateGivesTheChanceOfItsOwnDistribution() {
        Trial crash = afterFiveQuietYears(-0.3).get(0);
        double usual = new NormalDistribution(0.04 - 0.17 * 0.17 / 2, 0.17).cumulativeProbability(-0.3),
                turbulent = new NormalDistribution(0.04 - 0.425 * 0.425 / 2, 0.425).cumulativeProbability(-0.3);

        assertThat(crash.year()).isEqualTo(2005);
        assertThat(crash.chanceBelow().get(Candidate.DEFAULTS)).isCloseTo(usual, within(1e-12));
        assertThat(crash.chanceBelow().get(Candidate.HEAVY_DEFAULTS))
                .isCloseTo(0.9 * usual + 0.1 * turbulent, within(1e-12));
        assertThat(crash.chanceBelow().get(Candidate.CALIBRATION)).isCloseTo(0.00135, within(5e-6));
        assertThat(crash.fellOutside(Candidate.DEFAULTS, 0.9)).isTrue();
        assertThat(crash.fellOutside(Candidate.DEFAULTS, 0.99)).isFalse();
        assertThat(crash.fellOutside(Candidate.CALIBRATION, 0.99)).isTrue();
    }

    @Test
    void aCalibrationSeesEarlierYearsAndNoOthers() {
        List<Trial> twice = afterFiveQuietYears(-0.3, -0.3, 5);

        assertThat(twice.get(0)).isEqualTo(afterFiveQuietYears(-0.3).get(0));
        assertThat(twice.get(1).fellOutside(Candidate.CALIBRATION, 0.99)).isFalse();
    }
}
