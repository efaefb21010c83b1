package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.scheme.Curve;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash in these tables stands for the end of a line. */
class CurveFilesTest {
    /** Prices of 1 due in two years. At par rates of 3% and 4%, {@code P = (1 - 0.04 / 1.03) / 1.04}. */
    private static final Map<String, Double> PRICES = Map.of(
            "annual",
            1 / (1.04 * 1.04),
            "continuous",
            Math.exp(-0.08),
            "semiannual",
            Math.pow(1.02, -4),
            "quarterly",
            Math.pow(1.01, -8),
            "forward",
            1 / (1.03 * 1.04),
            "instantaneous",
            Math.exp(-0.03 - 0.035),
            "par",
            (1 - 0.04 / 1.03) / 1.04,
            "factor",
            0.92);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Term,Spot rate (%)/1,3/2,4                                      |                                  | annual
            Term,Spot rate (%)/-,%/1,3/2,4                                  | rates: spot                      | annual
            Term,Spot rate (%),Remarks/1,3,from a swap/2,4,rolled forward   | rates: spot                      | annual
            Bucket,Zero rate/6M,0.03/2Y,0.04/10Y,0.05                       |                                  | annual
            Term (months),Spot/12,0.03/24,0.04                              |                                  | annual
            Spot rates in per cent/Term,Rate/1,3/2,4                        |                                  | annual
            Bootstrapped from swaps/Term,Rate/1,0.03/2,0.04                 | rates: spot                      | annual
            Term,Zero-coupon swap rate/1,0.03/2,0.04                        |                                  | annual
            Swap curve/Term,Rate (%)/1,3/2,4                                | rates: spot                      | annual
            Term,SONIA swap curve (%)/1,3/2,4                               | rates: spot                      | annual
            Zero rates, per cent/Date,1,2,10/2026-03-31,3,4,5               |                                  | annual
            Date,1Y,2Y/2026-02-27,8%,9%/2026-03-31,3%,4%/2026-04-01,6%,7%   | rates: spot                      | annual
            Term (months),12,24/Spot (%),3,4                                |                                  | annual
            Term,Spot (% after a 0.5% margin)/1,3/2,4                       |                                  | annual
            Gilts plus a margin of 50bp/Term,Spot/1,0.03/2,0.04             |                                  | annual
            Term,Spot after a 50 bp margin/1,0.03/2,0.04                    |                                  | annual
            Term,Spot (bp)/1,300/2,400                                      |                                  | annual
            Term,Spot/1,0.03/2,0.04/From bonds that pay semi-annual coupons |                                  | annual
            Term,Par/2,0.04/5,0.04/From bonds that pay semi-annual coupons  |                                  | semiannual
            Term,Spot spread (%)/1,3/2,4                                    | overrule_file: true              | annual
            Term,Forward rate/1,0.03/2,0.04                                 | rates: spot, overrule_file: true | annual
            Term,Continuously compounded zero yield (%)/1,3/2,4             | rates: spot                      | continuous
            Term,"Spot rate (%, continuously compounded)"/1,3/2,4           |                                  | continuous
            Term,Spot/1,0.03/2,0.04/Rates are compounded continuously       |                                  | continuous
            Term,Spot,Compounding/1,0.03,Continuous/2,0.04,Continuous       |                                  | continuous
            Term,Rate/1,0.03/2,0.04                                         | rates: spot, compounding: continuous | continuous
            Term,Rate/1,0.03/2,0.04/Discount factor = exp(-r*t)             | rates: spot                      | continuous
            Term,Spot (% NACC)/1,3/2,4                                      |                                  | continuous
            Gilts (excluding index-linked)/Term,Spot/1,0.03/2,0.04          |                                  | annual
            Term,Spot (semi-annual)/1,0.03/2,0.04                           |                                  | semiannual
            Term,Spot compounded quarterly/1,0.03/2,0.04                    |                                  | quarterly
            Term,Forward rate/1,0.03/2,0.04                                 | rates: forward                   | forward
            Term,Instantaneous forward/1,0.03/2,0.04                        |                                  | instantaneous
            Tenor,Swap rate (%)/1Y,3/2Y,4                                   | rates: par, coupons: 1           | par
            Tenor,Swap rate (annual coupons)/1Y,0.03/2Y,0.04                |                                  | par
            Tenor,Swap rate/2Y,0.04/5Y,0.04                                 | coupons: 2                       | semiannual
            1Y,2Y,5Y/3%,4%,5%                                               | rates: spot                      | annual
            Date,1Y zero (%),2Y zero (%)/2026-03-31,3,4                     |                                  | annual
            Date,1Y,2Y/2026-03-31,3%,4%/Compounded continuously             | rates: spot                      | continuous
            Term,Discount factor/0,1/1,0.97/2,0.92                          |                                  | factor
            """)
    void aSchemeAndASnapshotReadACurveAlike(String lines, String keys, String price) {
        for (StudyText study : both(lines, keys)) {
            Curve curve = study.cashFlows().discount();
            assertThat(1 / (1 + curve.forward(0)) / (1 + curve.forward(1))).isCloseTo(PRICES.get(price), within(1e-12));
            assertThat(study.read().provenance().warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Term,Forward rate (%)/1,3/2,4              | rates: spot                      | rates: forward
            Forward curve/Term,Rate (%)/1,3/2,4        | rates: spot                      | overrule_file: true
            Term,Spot (%)/1,3/2,4                      | rates: forward                   | rates: spot
            Term,Instantaneous forward (%)/1,3/2,4     | rates: forward                   | rates: instantaneous_forward
            Term,Swap rate (%)/1,3/2,4                 | rates: spot                      | rates: par, coupons: 1
            Term,Swap rate (%)/1,3/2,4                 |                                  | rates: par, coupons: 2
            Term,Continuous spot (%)/1,3/2,4           | compounding: annual              | compounding: continuous
            Term,Spot (%)/1,0.3/2,0.4                  | unit: decimal                    | unit: percent
            Term,Spot rate per month/1,0.3%/2,0.4%     |                                  | Give yearly rates
            Swap rates/Term,Rate (%)/1,3/2,4           | rates: spot                      | rates: par, coupons: 1
            Swap curve/Term,Rate (%)/1,3/2,4           |                                  | rates: par, coupons: 1
            Term,Spot spread (bp)/1,80/10,95           |                                  | If they are a margin
            Credit spreads/Term,AA (%)/1,0.8/10,0.9    | rates: spot                      | If they are a margin
            Term,Change in spot (%)/1,1/10,1           |                                  | how far the rates move
            Term,5-year forward (%)/1,3/2,4            | rates: forward                   | for one year each
            Term,Forward (%)/1,3/2,4/Each year starts at its term | rates: forward                   | add 1 to every term
            Term,USD spot (%)/1,4/10,4.5               |                                  | taken to be in GBP
            As at 31 March 2019/Term,Spot/1,4%/10,5%   |                                  | that of 2026-03-31
            Spot, in months/Date,12,24/2026-03-31,3%,4% |                                  | would be read as years
            Term,Spot (%)/1Y,about 3/2Y,4/5Y,4         |                                  | has no number
            Term,Spot (%)/1Y,3/2Y,4/5Y,about 4         |                                  | number
            Term,Value/1,0.97/2,0.92                   |                                  | rates: discount_factors
            Term,Forward (%)/1,3/5,4                   | rates: forward                   | need every year
            """)
    void aDoubtOrAContradictionIsPutToTheUser(String lines, String keys, String advice) {
        for (StudyText study : both(lines, keys)) {
            assertThat(study.problems().toString()).contains("curve.csv", advice);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Term,Spot (%)/1,0.04/10,0.045              | implausible_curve
            Term,Spot/1,0.12/10,0.22                   | implausible_curve
            Term,Spot (%)/9,4.4/10,0.45/11,4.6         | implausible_curve
            Term,Par yield (%)/1,4/10,4.5              | assumed_coupons
            As at 31 March 2026/Term,Spot/1,4%/10,5%   |
            Term,Spot (monthly)/1,4%/10,5%             | assumed_compounding
            As at 27 February 2026/Term,Spot/1,4%/10,5% | curve_date
            Curve for 31 March 2026 (last valuation as at 31 March 2023)/Term,Spot/1,4%/10,5% | curve_date
            Term,Spot/1,4%/10,5%/Some assets are in USD | curve_currency
            Term,Spot plus spread (%)/1,4/10,4.5       |
            Term,Spot/1,4%/10,5%/Linkers are elsewhere | curve_kind
            Term,Spot (%),Rating/1,4,AA/10,4.5,AA      | unused_column
            Term,Spot (%)/1,-0.13/5,-0.09/10,0.07      |
            Term,Spot (%)/1,-0.8/10,-0.5/30,-0.1       |
            Term,Spot (%)/1,0.01/10,0.2                |
            """)
    void onlyAnOddCurveIsAWarning(String lines, String code) {
        for (StudyText study : both(lines, null)) {
            assertThat(study.read().provenance().warnings())
                    .map(warning -> warning.code())
                    .isEqualTo(code == null ? List.of() : List.of(code));
        }
    }

    @Test
    void theReportGivesTheKindTheCompoundingAndThreeRatesOnce() {
        for (StudyText study : both("Term,Continuous zero (%)/1,3/5,3.5/10,4/20,4.2/30,4.25", null)) {
            assertThat(study.read().provenance().dataReport())
                    .filteredOn(sentence -> sentence.contains("curve.csv"))
                    .singleElement()
                    .asString()
                    .endsWith("spot rates, continuously compounded: 3% at 1 year, 4% at 10 years, 4.25% at 30 years.");
        }
    }

    @Test
    void aRealCurveIsNeverTakenForANominalOne() {
        List<StudyText> studies = both("Real spot curve/Term,Rate (%)/1,1/10,1.5", null);
        assertThat(studies.get(0).problem()).contains("real: true");
        assertThat(studies.get(0)
                        .set("scheme.discount.real=true")
                        .cashFlows()
                        .discount()
                        .forward(0))
                .isCloseTo(0.01, within(1e-15));
        assertThat(studies.get(1).problem()).contains("no GBP nominal curve", "curve.csv was read as", "real");
    }

    @Test
    void anIndexLinkedGiltCurveIsReal() {
        assertThat(both("Term,ILG spot (%)/1,1/10,1.5", null).get(0).problem()).contains("real: true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Term,RPI spot (%)/1,3/2,3", "RPI inflation curve/Term,Spot (%)/1,3/2,3"})
    void inflationDoesNotDiscountUnlessTheStudyInsists(String lines) {
        assertThat(both(lines, null).get(0).problem()).contains("a curve of interest rates");
        assertThat(both(lines, "overrule_file: true").get(0).read().provenance().warnings())
                .isEmpty();
    }

    @Test
    void anIndexThatIsOnlyMentionedIsAWarning() {
        assertThat(both("Basis: CPI/Term,Spot (%)/1,3/2,3", null)
                        .get(0)
                        .read()
                        .provenance()
                        .warnings())
                .map(warning -> warning.code())
                .containsExactly("curve_kind");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3%,4%,4%,5%", "0.03,0.04,0.04,0.05"})
    void aRateUnderAHeadingThatIsNoTenorIsNotLost(String rates) {
        String lines = "Date,1,2,3,Long/2026-03-31," + rates;
        for (StudyText study : both(lines, "rates: spot")) {
            assertThat(study.problem()).contains("ignore: [Long]");
        }
        for (StudyText study : both(lines, "rates: spot, ignore: [Long]")) {
            assertThat(study.cashFlows().discount().forward(0)).isCloseTo(0.03, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA spread (bp)   | 85
            RPI              | 3.2
            Credit index     | 104
            CPI (%)          | 25
            10Y index-linked | 1.1
            """)
    void aSnapshotDoesNotTakeRatesForAnIndex(String heading, String figure) {
        assertThat(both("Date,1Y,2Y," + heading + "/2026-03-31,3%,4%," + figure, "rates: spot")
                        .get(1)
                        .problem())
                .contains(heading, "levels of an index");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RPI    | 406.1 | rates: spot                           | rpi
            Equity | 1     | rates: spot                           | equity
            Gold   | 1     | rates: spot, columns: { gold: Gold }  | gold
            """)
    void anIndexBesideTenorsIsInTheReport(String heading, String figure, String keys, String index) {
        assertThat(both("Date,1Y,2Y," + heading + "/2026-03-31,3%,4%," + figure, keys)
                        .get(1)
                        .read()
                        .provenance()
                        .dataReport())
                .anyMatch(line -> line.endsWith("the level of the index " + index + "."));
    }

    @Test
    void yieldsAreNotTakenForInflation() {
        assertThat(new StudyText()
                        .file("index.csv", "Term,Gilt yield (%)\n1,4\n")
                        .set("scheme.indexation={ index: prices, assumed: { file: index.csv, rates: spot } }")
                        .problem())
                .contains("give a curve of inflation");
    }

    @Test
    void theKindOfRatesChoosesAmongColumnsThatEachSayTheirs() {
        assertThat(both("Term,Spot (%),Forward (%)/1,3,5/2,4,6", "rates: forward")
                        .get(0)
                        .cashFlows()
                        .discount()
                        .forward(1))
                .isCloseTo(0.06, within(1e-15));
    }

    @Test
    void aColumnForAnotherDateIsNotTheValuationsCurve() {
        String lines = "Term,2025-03-31,2026-03-31/1,3%,5%/2,4%,6%";
        assertThat(both(lines, "rates: spot, column: 2").get(0).problem()).contains("that of 2026-03-31");
        assertThat(both(lines, "rates: spot, column: 3")
                        .get(0)
                        .cashFlows()
                        .discount()
                        .forward(0))
                .isCloseTo(0.05, within(1e-15));
    }

    @Test
    void forwardRatesFromTermZeroAreToBeRenumbered() {
        assertThat(both("Term,Forward (%)/0,3/1,4", null).get(0).problem()).contains("add 1 to every term");
    }

    @Test
    void theFederalReservesZeroYieldsAreContinuous() {
        StudyText study = snapshot(
                "\"Note: a research product.\"//Series,Compounding Convention,Mnemonic(s)/Zero-coupon yield,Continuously Compounded,SVENYXX/"
                        + "Par yield,Coupon-Equivalent,SVENPYXX//Date,BETA0,SVENF01,SVENPY01,SVENY01,SVENY10,SVENY30,TAU2/2026-03-30,1,9,9,3,4,NA,-999.99/2026-03-31,NA,NA,NA,NA,NA,NA,NA",
                "");
        assertThat(study.problem()).contains("no GBP nominal curve", "curve.csv was read as", "USD nominal");
        assertThat(study.set("currency=USD").cashFlows().discount().forward(0))
                .isCloseTo(Math.expm1(0.03), within(1e-15));
        assertThat(study.set("economy.snapshot.files.rates=forward").problem())
                .contains("Its publisher gives spot rates");
    }

    @Test
    void tenorsAcrossTheTopAreAskedAboutOnce() {
        String lines = "Date,1Y swap,2Y swap/2026-03-31,3%,4%";
        assertThat(snapshot(lines, "").problem()).contains("coupons: 1");
        assertThat(snapshot(lines, ", coupons: 1").cashFlows().discount().forward(1))
                .isCloseTo(1 / 1.03 / PRICES.get("par") - 1, within(1e-12));
    }

    @Test
    void rolesChooseASnapshotsColumns() {
        String lines = "Point,Bid,Ask/12,0.03,0.05/24,0.04,0.06";
        assertThat(snapshot(lines, "").problem()).contains("columns: { months: Point }");
        assertThat(snapshot(lines, ", columns: { months: Point }").problem())
                .contains("columns: { months: Point, nominal: Ask }");
        assertThat(snapshot(lines, ", columns: { months: Point, nominal: Ask }")
                        .cashFlows()
                        .discount()
                        .forward(0))
                .isCloseTo(0.05, within(1e-15));
    }

    private static List<StudyText> both(String lines, String keys) {
        String more = keys == null ? "" : ", " + keys;
        return List.of(
                new StudyText()
                        .file("curve.csv", lines.replace('/', '\n'))
                        .set("currency=GBP", "scheme.discount={ file: curve.csv" + more + " }"),
                snapshot(lines, more));
    }

    private static StudyText snapshot(String lines, String more) {
        return new StudyText()
                .file("curve.csv", lines.replace('/', '\n'))
                .set(
                        "currency=GBP",
                        "economy={ model: market, snapshot: { files: { file: curve.csv" + more
                                + " }, inflation: 2% } }",
                        "scheme.discount={ curve: nominal }");
    }
}
