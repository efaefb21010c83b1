package dev.ballast.files.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.members.Rates;
import dev.ballast.files.FileSource;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.yaml.YamlParser;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesFormatTest {
    private StudyFiles files;

    /** The last column is the chance at 40: 0.5 in 1,000, in 10,000 and in 100, and 1 - 0.99^12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Disablement per 1000 lives//Age,Rate/40,0.5/41,0.6 | per: 1000          | 0.0005
            Age,Cases per 10000/40,0.5/41,0.6                  | per: 10000         | 0.00005
            Figures in per cent//Age,Rate/40,0.5/41,0.6        | unit: percent      | 0.005
            Age,Monthly withdrawal/40,0.01/41,0.01             | frequency: monthly | 0.11361512828387077
            """)
    void aSignOfAnotherScaleOrPeriodIsAskedAboutAndTheAnswerIsRight(String text, String answer, double chance) {
        assertThatThrownBy(() -> first(RatesFormatTest::withdrawals, text, "")).hasMessageContaining(answer);
        assertThat(first(RatesFormatTest::withdrawals, text, answer)).isCloseTo(chance, within(1e-15));
    }

    @Test
    void bandsThatShareTheirEndsAreReadAsALifeTablesAre() {
        assertThat(first(RatesFormatTest::withdrawals, "Age,Rate/40-41 years,0.1/41-42 years,0.05", ""))
                .isEqualTo(0.1);
    }

    @Test
    void anotherDecrementAndTheSharesWhoStayAreNotTakenForWithdrawals() {
        assertThatThrownBy(() -> first(RatesFormatTest::withdrawals, "Age,Retirement rate/40,0.1/41,0.1", ""))
                .hasMessageContaining("another way of leaving");
        assertThatThrownBy(() -> first(RatesFormatTest::withdrawals, "Age,Rate/40,1/41,0.9/42,0.8", ""))
                .hasMessageContaining("shares who stay");
        assertThat(first(RatesFormatTest::withdrawals, "Age,Retirement rate/40,0.1/41,0.1", "column: 2"))
                .isEqualTo(0.1);
    }

    @Test
    void aCauseThatAHeadingSetsAsideIsNotItsOwn() {
        assertThat(first(RatesFormatTest::withdrawals, "Age,Exits other than death/40,0.1/41,0.1", ""))
                .isEqualTo(0.1);
    }

    @Test
    void growthFactorsAreNotTakenForAnIndexOfSalaries() {
        assertThatThrownBy(() -> first(RatesFormat::salaryScale, "Age,Scale/40,1.04/41,1.03", "index: true"))
                .hasMessageContaining("1 plus each year's rise");
    }

    @Test
    void aSalaryScaleThatIncludesInflationIsWarnedOf() {
        first(RatesFormat::salaryScale, "Age,Rise including inflation/40,0.06/41,0.05", "");

        assertThat(files.notes().warnings()).singleElement().asString().contains("salary_scale_includes");
    }

    @Test
    void agesMayRunAcrossTheTop() {
        String ages = IntStream.range(40, 70).mapToObj(age -> "," + age).collect(joining());

        assertThat(first(RatesFormatTest::withdrawals, "Age" + ages + "/Rate" + ages.replace(",", ",0.0"), ""))
                .isEqualTo(0.04);
    }

    @Test
    void aSalaryIndexIsNotTakenForRisesEvenInPerCent() {
        String text = "Age,Scale/40,1/41,1.05/42,1.08";

        assertThatThrownBy(() -> first(RatesFormat::salaryScale, text, "unit: percent"))
                .hasMessageContaining("index: true");
        assertThat(first(RatesFormat::salaryScale, text, "index: true")).isCloseTo(0.05, within(1e-15));
    }

    @Test
    void aStudyThatContradictsItsFileIsRefused() {
        assertThatThrownBy(() -> first(RatesFormat::salaryScale, "Age,Scale/40,0.05/41,0.04/42,0.03", "index: true"))
                .hasMessageContaining("fall away");
        assertThatThrownBy(() -> first(RatesFormatTest::withdrawals, "Age,Rate/40,0.1/41,0.1", "by: service"))
                .hasMessageContaining("contradicts");
    }

    @Test
    void whatIsLeftIsNotTakenForWhatGoes() {
        assertThatThrownBy(() -> first(RatesFormatTest::withdrawals, "Age,Retention/40,0.9/41,0.92", ""))
                .hasMessageContaining("chances of staying");
        assertThatThrownBy(() -> first(RatesFormat::factors, "Age,Reduction/60,0.2/61,0.16", ""))
                .hasMessageContaining("look like reductions");
    }

    @Test
    void aColumnThatWasPassedOverIsNoCauseForAWarningAndAnUnknownOneIs() {
        assertThat(first(
                        RatesFormatTest::withdrawals,
                        "Alter,A,B/40,0.1,0.2/41,0.1,0.2",
                        "columns: { age: Alter, rate: B }"))
                .isEqualTo(0.2);
        assertThat(files.notes().warnings()).isEmpty();

        first(RatesFormatTest::withdrawals, "Age,Grade,Rate/40,Staff,0.1/41,Works,0.2", "");
        assertThat(files.notes().warnings().toString()).contains("Grade");
    }

    private double first(Function<RatesFormat, Shape<Rates>> shape, String lines, String keys) {
        files = new StudyFiles(
                FileSource.uploaded(Map.of("r.csv", lines.replace('/', '\n').getBytes(UTF_8))), 0);
        return shape.apply(new RatesFormat(files))
                .read(YamlParser.parseFile("study.yaml", "file: r.csv\n" + keys))
                .tables()
                .get(0)
                .values()
                .get(0);
    }

    private static Shape<Rates> withdrawals(RatesFormat format) {
        return format.chances(RatesFileFormat.Content.WITHDRAWALS);
    }
}
