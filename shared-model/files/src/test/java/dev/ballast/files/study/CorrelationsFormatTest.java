package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.JointReturns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationsFormatTest {
    private static StudyText study(String correlations) {
        return new StudyText()
                .set(
                        "economy={ model: normal, inflation: 2%, long_yield: 4%, correlations: " + correlations
                                + ", assets: { equity: { mean: 8%, volatility: 15% }, bonds: { mean: 4%, volatility: 5% }, real_estate: { mean: 6%, volatility: 10% } } }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ equity: { bonds: -0.2, real_estate: 0.5 }, real_estate: { bonds: 10% } }",
                "{ bonds: [1], real_estate: [0.1, 1], equity: [-0.2, 0.5, 1] }",
                "{ bonds: [], real_estate: [0.1], equity: [-0.2, 0.5] }",
                "{ bonds: [1, 0.1, -0.2], real_estate: [1, 0.5], equity: [1] }",
                "{ equity: [1, -0.2, 0.5], bonds: [-0.2, 1, 0.1], real_estate: [0.5, 0.1, 1] }"
            })
    void aMatrixIsMatchedByNameHoweverItIsWritten(String correlations) {
        assertRead(study(correlations));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Bonds,Real estate,Equity\nBonds,1\nReal estate,0.1,1\nEquity,-0.2,0.5,1\n",
                "Asset;Bonds;Real estate;Equity\nBonds;1;0,1;-0,2\nReal estate;;1;0,5\nEquity;;;1\n",
                ",equity,gold,bonds,real_estate\nreal_estate,50%,0%,10%,100%\nequity,100%,0%,-20%,50%\ngold,0%,100%,0%,0%\nbonds,-20%,0%,100%,10%\n"
            })
    void soIsOneInAFile(String text) {
        assertRead(study("matrix.csv").file("matrix.csv", text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { equity: { bnds: 0.1 } }                                    | bonds
            { equity: { bonds: 0.1 }, bonds: { equity: 0.2 } }           | is also 0.1
            { equity: [0.9], bonds: [0, 1], real_estate: [0, 0, 1] }     | 1 on the diagonal
            { equity: [1], bonds: [0, 1], real_estate: [0, 1] }          | neither a square nor a triangle
            { equity: [1], bonds: [0.3, 1] }                             | no row for real_estate
            """)
    void aDoubtfulMatrixIsRefused(String correlations, String explanation) {
        assertThat(study(correlations).problem()).contains(explanation);
    }

    @Test
    void aHoleInATableIsNotTakenForZero() {
        assertThat(study("m.csv")
                        .file("m.csv", ",Bonds,Real estate,Equity\nBonds,1\nReal estate,0.1,1\nEquity,,0.5,1\n")
                        .problem())
                .contains("line 4", "Equity with Bonds is blank");
    }

    /** The volatilities are 0.5, 0.25 and 1. */
    @Test
    void covariancesAreAskedAboutAndThenConverted() {
        String text = ",Bonds,Real estate,Equity\nBonds,0.25\nReal estate,0.0125,0.0625\nEquity,-0.1,0.125,1\n";

        assertThat(study("m.csv").file("m.csv", text).problem()).contains("matrix: covariances");
        assertRead(study("{ file: m.csv, matrix: covariances }").file("m.csv", text));
    }

    @Test
    void correlationsInPerCentAreReadOnceTheStudySaysSo() {
        String text = ",Bonds,Real estate,Equity\nBonds,100\nReal estate,10,100\nEquity,-20,50,100\n";

        assertThat(study("m.csv").file("m.csv", text).problem()).contains("unit: percent");
        assertRead(study("{ file: m.csv, unit: percent }").file("m.csv", text));
    }

    /** Higham (2002), section 4, gives 0.7607 and 0.1573. */
    @Test
    void anImpossibleMatrixIsRefusedWithTheNearestThatIsPossible() {
        String nearest = study("{ bonds: { equity: 1, real_estate: 1 } }")
                .problem()
                .replaceAll("(?s).*The nearest that can are (.*)\\.\\s*", "$1");

        Correlations mended = ((JointReturns) study(nearest).read().model().economy()).correlations();

        assertThat(new double[] {
                    mended.between("equity", "bonds"),
                    mended.between("bonds", "real_estate"),
                    mended.between("equity", "real_estate")
                })
                .containsExactly(new double[] {0.7607, 0.7607, 0.1573}, within(0.00025));
    }

    private static void assertRead(StudyText study) {
        Correlations read = ((JointReturns) study.read().model().economy()).correlations();
        assertThat(new double[] {
                    read.between("equity", "bonds"),
                    read.between("equity", "real_estate"),
                    read.between("bonds", "real_estate")
                })
                .containsExactly(-0.2, 0.5, 0.1);
    }
}
