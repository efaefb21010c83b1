package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.study.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketFormatTest {
    private static StudyText market(String... settings) {
        return new StudyText()
                .set("currency=GBP", "economy={ model: market, snapshot: { nominal: 4%, inflation: 3% } }")
                .set(settings);
    }

    @Test
    void theLastCurveUpToTheValuationDateIsUsedAndTheReportSaysSo() {
        Study study = market("economy.snapshot={ files: curve.csv, inflation: 3% }")
                .file("curve.csv", "date,1Y,10Y\n2026-03-26,0.01,0.01\n2026-03-27,0.02,0.02\n2026-04-01,0.03,0.03\n")
                .read();

        assertThat(((Market) study.model().economy()).opening().nominal().spot(5))
                .isCloseTo(Math.log(1.02), within(1e-15));
        assertThat(study.provenance().dataReport()).anyMatch(sentence -> sentence.contains("that of 2026-03-27"));
    }

    @Test
    void aDiscountRateCanBeTheMarketsCurvePlusASpread() {
        assertThat(market("scheme.discount={ curve: nominal, spread: 0.5% }")
                        .cashFlows()
                        .discount()
                        .forward(7))
                .isCloseTo(0.045, within(1e-12));
    }

    @Test
    void aStudysKeysComeBeforeACalibrationsAndThoseBeforeTheAssumed() {
        Study study = market(
                        "currency=USD",
                        "economy.calibration=us",
                        "economy.nominal.volatility=2%",
                        "economy.correlations={ real: { nominal: 0.5 } }")
                .read();
        Market market = (Market) study.model().economy();

        assertThat(market.nominal()).isEqualTo(new HullWhite(0.066, 0.02, 0.1));
        assertThat(market.correlations().between("nominal", "real")).isEqualTo(0.5);
        assertThat(market.correlations().between("equity", "credit")).isEqualTo(-0.628);
        assertThat(study.provenance().warnings()).isEmpty();
        assertThat(sentence(study, "The calibration us estimates"))
                .contains("nominal reversion 0.066; real volatility 0.01026", "credit with equity -0.628")
                .doesNotContain("nominal with real", "price_of_risk");
        assertThat(sentence(study, "These figures of the economy are assumed"))
                .contains("nominal price_of_risk 0.1; real reversion 0.03, price_of_risk 0.1", "wages real_growth")
                .doesNotContain("equity", "inflation_volatility");
    }

    @Test
    void whatACalibrationCannotGiveIsSaidToBeAssumed() {
        assertThat(sentence(market("economy.calibration=uk").read(), "These figures of the economy are assumed"))
                .contains(
                        "real reversion 0.03, volatility 0.008",
                        "equity premium 0.04, volatility 0.17",
                        "nominal with real 0.8");
    }

    @Test
    void anotherCountrysCalibrationIsAWarning() {
        assertThat(market("economy.calibration=us").read().provenance().warnings())
                .extracting(Warning::code)
                .containsExactly("foreign_calibration");
    }

    @Test
    void aBondPortfolioMayTakeTheNameOfACalibratedAsset() {
        Study study = market("economy.calibration=us", "economy.bond_portfolios={ equity: { duration: 5 } }")
                .read();

        assertThat(((Market) study.model().economy()).growth()).isEmpty();
        assertThat(sentence(study, "The calibration us")).doesNotContain("equity");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"false | 0 | 1", "true | 0.1 | 2.5", "{ multiple: 3 } | 0.1 | 3", "{ chance: 5% } | 0.05 | 2.5"})
    void heavyTailsAreAFlagOrTheirOwnFigures(String written, double chance, double multiple) {
        Study study = market("economy.heavy_tails=" + written).read();

        assertThat(((Market) study.model().economy()).heavyTails()).isEqualTo(new HeavyTails(chance, multiple));
        assertThat(study.provenance().dataReport().stream()
                        .anyMatch(sentence -> sentence.startsWith("Heavy tails are assumed")))
                .isEqualTo(chance > 0);
    }

    private static String sentence(Study study, String start) {
        return study.provenance().dataReport().stream()
                .filter(sentence -> sentence.startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            economy.snapshot.inflation=                                          | no GBP inflation or real curve
            currency=                                                            | needs a date and a currency
            economy.correlations={ equity: { nominl: 0.1 } }                     | nominal
            economy.correlations={ equity: { nominal: 0.9, real: -0.9 } }        | cannot all hold at once
            economy.growth_assets={ real: {} }                                   | has the name of another
            economy.bond_portfolios={ long: { duration: 0.2 } }                  | duration
            economy.growth_assets={ cash: {} }                                   | has the name of another
            economy.calibration=usa                                              | Did you mean "us"
            economy.heavy_tails={ multiple: 0.5 }                                | multiple
            watch={ strategy: bold }                                             | no strategy
            """)
    void aMistakeIsExplained(String setting, String explanation) {
        assertThat(market(setting).problem()).contains(explanation);
    }

    @Test
    void aHedgeNeedsTheMarketEconomy() {
        assertThat(new StudyText()
                        .set(
                                "fund.investment={ rule: liability_hedge, rates: 1, inflation: 1, leverage: 2, weights: { equity: 1 } }")
                        .problem())
                .contains("needs the market economy");
    }
}
