package dev.ballast.domain.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnuityTest {
    private static final Annuity AT_NO_INTEREST = new Annuity(0, 0, Frequency.ANNUAL);

    @Test
    void theStandardUltimateSurvivalModelHasItsTextbookAnnuity() {
        double[] alive = Mortality.of(LifeTable.makeham(0.00022, 2.7e-6, 1.124))
                .bornIn(1960)
                .survivalFrom(65);

        assertThat(new Annuity(0.05, 0, Frequency.ANNUAL).value(alive)).isCloseTo(13.5498, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"ANNUAL_IN_ARREARS, 24", "MONTHLY, 11", "MONTHLY_IN_ARREARS, 13"})
    void instalmentsFollowWoolhousesFirstTerm(Frequency frequency, int twentyFourths) {
        double[] alive = flat(0.1, 1).survivalFrom(60);

        assertThat(new Annuity(0.04, 0, frequency).value(alive))
                .isCloseTo(new Annuity(0.04, 0, Frequency.ANNUAL).value(alive) - twentyFourths / 24.0, within(1e-12));
    }

    @Test
    void aTableWhoseLastRateIsBelowOnePaysOnceMoreAndCloses() {
        Cohort cohort = Mortality.of(LifeTable.ultimate(99, List.of(0.4, 0.5))).bornIn(1920);

        assertThat(cohort.survivalFrom(99)).containsExactly(1, 0.6, 0.3);
        assertThat(cohort.survivalFrom(104)).containsExactly(1);
    }

    @Test
    void aSpousesPensionRunsToTheLastYearOfEitherLife() {
        Cohort cohort = Mortality.of(LifeTable.ultimate(117, List.of(0.5, 0.5, 0.5, 1.0)))
                .bornIn(1900);

        // The member is alive with chances 1, 1/2, 0, 0, and the spouse with 1, 1/2, 1/4, 1/8.
        assertThat(AT_NO_INTEREST.value(Survival.widowed(cohort.survivalFrom(119), cohort.survivalFrom(117))))
                .isEqualTo(0.25 + 0.25 + 0.125);
        assertThat(AT_NO_INTEREST.value(Survival.widowed(cohort.survivalFrom(117), cohort.survivalFrom(119))))
                .isEqualTo(0.25);
    }

    @Test
    void scalingStillAppliesWhenThePensionEscalates() {
        double ratio = (1 - 0.8 * 0.1) * 1.03 / 1.05;

        assertThat(new Annuity(0.05, 0.03, Frequency.ANNUAL)
                        .value(flat(0.1, 0.8).survivalFrom(60)))
                .isCloseTo((1 - Math.pow(ratio, 41)) / (1 - ratio), within(1e-12));
    }

    @Test
    void noAdjustmentReopensTheEndOfATableOrPassesCertainty() {
        LifeTable table = LifeTable.ultimate(118, List.of(0.6, 1.0));

        assertThat(new Mortality(table, 0.5, 0, Improvement.flat(2000, 0.01), 0)
                        .bornIn(1990)
                        .survivalFrom(119))
                .containsExactly(1);
        assertThat(new Mortality(table, 2, 0, Improvement.NONE, 0).bornIn(1990).survivalFrom(118))
                .containsExactly(1);
    }

    @Test
    void aRatingMovesTheTableAndNotTheImprovementScale() {
        Improvement byAge = new Improvement(2020, 60, 2020, List.of(List.of(0.1), List.of(0.2), List.of(0.3)));

        double[] rates = new Mortality(LifeTable.ultimate(60, List.of(0.01, 0.02, 0.04)), 1, 1, byAge, 0)
                .bornIn(1961)
                .ratesFrom(60);

        assertThat(rates).startsWith(new double[] {0.02 * 0.9, 0.04 * 0.8 * 0.8, 1}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"2020, 1", "2021, 0.8", "2022, 0.56", "2024, 0.2744", "2018, 1.2345679012345678"})
    void improvementCompoundsFromTheBaseYearAndItsEdgesHold(int year, double factor) {
        assertThat(new Improvement(2020, 65, 2020, List.of(List.of(0.1, 0.2, 0.3))).factor(90, year))
                .isCloseTo(factor, within(1e-15));
    }

    /** The same rate from 60 to 99. */
    private static Cohort flat(double rate, double scale) {
        return new Mortality(LifeTable.ultimate(60, Collections.nCopies(40, rate)), scale, 0, Improvement.NONE, 0)
                .bornIn(1960);
    }
}
