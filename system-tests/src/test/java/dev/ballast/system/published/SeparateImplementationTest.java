package dev.ballast.system.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a paper's figure is not reproduced, Ballast's is held to a separate implementation of the same reading. */
class SeparateImplementationTest {
    @Test
    void blakeAsPrintedMatchesToTheLastDigit() {
        assertRoundTo(
                Blake.asPrinted(), "54923.6", "558626", "4.889", "30", "9.241", "32235", "32235", "3.99", "43762", "0");
    }

    @Test
    void blakeMirroredMatchesToTheLastDigit() {
        assertRoundTo(Blake.mirrored(), "4.891", "15.38", "27982", "17961", "20123", "2161", "32930", "31718");
    }

    /** The last row has the floor, which the paper drops: its 86.45 is below it. */
    @ParameterizedTest
    @CsvSource({
        "yearly 2.25 bonds, mean_member, 118.97",
        "yearly 2.25 bonds, certainty_equivalent_member, 118.56",
        "yearly 2.25 mix, certainty_equivalent_member, 104.57",
        "yearly 2.25 mix, certainty_equivalent_sponsor, 1.42",
        "yearly 2.25 2 cash, mean_fund, 91.28",
        "yearly 2.25 2 fenced, mean_fund, 87.96",
        "yearly 2.25 10 fenced, certainty_equivalent_member, 90.77",
        "yearly 2.25 10 fenced, certainty_equivalent_sponsor, 4.14",
        "unfloored 2.25 10 bonds, certainty_equivalent_member, 137.28",
        "unfloored 2.25 10 bonds, certainty_equivalent_sponsor, 10.37",
        "unfloored 3.75 10 bonds, certainty_equivalent_member, 132.02",
        "unfloored 3.75 10 bonds, certainty_equivalent_sponsor, 6.94",
        "unfloored 3.75 10 cash, certainty_equivalent_member, 99.31",
        "unfloored 3.75 10 cash, certainty_equivalent_sponsor, 1.97",
        "unfloored 2.25 1 bonds, average_risky_share, 0.53",
        "unfloored 2.25 1 cash, average_risky_share, 0.36",
        "unfloored 2.25 2 bonds, average_risky_share, 0.96",
        "unfloored 2.25 2 cash, average_risky_share, 0.76",
        "cumulative 3.75 cash, certainty_equivalent_sponsor, -8.35",
        "cumulative 3.75 cash, certainty_equivalent_member, 93.41"
    })
    void schellerMatchesWithinSamplingError(String plan, String measure, String reference) {
        Comparison.sampled(plan, reference, 20_000, Scheller.estimate(plan, measure))
                .verify();
    }

    @ParameterizedTest
    @CsvSource({
        "true, Traditional, 27.7, 22.3, 87.3",
        "true, Yale, 18.8, 9.6, 91.2",
        "false, Traditional, 31.5, 28.9, 88.5",
        "false, Yale, 21.0, 16.1, 94.1"
    })
    void brigdenMatchesWithinSamplingError(
            boolean walks, String strategy, String underfunded, String neverFunded, String meanFunding) {
        Brigden reading = walks ? Brigden.WALK : Brigden.FIXED;

        Brigden.percent("Underfunded", underfunded, reading.underfunded(strategy))
                .verify();
        Brigden.percent("Never funded", neverFunded, reading.neverFunded(strategy))
                .verify();
        Brigden.level("Mean funding", meanFunding, reading.meanFunding(strategy, 11))
                .verify();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 15, funding_level_p25, 0.997",
        "0, 15, funding_level_p75, 1.000",
        "0, 16, risky_share, 0.042",
        "0.5, 15, funding_level_p25, 1.037",
        "0.5, 15, funding_level_p75, 1.076"
    })
    void theOptimalAllocationMatchesWithinSamplingError(double linear, int year, String measure, String reference) {
        Comparison.sampled(measure, reference, 10_000, DynamicProgramme.estimate(linear, year, measure))
                .verify();
    }

    private static void assertRoundTo(List<Comparison> rows, String... references) {
        assertThat(rows).hasSameSizeAs(references);
        for (int i = 0; i < references.length; i++) {
            assertThat(rows.get(i).ballast())
                    .as(rows.get(i).what())
                    .isCloseTo(Double.parseDouble(references[i]), within(Comparison.rounding(references[i])));
        }
    }
}
