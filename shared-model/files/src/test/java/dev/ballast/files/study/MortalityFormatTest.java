package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.study.Warning;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables here, a slash ends a line. */
class MortalityFormatTest {
    private static final String KEY = "scheme.bases.funding.mortality";
    private static final String TWO_LEVELS = """
            Made-up rates

            ,,Plan; Females,,,,Plan; Males,,
            Age,,Employee,Healthy Retiree,Disabled Retiree,,Employee,Healthy Retiree,Disabled Retiree
            60,,0.001,,0.021,,0.002,,0.031
            61,,0.002,0.011,0.022,,0.003,0.015,0.032
            62,,0.003,0.012,0.023,,0.004,0.016,0.033
            63,,,0.013,0.024,,,0.017,0.034
            64,,,1,1,,,1,1
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Alter;qx/60 Jahre;0,1/61 Jahre;0,2/62 Jahre;0,25/63 und älter;1 |
            Âge,Quotient de mortalité/60 ans,0.1/61 ans,0.2/62 ans,0.25/63 ans et plus,1 |
            Leeftijd,Sterftekans/60 jaar,0.1/61 jaar,0.2/62 jaar,0.25/63 jaar of ouder,1 |
            Edad,Supervivientes/60 años,1000/61 años,900/62 años,720/63 y más años,540 |
            Age (years),Probability of dying between ages x and x + 1,Number surviving to age x/,qx,lx/60–61,0.1,1000/61–62,0.2,900/62–63,0.25,720/63 and over,1,540 |
            age,qx/59,./60,0.1/61,0.2/62,0.25/63,1/64,. |
            Âge,1959,1960/60,1000,1000/61,800,900/62,600,720/63,200,540/64,0,0 | table: 1960
            age,lx,Lx,Tx/60,1000,950,2660/61,900,810,1710/62,720,630,900/63,540,270,270 |
            jahrgang,geschlecht,variante,alter,qx/1950,m,1,60,0.3/1950,m,1,61,0.4/1950,w,1,60,0.3/1950,w,1,61,0.4/1950,m,2,60,0.1/1950,m,2,61,0.2/1950,m,2,62,0.25/1950,m,2,63,1/1950,w,2,60,0.2/1950,w,2,61,0.3 | table: 2
            sexo,edad,qx/M,60,0.01/M,61,0.02/H,60,0.1/H,61,0.2/H,62,0.25/H,63,1 |
            age,Hommes,Femmes/60,0.1,0.01/61,0.2,0.02/62,0.25,0.03/63,1,1 |
            wiek,zywi/60,100/61,90/62,72/63,54 | columns: { age: wiek, lx: zywi }
            age,alive/60,0.9/61,0.8/62,0.75/63,0 | kind: px
            Age,qx,Age,qx/60,0.1,62,0.25/61,0.2,63,1 |
            age,qx/Y60,0.1/Y61,0.2/Y62,0.25/Y_GE63,1 |
            Sex,Age,2020,2021/F,60,0.01,0.01/F,61,0.02,0.02/M,60,0.2,0.1/M,61,0.3,0.2/M,62,0.4,0.25/M,63,1,1 | table: 2021
            age,mx/60,0.1/61,0.2/62,0.25/63,1 | columns: { qx: mx }
            Age,0,1/60,0.05,0.1/61,0.1,0.2/62,0.2,0.25/63,1,1 | select: ultimate_by_attained_age
            Issue age,1,2,Ultimate/58,0.01,0.05,0.1/59,0.02,0.1,0.2/60,0.03,0.2,0.25/61,0.04,0.3,1 |
            """)
    void oneTableReadsTheSameInEveryLayout(String lines, String keys) {
        LifeTable table = men(inFile(lines, keys)).table();

        assertThat(table.firstAge()).isEqualTo(60);
        assertThat(rates(table)).containsExactly(new double[] {0.1, 0.2, 0.25, 1}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,qx/0,0.01/1,0.002/5,0.001/10,0.001/15,0.002 | | rates_cover: whole_step
            An abridged life table/age,qx/60,0.01/65,0.02/70,0.03 | | rates_cover: whole_step
            age,qx/75,0.15/80,0.25/85,0.4/90,1 | | rates_cover: whole_step
            age,qx,lx/60,0.2,1000/65,0.5,800/70,1,400 | rates_cover: one_year | ignore: [lx]
            Year,Age,Female,Male,Total/2020,60,0.01,0.02,0.015/2020,61,0.02,0.03,0.025 | | kind: mx
            age,rate/98,0.6/99,0.8/100,1.1 | | kind: mx
            Central death rates/age,rate/60,0.01/61,0.02 | | kind: mx
            age,mx/60,0.01/61,0.02 | kind: qx | columns: { qx: mx }
            age,qx,qx female/60,0.02,0.01/61,0.03,0.02 | | 2 tables
            Age,0,1/60,0.05,0.1/61,0.1,0.2 | | select: ultimate_by_attained_age
            age,Retirement rate/60,0.1/61,0.2 | | not mortality
            wiek,zywi/60,100/61,90 | | columns: { age: AGES, lx: VALUES }
            age,a,b/60,0.01,0.1/61,0.02,0.2 | columns: { xq: a } | no role "xq"
            """)
    void aSignThatTheAnswerWouldBeWrongIsPutToTheUserOnce(String lines, String keys, String question) {
        assertThat(inFile(lines, keys).problem()).contains(question);
    }

    /** A constant yearly chance of 2% is a five-year one of 1 - 0.98^5, and an expectation of life of 49.5 years. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age,qx_Male (%),qx_Female (%),ex_Male,ex_Female/60,9.60792032,5,49.5,97/65,9.60792032,5,49.5,97/70,100,100,49.5,97 |
            Age,qx,ex/60,0.02,49.5/65,0.02,49.5/70,0.02,49.5 |
            Age,qx,lx/60,0.02,100000/65,0.02,90392/70,0.02,81707 |
            Age,qx,lx/60-65,0.0960792032,100000/65-70,0.0960792032,90392/70+,1,81707 |
            Age,rate/60,0.0960792032/65,0.0960792032/70,1 | kind: step
            Age,nMx/60,0.0202027073175/65,0.0202027073175/70,0.5 |
            """)
    void theFilesOwnColumnsTellWhatARateCovers(String lines, String keys) {
        assertThat(men(inFile(lines, keys)).bornIn(1960).survivalFrom(60)[10])
                .isCloseTo(Math.pow(0.98, 10), within(1e-12));
    }

    @Test
    void centralRatesAreReadOnceTheUserSaysSo() {
        assertThat(men(inFile("Year,Age,Female,Male,Total/2020,60,0.01,0.02,0.015/2020,61,0.02,0.03,0.025", "kind: mx"))
                        .table()
                        .at(60))
                .isCloseTo(1 - Math.exp(-0.02), within(1e-15));
    }

    @Test
    void aTableMayHaveItsAgesAcrossTheTop() {
        String ages = IntStream.range(60, 100).mapToObj(age -> "," + age).collect(joining());
        String rates = IntStream.range(60, 100).mapToObj(age -> ",0.0" + age).collect(joining());

        assertThat(men(inFile("Year" + ages + "/2019" + rates.replace("0.0", "0.1") + "/2020" + rates, "table: 2020"))
                        .table()
                        .at(70))
                .isEqualTo(0.070);
    }

    @Test
    void severalTablesUnderOneSexAreAskedAboutInWordsThatServeForBoth() {
        assertThat(inFile(TWO_LEVELS, null).problem())
                .contains("table: Employee", "table: Healthy Retiree", "table: Disabled Retiree");

        Demographic.Tables tables =
                tables(inFile(TWO_LEVELS, "table: Healthy Retiree").set(KEY + "_before_retirement=q.csv"));

        assertThat(Stream.of(
                                tables.pensioners().male(),
                                tables.pensioners().female(),
                                tables.beforeRetirement().male())
                        .map(mortality -> mortality.table().at(62)))
                .containsExactly(0.016, 0.012, 0.004);
    }

    @Test
    void oneTableContinuesAnotherFromAnAgeThatMustBeGivenIfTheyOverlap() {
        String keys = "table: Employee, continued_by: { table: Healthy Retiree }";

        assertThat(inFile(TWO_LEVELS, keys).problem()).contains("any age from 61 to 63", "continued_from: 61");
        assertThat(inFile(TWO_LEVELS, keys + ", continued_from: 64").problem()).contains("cannot take over at 64");
        assertThat(men(inFile(TWO_LEVELS, keys + ", continued_from: 62"))
                        .table()
                        .rates())
                .containsExactly(0.002, 0.003, 0.016, 0.017, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"by_attained_age, 0.02, 0.05, 0.09", "by_selection_age, 0.02, 0.03, 0.04"})
    void selectRatesInOneBlockFollowALife(String rows, double first, double second, double third) {
        Mortality mortality =
                men(inFile("Age,0,1,2/60,0.02,0.03,0.04/61,0.04,0.05,0.06/62,0.07,0.08,0.09", "select: " + rows));

        assertThat(mortality.bornIn(1960).ratesFrom(60)).startsWith(first, second, third);
    }

    @Test
    void aContentTypeThatIsNotMortalityStopsTheRunUnlessItIsOverruled() {
        String incidence = xtbml("Claim Incidence", 0.01, 0.02);

        assertThat(study("{ file: q.xml }").file("q.xml", incidence).problem())
                .contains("\"Claim Incidence\"", "content: mortality");
        assertThat(men(study("{ file: q.xml, content: mortality }").file("q.xml", incidence))
                        .table()
                        .rates())
                .containsExactly(0.01, 0.02);
        assertThat(improved(xtbml("Annuitant Mortality", 0.01, 0.02), "").problem())
                .contains("not an improvement scale", "content: improvement");
    }

    @ParameterizedTest
    @CsvSource({"-0.02, sign: falls_negative", "0.98, sign: multiplier", "2, unit: percent"})
    void aScaleThatIsNotWrittenAsFallsIsAskedAbout(double written, String answer) {
        String scale = xtbml("Projection Scale", written, written);

        assertThat(improved(scale, "").problem()).contains(answer);
        assertThat(men(improved(scale, ", " + answer)).improvement().factor(60, 2030))
                .isCloseTo(Math.pow(0.98, 10), within(1e-15));
    }

    @Test
    void aScaleHoldsItsFirstAgeAndItsLastYear() {
        Improvement scale = men(improved("A scale\n,2021,2022,2023+\n≤ 20,0.01,-0.02,0.03\n21,0.04,0.05,0.06\n", ""))
                .improvement();

        assertThat(scale.factor(18, 2025)).isCloseTo(0.99 * 1.02 * Math.pow(0.97, 3), within(1e-15));
    }

    @Test
    void eachTableIsStatedOnceAsItIsFinallyUsed() {
        StudyText study = study("{ values: { 0: 0.2, 122: 0.2 }, scale: 50%, age_rating: 2 }")
                .set("scheme.bases.other={ based_on: funding, discount: 3% }");

        // At a tenth a year, the chances of reaching the 57 birthdays from 65 to 121 sum to (1 - 0.9^57) / 0.1, which
        // is 9.98.
        assertThat(study.read().provenance().dataReport())
                .filteredOn(sentence -> sentence.contains("expectancy"))
                .containsExactly(
                        "Mortality on funding: the rates given by age, times 50%, with ages rated +2. Last age 120. Life expectancy at 65 is 9.5 years.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ={ makeham: {} }                                               |
            ={ values: { 20: 0.001, 60: 0.006, 85: 0.09 } }                | table_cut_short
            ={ values: { 20: 0.001, 60: 0.006, 84: 0.09, 85: 1 } }         | table_cut_short
            ={ values: { 60: 0.006, 85: 0.09, 120: 1 } }                   | table_starts_late
            ={ makeham: {}, improvement: { rate: -1%, base_year: 2020 } }  | mortality_worsens
            ={ makeham: {}, scale: 10% }                                   | unusual_life_expectancy
            ={ values: { 20: 0.001, 69: 0.01, 70: 0.1, 71: 0.012, 120: 1 } } | irregular_mortality
            ={ values: { 20: 0.2, 120: 0.5 } }                             | unusual_life_expectancy
            _before_retirement={ values: { 20: 0.001, 70: 0.01 } }         |
            _before_retirement={ values: { 20: 0.001, 55: 0.004 } }        | table_cut_short
            ={ file: q.csv, table: male }                                  | unused_column
            ={ file: q.csv, ignore: Loading }                              |
            ={ male: { file: q.csv, table: female, ignore: 4 }, female: { file: q.csv, table: male, ignore: 4 } } | sexes_swapped
            """)
    void anOutcomeThatNoRealSchemeHasIsWarnedOf(String setting, String code) {
        StudyText study = study("{ makeham: {} }")
                .file(
                        "q.csv",
                        "age,male,female,Loading,dx\n20,0.001,0.0005,120,9\n65,0.01,0.008,110,80\n120,1,1,100,1\n")
                .set(KEY + setting);

        assertThat(study.read().provenance().warnings().stream()
                        .map(Warning::code)
                        .distinct())
                .containsExactlyElementsOf(Stream.ofNullable(code).toList());
    }

    @Test
    void aNoteThatAsksForAnAdjustmentIsWarnedOfUntilTheStudyAnswers() {
        String lines = "Rates should be multiplied by 95%/age,qx/20,0.001/65,0.01/120,1";

        assertThat(inFile(lines, "rates_cover: one_year").read().provenance().warnings())
                .extracting(Warning::code)
                .containsOnly("mortality_notes");
        assertThat(inFile(lines, "rates_cover: one_year, scale: 95%")
                        .read()
                        .provenance()
                        .warnings())
                .isEmpty();
    }

    private static String xtbml(String content, double at60, double at61) {
        return """
                <XTbML><ContentClassification><ContentType>%s</ContentType><TableName>Made up</TableName></ContentClassification>
                <Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData>
                <Values><Axis><Y t="60">%s</Y><Y t="61">%s</Y></Axis></Values></Table></XTbML>""".formatted(content, at60, at61);
    }

    private static StudyText improved(String scale, String keys) {
        return study("{ makeham: {}, improvement: { file: scale, base_year: 2020" + keys + " } }")
                .file("scale", scale);
    }

    private static StudyText inFile(String lines, String keys) {
        return study("{ file: q.csv" + (keys == null ? "" : ", " + keys) + " }")
                .file("q.csv", lines.replace('/', '\n'));
    }

    private static StudyText study(String mortality) {
        return MemberStudy.of("status,sex,age,pension\npensioner,M,70,1000\ndeferred,F,40,500\n")
                .set(KEY + "=" + mortality);
    }

    private static Demographic.Tables tables(StudyText study) {
        return MemberStudy.scheme(study).funding().demographic().mortality();
    }

    private static Mortality men(StudyText study) {
        return tables(study).pensioners().male();
    }

    private static double[] rates(LifeTable table) {
        return table.rates().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
