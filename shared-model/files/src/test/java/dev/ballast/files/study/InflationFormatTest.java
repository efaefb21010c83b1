package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.InflationVolatility;
import dev.ballast.domain.study.Warning;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflationFormatTest {

    private static final String FUNDING = "scheme.bases.funding.";
    private static final String CAPPED = "scheme.benefits.tranches.main.increases={ index: rpi, floor: 0, cap: 2.5% }";

    /** The valuation is on 31 March 2026, so the fourth year has 307 days before February 2030 and 58 from then. */
    @Test
    void theGapBelowRpiChangesOnItsDate() {
        Curve cpi = financial(pensioner()
                        .set(FUNDING + "inflation={ rpi: 3%, cpi: { gap: 1%, changes: { 2030-02-01: 0.1% } } }"))
                .cpi();

        assertThat(IntStream.of(0, 2, 3, 4, 60).mapToDouble(cpi::forward).toArray())
                .containsExactly(
                        new double[] {0.02, 0.02, (307 * 0.02 + 58 * 0.029) / 365, 0.029, 0.029}, within(1e-15));
    }

    @Test
    void aChangeBeforeTheValuationDateHasAlreadyHappened() {
        Curve cpi = financial(pensioner()
                        .set(FUNDING + "inflation={ rpi: 3%, cpi: { gap: 1%, changes: { 2020-02-01: 0.1% } } }"))
                .cpi();

        assertThat(cpi.forward(0)).isCloseTo(0.029, within(1e-15));
    }

    @Test
    void volatilityByTermIsJoinedByStraightLinesAndItsEndsHold() {
        InflationVolatility volatility = financial(pensioner().set(FUNDING + "inflation_volatility={ 3: 1%, 5: 2% }"))
                .volatility();

        assertThat(IntStream.of(0, 2, 3, 4, 50).mapToDouble(volatility::at).toArray())
                .containsExactly(new double[] {0.01, 0.01, 0.015, 0.02, 0.02}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"1.5%, true", "3.5%, true", "1%, true", "1.2%, false", "3.6%, false"})
    void aBasisWithNoVolatilityIsWarnedWithinAPointOfALimit(String inflation, boolean warned) {
        StudyText study = pensioner().set(CAPPED, FUNDING + "inflation=" + inflation);

        assertThat(codes(study).contains("unvalued_options")).isEqualTo(warned);
        assertThat(codes(study.set(FUNDING + "inflation_volatility=0"))).doesNotContain("unvalued_options");
    }

    @Test
    void revaluationThatNobodyGetsIsNoCauseForAWarning() {
        assertThat(codes(pensioner().set(CAPPED.replace("increases", "revaluation"))))
                .doesNotContain("unvalued_options");
    }

    @Test
    void paymentsAreWarnedToo() {
        assertThat(new StudyText()
                        .set("scheme.indexation={ index: prices, cap: 5%, assumed: 4.5% }")
                        .read()
                        .warnings())
                .extracting(Warning::message)
                .anySatisfy(message -> assertThat(message).contains("the cap of 5%", "inflation_volatility"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { model: wilkie }                                            | { rpi: 3%, cpi: { gap: 1% } } | 1.03
            { model: wilkie }                                            | 2%                            | 1.02
            { model: market, snapshot: { nominal: 4%, inflation: 3.5% } } | 2%                            | 1.035
            """)
    void paymentsThatFollowCpiKeepItsGapBelowTheEconomysRpi(String economy, String assumed, double rpi) {
        CashFlowScheme scheme = new StudyText()
                .set("currency=GBP", "economy=" + economy, "scheme.indexation={ index: cpi, assumed: " + assumed + " }")
                .cashFlows();

        assertThat(scheme.cpiOverPrices(5)).isCloseTo(1.02 / rpi, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inflation_volatility=1.5                                          | write 1.5%
            inflation_volatility={ 0: 1% }                                    | The first year's term is 1
            inflation={ rpi: 3%, cpi: { changes: { 2030-02-01: 0 } } }        | The key gap is missing
            inflation={ rpi: 3%, cpi: { gap: 1%, changes: { 2030: 0.1% } } }  | year-month-day
            """)
    void aSlipIsRefusedWithItsRemedy(String setting, String remedy) {
        assertThat(pensioner().set(FUNDING + setting).problem()).contains(remedy);
    }

    private static StudyText pensioner() {
        return MemberStudy.of(MemberStudy.HEADER + "1,pensioner,M,1956-03-31,,,9000\n");
    }

    private static Financial financial(StudyText study) {
        return MemberStudy.scheme(study).funding().financial();
    }

    private static List<String> codes(StudyText study) {
        return study.read().warnings().stream().map(Warning::code).toList();
    }
}
