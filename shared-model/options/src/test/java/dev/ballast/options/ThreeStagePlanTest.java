package dev.ballast.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.DurationEconomy.Asset;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.scheme.Joiner;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The member and markets of Blake (1998) section 6. The member is sure to draw 15 payments, so sums are geometric. */
class ThreeStagePlanTest {
    private static final int YEARS = 40, PAYMENTS = 15;
    private static final double PENSION = 54924, GROSS_SALARY = 10000 / 0.75, PAY_GROWTH = 1.0545;
    private static final double V = 1.04 / 1.05, LIABILITY = PENSION * V * (1 - Math.pow(V, PAYMENTS)) / (1 - V);
    private static final ThreeStagePlan PAPER = plan(20, 10, 8, false);

    @Test
    void theLiabilityIsAGrowingAnnuity() {
        double duration = 1 / (1 - V) - PAYMENTS * Math.pow(V, PAYMENTS) / (1 - Math.pow(V, PAYMENTS));

        assertThat(PAPER.liabilityAtRetirement()).isCloseTo(LIABILITY, within(1e-6));
        assertThat(PAPER.at(10, PAPER.levelRate()).liabilityDuration()).isCloseTo(duration + 30, within(1e-9));
    }

    /** Equities of duration 2 earn 5.6%, and are never long enough to need any bonds. */
    @Test
    void whenEquitiesNeverMatchTheLevelRateIsThatOfOneReturn() {
        ThreeStagePlan plan = plan(2, 1, 8, false);
        double accumulated =
                GROSS_SALARY * (Math.pow(1.056, YEARS) - Math.pow(PAY_GROWTH, YEARS)) / (1.056 - PAY_GROWTH);

        assertThat(plan.firstStageYears()).isEqualTo(YEARS);
        assertThat(plan.levelRate()).isCloseTo(LIABILITY / accumulated, within(1e-12));
    }

    @Test
    void mirroringDiscountsTheLastContributionLeast() {
        double forward = PAY_GROWTH / 1.056, backward = 1 / (PAY_GROWTH * 1.056);
        double first = 0.5 * GROSS_SALARY / 1.056, last = first * Math.pow(PAY_GROWTH, YEARS - 1);

        assertThat(plan(2, 1, 8, false).at(0, 0.5).contributions())
                .isCloseTo(first * (1 - Math.pow(forward, YEARS)) / (1 - forward), within(1e-6));
        assertThat(plan(2, 1, 8, true).at(0, 0.5).contributions())
                .isCloseTo(last * (1 - Math.pow(backward, YEARS)) / (1 - backward), within(1e-6));
    }

    /** The paper expects 11% of equities and 8.04% of index-linked bonds. */
    @Test
    void theLevelRateInvestedAsPlannedPaysForThePension() {
        List<Investment.ConstantMix> mixes =
                PAPER.investment(PAPER.levelRate()).glide().mixes();
        double fund = 0;
        for (int year = 0; year < YEARS; year++) {
            Map<String, Double> weights = mixes.get(year).weights();
            fund *= 1.11 * weights.get("equity") + 1.0804 * weights.get("index_linked");
            fund += PAPER.levelRate() * GROSS_SALARY * Math.pow(PAY_GROWTH, year);
        }

        assertThat(fund).isCloseTo(LIABILITY, within(1e-6));
    }

    @Test
    void atTheLevelRateThereIsNeverASurplus() {
        for (int year = 0; year <= YEARS; year++) {
            ThreeStagePlan.Year then = PAPER.at(year, PAPER.levelRate());

            assertThat(then.assets()).as("year %s", year).isCloseTo(then.liability(), within(1e-6));
        }
    }

    @Test
    void equitiesAreHeldUntilDurationsMatchAndBondsThenKeepThemMatched() {
        ThreeStagePlan.Year lastInEquities = PAPER.at(PAPER.firstStageYears(), PAPER.levelRate());

        assertThat(lastInEquities.equity()).isCloseTo(1, within(1e-9));
        assertThat(lastInEquities.assetDuration()).isLessThan(lastInEquities.liabilityDuration());
        for (int year = PAPER.firstStageYears() + 1; year <= 37; year++) {
            ThreeStagePlan.Year then = PAPER.at(year, PAPER.levelRate());

            assertThat(then.assetDuration()).as("year %s", year).isCloseTo(then.liabilityDuration(), within(1e-9));
        }
        // The liability ends shorter than index-linked bonds, which are then the nearest match.
        assertThat(PAPER.at(YEARS, PAPER.levelRate()).indexLinked()).isCloseTo(1, within(1e-9));
    }

    /** At twice the level rate, half of the first year's fund is excess, which eq. 33 splits 2 : 4 : 5. */
    @Test
    void theExcessIsInvestedInProportionToDurationOverSpecificVariance() {
        ThreeStagePlan.Year first = PAPER.at(1, 2 * PAPER.levelRate());

        assertThat(new double[] {first.equity(), first.indexLinked(), first.bonds()})
                .containsExactly(new double[] {13.0 / 22, 4.0 / 22, 5.0 / 22}, within(1e-12));
        assertThat(first.expectedReturn()).isCloseTo((13 * 0.11 + 4 * 0.0804 + 5 * 0.074) / 22, within(1e-12));
    }

    /** The member wants {@code 0.25^2 / 1.25}, or 5%, over the riskless rate, which at 0.3% a year is a duration of 50/3. */
    @Test
    void theExcessHoldsBondsThatGiveTheWantedDurationOrElseTheLongest() {
        double bonds = plan(20, 10, 30, false).thirdStageBondDuration();
        double inEquity = 20 / 0.01, inLinked = 10 / 0.0025, inBonds = bonds / 0.0016;

        assertThat((20 * inEquity + 10 * inLinked + bonds * inBonds) / (inEquity + inLinked + inBonds))
                .isCloseTo(50.0 / 3, within(1e-9));
        assertThat(PAPER.thirdStageBondDuration()).isEqualTo(8);
    }

    private static ThreeStagePlan plan(double equity, double indexLinked, double longestBond, boolean mirrored) {
        return new ThreeStagePlan(
                new Joiner(
                        10000,
                        0.0545,
                        YEARS,
                        0.25,
                        PENSION,
                        0.04,
                        Collections.nCopies(1 + YEARS + PAYMENTS, 1.0),
                        1.25,
                        mirrored),
                new DurationEconomy(
                        0.05,
                        0.01,
                        0.04,
                        0.003,
                        0.0075,
                        0.0075,
                        0.25,
                        new Asset(equity, 0.1),
                        new Asset(indexLinked, 0.05),
                        new Asset(longestBond, 0.04)));
    }
}
