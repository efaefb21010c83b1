package dev.ballast.domain.fundmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import dev.ballast.domain.scheme.SavingsAccount;
import java.util.List;
import org.junit.jupiter.api.Test;

class FundModelTest {
    private static final FundModel DEFINED_BENEFIT = new DefinedBenefitModel(true),
            ACCOUNT = new SavingsAccount(40, 15, null).fundModel();

    /** Outcomes are stored and sent with no names, so a run that is under way during an upgrade depends on this order. */
    @Test
    void releasedMeasuresKeepTheirPlaces() {
        assertThat(DEFINED_BENEFIT.measures()).extracting(Measure::key).startsWith("""
                mean_shortfall excess_contribution_rate average_contribution_rate average_contribution shortfall_probability
                mean_funding_level ruin_probability collateral_exhaustion_probability default_shortfall default_probability
                mean_excess_loss lower_partial_moment_0 lower_partial_moment_1 lower_partial_moment_2 full_funding_probability
                years_to_full_funding contributions_stop_probability years_until_contributions_stop risky_share
                average_risky_share put_by_deflators call_by_deflators""".split("\\s+", -1));
        assertThat(ACCOUNT.measures()).extracting(Measure::key).startsWith("""
                risky_share average_risky_share mean_fund mean_member mean_sponsor certainty_equivalent_member
                certainty_equivalent_sponsor credit_exposure peak_credit_exposure""".split("\\s+", -1));
    }

    @Test
    void everyMeasureBelongsToSomeModel() {
        assertThat(MeasureOrder.ALL).containsExactlyInAnyOrder(Measure.values());
    }

    @Test
    void aModelRefersOnlyToItsOwnMeasuresAndWatchesOnlyMeans() {
        assertThat(List.of(DEFINED_BENEFIT, ACCOUNT)).allSatisfy(model -> {
            assertThat(model.measures())
                    .containsAll(model.summaries())
                    .containsAll(model.tradeOff())
                    .containsAll(model.earlyMeasures());
            assertThat(model.earlyMeasures()).doesNotContainAnyElementsOf(model.summaries());
        });
    }
}
