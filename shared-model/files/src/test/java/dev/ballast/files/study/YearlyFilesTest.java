package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.scheme.Curve;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YearlyFilesTest {
    private static final String CLEAN =
            "Year to,Payments £\n31 March 2027,1200.5\n31 March 2028,0\n31 March 2029,3400000\n";
    private static final List<Double> PAYMENTS = List.of(1200.5, 0.0, 3_400_000.0);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void anyUsualEncodingReadsTheSame(String encoding) {
        StudyText study = new StudyText()
                .file("payments.csv", CLEAN.getBytes(Charset.forName(encoding)))
                .set("scheme.payments.column=payments £");

        assertThat(study.cashFlows().payments()).isEqualTo(PAYMENTS);
    }

    static Stream<String> asPeopleSaveIt() {
        return Stream.of(
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r').strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=|\n" + CLEAN.replace(',', '|'),
                CLEAN.replace("\n", ",,\n").replace(",", " , ") + ",,,\n\n",
                "Expected payments\n\n" + CLEAN + "Total,3401200.5\n\nSource: the scheme actuary\n",
                "2027,1200.5\n2028,0\n2029,3400000\n",
                "Payments\n1200.5\n0\n3400000\n",
                "Year,Payments\n----,--------\n2027,1200.5\n2028,0\n2029,3400000\n",
                "Payments each year,Year\n1200.5,2027\n0,2028\n3400000,2029\n",
                "Term,Payments\n1,\"£1,200.50\"\n2,-\n3,\"£3,400,000\"\n",
                "Jahr;Zahlung\n31.03.2027;1.200,50 €\n31.03.2028;0\n31.03.2029;3.400.000\n",
                "Year,Payments\n2026/27,1200.5\n2027/28,0\n2028/29,3.4E+06\n",
                "Date,Payments\n3/31/2027,1200.5\n3/31/2028,0\n3/31/2029,3400000\n",
                "Date,Payments\n31-Mar-27,1200.5\n31-Mar-28,0\n31-Mar-29,3400000\n",
                "Date,Payments\n46477,1200.5\n46843,0\n47208,3400000\n");
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
        assertThat(new StudyText().file("payments.csv", text).cashFlows().payments())
                .isEqualTo(PAYMENTS);
    }

    @Test
    void twoDigitYearsRunOnPastTheTurnOfTheCentury() {
        String rows = IntStream.range(27, 127)
                .mapToObj(year -> "31-Mar-%02d,1\n".formatted(year % 100))
                .collect(joining());

        assertThat(new StudyText().file("payments.csv", rows).cashFlows().payments())
                .hasSize(100);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("2027,1\n2028,1\n2029,1\n1930,1\n1931,1", 5, "Write 2030 and the years after it in full"),
                arguments("2027,1\n2029,1", 3, "jump from 2027 to 2029"),
                arguments("2027,1\n2027,1", 3, "none missing or repeated"),
                arguments("2027-03-31,1\n2027-04-30,1", 3, "one row for each year"),
                arguments("2031,1\n2032,1", 2, "not the year after the valuation date"),
                arguments("2,1\n3,1", 2, "The terms start at 2"),
                arguments("2027,1\n2028,\n2029,1", 3, "The cell is empty"),
                arguments("2027,1\n2028,", 3, "There is no amount"),
                arguments("2027,NaN\n2028,1", 2, "is not a number"),
                arguments("2027,#REF!\n2028,1", 2, "is not a number"),
                arguments("2027,1\n2028,(5)", 3, "is negative"),
                arguments("2027,1\n2028,1,200", 3, "Put quotes round"),
                arguments("2027,1\n2028,\"1\n2029,1", 3, "not closed"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedAtItsLine(String rows, int line, String explanation) {
        assertThat(new StudyText()
                        .file("payments.csv", "Year,Payments\n" + rows)
                        .problem())
                .startsWith("payments.csv, line " + line)
                .contains(explanation);
    }

    @Test
    void aMarkThatCouldMeanTwoThingsIsNeverGuessed() {
        StudyText study = new StudyText().file("payments.csv", "Year;Payments\n2027;1.200\n2028;1.300\n");

        assertThat(study.problem()).contains("set decimal_mark");
        assertThat(study.set("scheme.payments.decimal_mark=comma").cashFlows().payments())
                .containsExactly(1200.0, 1300.0);
    }

    @Test
    void oneOfSeveralColumnsMustBeChosenAndItsUnitApplies() {
        StudyText study = new StudyText().file("payments.csv", "Year,Accrued,Future\n2027,1.5,2.5\n");

        assertThat(study.problem()).contains("2 \"Accrued\", 3 \"Future\"");
        assertThat(study.set("scheme.payments.column=3", "scheme.payments.unit=1e6")
                        .cashFlows()
                        .payments())
                .containsExactly(2.5e6);
    }

    @Test
    void spotRatesAndTheirSpreadBecomeForwards() {
        Curve curve = withCurve("Term,Rate\n1,1%\n2,2%\n", "spot, spread: 0.01")
                .cashFlows()
                .discount();

        assertThat(curve.forward(0)).isCloseTo(0.02, within(1e-15));
        assertThat(curve.forward(1)).isCloseTo(1.03 * 1.03 / 1.02 - 1, within(1e-15));
        assertThat(curve.forward(99)).isEqualTo(curve.forward(1));
    }

    @Test
    void percentagesAreNeverTakenForDecimals() {
        String text = "Term,Rate\n1,0.2\n2,4.5\n";
        assertThat(withCurve("Term,Rate (%)\n1,0.2\n", "forward")
                        .cashFlows()
                        .discount()
                        .forward(0))
                .isEqualTo(0.002);
        assertThat(withCurve(text, "forward").problem()).contains("look like percentages", "unit: percent");
        assertThat(withCurve(text, "forward, unit: percent")
                        .cashFlows()
                        .discount()
                        .forward(0))
                .isEqualTo(0.002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Year,Payments\n"})
    void aFileWithNoDataSaysSo(String text) {
        assertThat(new StudyText().file("payments.csv", text).problem()).contains("no rows of data");
    }

    @Test
    void aBrokenWorkbookIsNotReadAsText() {
        byte[] zip = {'P', 'K', 3, 4, 20, 0, 6, 0, 8, 0, 0, 0, 33};

        assertThat(new StudyText().file("payments.csv", zip).problem()).contains("as CSV");
    }

    private static StudyText withCurve(String text, String rates) {
        return new StudyText().file("curve.csv", text).set("scheme.discount={ file: curve.csv, rates: " + rates + " }");
    }
}
