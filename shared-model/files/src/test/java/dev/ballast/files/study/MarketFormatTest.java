package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.study.Study;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            economy.snapshot.inflation=                                          | no GBP inflation or real curve
            currency=                                                            | needs a date and a currency
            economy.correlations={ equity: { nominl: 0.1 } }                     | nominal
            economy.correlations={ equity: { nominal: 0.9, real: -0.9 } }        | cannot all hold at once
            economy.growth_assets={ real: {} }                                   | has the name of another
            economy.bond_portfolios={ long: { duration: 0.2 } }                  | duration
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
