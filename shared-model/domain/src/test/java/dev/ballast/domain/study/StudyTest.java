package dev.ballast.domain.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.StudyBuilder;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StudyTest {
    @Test
    void eachEventCarriesOnlyTheSeriesThatLaterStagesNeed() {
        Study study = new StudyBuilder()
                .strategy(StudyBuilder.spreadPolicy(1, 0.1), false)
                .build();
        Series equity = Series.growthOf(Wilkie.EQUITY);

        assertThat(study.scenarioSeries())
                .containsExactlyInAnyOrder(Series.PRICES, Series.WAGES, Series.REAL_YIELD, equity);
        assertThat(study.fundSeries())
                .containsExactlyInAnyOrder(
                        Series.LIABILITY, Series.OUTGO, Series.PAYROLL, Series.VALUATION_RATE, equity);
    }

    @Test
    void aStudyIsRefusedWithTheSeriesThatIsMissing() {
        FundPolicy inGold = new FundPolicy(
                new Opening.FundingLevel(1),
                Contributions.Fixed.NOTHING,
                new Investment.ConstantMix(Map.of("gold", 1.0)));

        assertThatThrownBy(() -> new StudyBuilder().strategy(inGold, false).build())
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("gold_growth");
    }
}
