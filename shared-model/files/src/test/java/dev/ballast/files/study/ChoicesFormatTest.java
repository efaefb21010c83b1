package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.study.Study;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Glide paths, decisions and variations, as a study writes them. */
class ChoicesFormatTest {
    @Test
    void aDatedGlideMovesInStraightLines() {
        Investment.DatedGlide glide = (Investment.DatedGlide) new StudyText()
                .set(
                        "fund.investment={ rule: glide_path, weights: { equity: 1 }, steps: [{ year: 2, weights: { equity: 0.5, cash: rest } }, { date: 2030-03-31, weights: { bonds: 1 } }] }")
                .read()
                .strategies()
                .get(0)
                .fund()
                .investment();

        assertThat(glide.mixes())
                .extracting(mix -> mix.weights().getOrDefault("equity", 0.0))
                .containsExactly(1.0, 0.75, 0.5, 0.25, 0.0);
        assertThat(glide.after(3).mix().weights()).containsEntry("bonds", 0.5);
    }

    @Test
    void aBoundTypedWithoutItsPerCentSignIsRefused() {
        assertThatThrownBy(() -> ExampleStudies.read(
                        "model-risk",
                        "decisions.choose=[{ best: average_contribution_rate, at_most: { mean_shortfall: 5 } }]"))
                .hasMessageContaining("write 5%");
    }

    @Test
    void aGridIsLaidOutInRisingOrderAcrossTheChosenVariable() {
        Criteria.Plane plane = new StudyText()
                .set(
                        "fund.opening_assets=$assets",
                        "fund.investment.weights={ equity: $equity, bonds: rest }",
                        "strategies.grid={ assets: [200, 100], equity: [0.5, 0, 1] }",
                        "decisions.across=equity")
                .read()
                .reporting()
                .criteria()
                .plane();

        assertThat(plane.strategies().get(0))
                .containsExactly("assets=100 equity=0", "assets=100 equity=0.5", "assets=100 equity=1");
    }

    @Test
    void aVariationIsTheStudyWithItsChanges() {
        Study varied = new StudyText()
                .adding("variations: [{ name: calm, set: { economy.parameters.QSD: 0.01, scheme.discount: 3% } }]")
                .read()
                .workflow()
                .variations()
                .get(0);
        Study direct = new StudyText()
                .set("economy.parameters.QSD=0.01", "scheme.discount=3%")
                .read();

        assertThat(List.of(
                        varied.name(), varied.model().economy(), varied.model().scheme()))
                .containsExactly(
                        "calm", direct.model().economy(), direct.model().scheme());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variations=[{ name: a, set: { economy.parameters.QSX: 0 } }]     | The variation is "a"
            variations=[{ name: a, set: { report.years: 1 } }]               | cannot change
            variations=[{ name: a, set: {} }, { name: a, set: {} }]          | one name
            decisions={ year: 3 }                                            | not a report year
            decisions={ measures: default_shortfall }                        | has no default_shortfall
            decisions={ choose: [{ best: mean_shortfal }] }                  | mean_shortfall
            decisions={ across: equity }                                     | grid of two variables
            mortality_risk={ lee: { walk: 2% } }                             | needs lives
            economy={ model: wilkie, wages: yakoubov }                       | no standard parameters
            economy={ model: wilkie, inflation: arch, parameters: { QSD: 0 } } | has no effect
            fund.investment={ rule: glide_path, weights: { cash: 1 }, steps: [{ year: 2, weights: { cash: 1 } }, { funding_level: 3, weights: { cash: 1 } }] } | one or the other
            """)
    void aMistakeIsExplained(String setting, String explanation) {
        assertThat(new StudyText().set(setting).problem()).contains(explanation);
    }
}
