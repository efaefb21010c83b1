package dev.ballast.files.mortality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifeTableFileTest {
    private static final String SELECT = """
            <XTbML><ContentClassification><TableName>Made up</TableName></ContentClassification>
            <Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef><AxisDef><AxisName>Duration</AxisName></AxisDef></MetaData><Values>
            <Axis t="60"><Axis><Y t="1">0.05</Y><Y t="2">%s</Y></Axis></Axis>
            <Axis t="61"><Axis><Y t="1">0.06</Y><Y t="2">%s</Y></Axis></Axis>
            <Axis t="62"><Axis><Y t="1">0.07</Y><Y t="2"></Y></Axis></Axis></Values></Table>
            <Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values><Axis>
            <Y t="60">0.1</Y><Y t="61">0.2</Y><Y t="62">0.3</Y><Y t="63"> </Y></Axis></Values></Table></XTbML>""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mortality/t1705_ELT15_male.xml               |                  | 0  | 109 | 0.02447  | 80 | 0.09616
            mortality/t1704_ELT15_female.xml             |                  | 0  | 112 | 0.01399  | 80 | 0.05961
            mortality/t854_PA90_male.xml                 |                  | 20 | 117 | 0.025015 | 80 | 0.089572
            mortality/t853_PA90_female.xml               |                  | 20 | 117 | 0.011937 | 80 | 0.058243
            mortality/t2360_AM92_select.xml              |                  | 19 | 120 | 0.014243 | 65 | 0.014243
            mortality/t3532_Pri2012_male_employee.xml    |                  | 18 | 80  | 0.00573  | 80 | 0.02754
            mortality/t3531_Pri2012_female_employee.xml  |                  | 18 | 80  | 0.00339  | 80 | 0.01943
            mortality/t3534_Pri2012_male_retiree.xml     |                  | 50 | 120 | 0.01083  | 80 | 0.05035
            mortality/t3533_Pri2012_female_retiree.xml   |                  | 50 | 120 | 0.00837  | 80 | 0.04053
            mortality/t958_DAV1994R_male.xml             |                  | 0  | 110 | 0.010928 | 80 | 0.056731
            mortality/t17_soa_export.csv                 |                  | 0  | 100 | 0.01145  | 40 | 0.00144
            mortality/t428_soa_export_select.csv         |                  | 15 | 105 | 0.01749  | 65 | 0.01749
            mortality/nltuk198020213.xlsx                | 2021-2023 male   | 0  | 100 | 0.012545 | 65 | 0.012545
            mortality/nltuk198020213.xlsx                | 2021-2023 female | 0  | 100 | 0.008264 | 65 | 0.008264
            mortality/HMD_USA_fltper_1x1.txt             | 2015             | 0  | 110 | 0.00963  | 65 | 0.00963
            answers/PerLifeTables_M_Hist_TR2020.csv      | 2017             | 0  | 119 | 0.016013 | 65 | 0.016013
            answers/Winklevoss_model_plan.xlsx           | GAM              | 5  | 110 | 0.021260 | 65 | 0.021260
            us/mortality/pub-2010-amount-mort-rates.xlsx | PubG-2010 female healthy retiree | 50 | 120 | 0.00613 | 120 | 1
            us/mortality/pub-2010-amount-mort-rates.xlsx | PubG-2010 male healthy retiree   | 50 | 120 | 0.00913 | 120 | 1
            us/mortality/pub-2010-amount-mort-rates.xlsx | PubG-2010 column 5               | 50 | 120 | 0.00613 | 120 | 1
            """)
    void aPublishedTableReadsToItsSpotValues(
            String file, String name, int first, int last, double at65, int age, double rate) throws IOException {
        LifeTable table = read(published(file), RateReading.of(requireNonNullElse(name, ""), SelectAges.UNUSED));

        assertThat(List.of(table.firstAge(), table.lastAge(), table.at(65), table.at(age)))
                .containsExactly(first, last, at65, rate);
    }

    @ParameterizedTest
    @CsvSource({"t2360_AM92_select.xml, 0.009864, 0.014873", "t428_soa_export_select.csv, 0.00411, 0.00664"})
    void aPublishedSelectTableFollowsALifeSelectedAt65(String file, double first, double second) throws IOException {
        LifeTable table = read(published("mortality/" + file), RateReading.of("", SelectAges.DETECTED));

        assertThat(table.selectedAt(65)).startsWith(first, second);
    }

    @ParameterizedTest
    @CsvSource({"t3610_MP2020_male.xml, -0.0002, 0.0083", "t3609_MP2020_female.xml, 0.0002, 0.0091"})
    void aPublishedScaleReadsToItsSpotValues(String file, double at65In2021, double at80In2030) throws IOException {
        ImprovementFile reader =
                new ImprovementFile(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);
        Improvement scale = reader.read(reader.choose(file, published("mortality/" + file), ""), 2012);

        assertThat(1 - scale.factor(65, 2021) / scale.factor(65, 2020)).isCloseTo(at65In2021, within(1e-12));
        assertThat(1 - scale.factor(80, 2030) / scale.factor(80, 2029)).isCloseTo(at80In2030, within(1e-12));
    }

    @Test
    void everyTableInThePub2010WorkbookReads() throws IOException {
        List<LifeTableFile> all =
                LifeTableFile.allIn(published("us/mortality/pub-2010-amount-mort-rates.xlsx"), RateReading.UNSTATED);

        // For each sex: four tables on three sheets, three on six more, and the juveniles'.
        assertThat(all).hasSize(2 * (4 * 3 + 3 * 6 + 1)).allSatisfy(table -> {
            assertThat(table.sex()).isPresent();
            assertThat(table.notUnderstood()).isEmpty();
            assertThat(table.read(RateReading.UNSTATED).lastAge()).isIn(17, 80, 120);
        });
    }

    @ParameterizedTest
    @CsvSource({"MALE, t3610_MP2020_male.xml", "FEMALE, t3609_MP2020_female.xml"})
    void theMp2020WorkbookGivesEachSexTheSameScaleAsItsXtbml(Sex sex, String xml) throws IOException {
        ImprovementFile reader =
                new ImprovementFile(Optional.empty(), Optional.of(sex), Optional.empty(), Optional.empty(), false);

        assertThat(reader.read(reader.choose("scale", published("us/mortality/scale-mp-2020-rates.xlsx"), ""), 2010))
                .isEqualTo(reader.read(reader.choose(xml, published("mortality/" + xml), ""), 2010));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,qx\n60,0.01\n61,0.02\n62,0.04\n63,\n64,\n,\n",
                "60 0.01\n61 0.02\n62 0.04\n",
                "Age;Rate\n62;4%\n61;2%\n60;1%\n",
                "x,Deaths per 1000\n60,10.0\n61,20.0\n62,40.0\n",
                "age,q\n60,0.01\n62,0.04\n",
                "Age,px\n60,0.99\n61,0.98\n62,0.96\n",
                "age,qx\n60,0.01\n61,0.02\n62,0.04\n63,-\n64,0\n",
                "Age,q[x],q[x-1]+1,qx\n60,0.005,0.008,0.01\n61,0.01,0.015,0.02\n62,0.02,0.03,0.04\n",
                "A table, made up\n\n Year  Age     mx     qx\n 2020   60  0.011   0.01\n 2020   61  0.021   0.02\n 2020   62+ 0.041   0.04\n"
            })
    void aPlainTableReadsTheSameHoweverItIsWritten(String text) {
        LifeTable table = read(text, SelectAges.UNUSED);

        assertThat(table.firstAge()).isEqualTo(60);
        assertThat(rates(table)).containsExactly(new double[] {0.01, 0.02, 0.04}, within(1e-15));
    }

    @Test
    void yearlyRatesAtEveryFifthAgeAreFilledInByAConstantRatio() {
        assertThat(rates(read("age,qx\n60,0.01\n65,0.32\n", SelectAges.UNUSED)))
                .containsExactly(new double[] {0.01, 0.02, 0.04, 0.08, 0.16, 0.32}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,nqx\n60,0.2\n65,0.5\n70,1\n",
                "Age,qx,lx\n60-64,0.2,1000\n65-69,0.5,800\n70+,1,400\n",
                "age,lx\n60,1000\n65,800\n70,400\n"
            })
    void anAbridgedTableKeepsItsFiveYearSurvival(String text) {
        double[] alive =
                Mortality.of(read(text, SelectAges.UNUSED)).bornIn(1960).survivalFrom(60);

        assertThat(alive).hasSize(11);
        assertThat(new double[] {alive[5], alive[10]}).containsExactly(new double[] {0.8, 0.4}, within(1e-15));
    }

    @Test
    void selectRatesAreUsedOnlyOnceTheirAgesAreCertain() {
        String doubtful = SELECT.formatted(0.08, 0.16);

        assertThat(read(SELECT.formatted(0.15, 0.25), SelectAges.DETECTED).select())
                .containsExactly(List.of(0.05, 0.15), List.of(0.06, 0.25), List.of(0.07));
        assertThatThrownBy(() -> read(doubtful, SelectAges.DETECTED)).hasMessageContaining("by_attained_age");
        assertThat(Mortality.of(read(doubtful, SelectAges.ATTAINED))
                        .bornIn(1960)
                        .ratesFrom(60))
                .startsWith(0.05, 0.16, 0.3, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,qx/60,1.2/61,1.4                | set unit to percent
            age,qx/60,0.01/61,/62,0.03          | The cell is empty
            age,qx/60,0.01/60,0.02              | 60 has a row already
            age,qx/60,0.01/61,-0.02             | not a chance of dying
            age,lx/60,100/61,120                | outside 0 to 1
            age,male,female/60,0.1,0.1/61,0.2,0.2 | holds 2 tables
            age,qx/60-64,0.05/65-69,0.09        | rates_cover: whole_step
            Age,Rate/60,0.41/65,0.59            | set unit to percent
            Age,Alive/60,0.99/61,0.98/62,0.96   | holds no life table
            Age,5qx/60,0.05/61,0.06             | over several years
            Age,Chance of dying within ten years/60,0.1/61,0.11 | over several years
            Age,Chance of dying within 5 years/60,0.03/65,0.04 | rates_cover: whole_step
            Age,Lx/60,995.5/61,985.1/62,970.2   | years lived
            Taux centraux de mortalite/Age,Taux/60,0.01/61,0.02/62,0.03 | central death rates
            Deaths divided by mid-year population/Age,Rate/60,0.01/61,0.02 | central death rates
            year,amount/2026,5                  | holds no life table
            """)
    void aDoubtfulTableIsRefused(String lines, String explanation) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), SelectAges.UNUSED))
                .hasMessageContaining(explanation);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,q[x],q[x]+1,qx+2\n60,0.01,0.03,0.1\n61,0.02,0.04,0.2\n62,0.03,0.05,0.3\n",
                "x,q[x],q[x]+1,q(x+2),x+2\n60,0.01,0.03,0.1,62\n61,0.02,0.04,0.2,63\n62,0.03,0.05,0.3,64\n",
                "x,q[x],q[x-1]+1,qx\n60,0.01,0.02,0.05\n61,0.02,0.03,0.07\n62,0.03,0.04,0.1\n63,0.04,0.05,0.2\n"
            })
    void selectNotationSaysWhichAgeEachRateIsFor(String text) {
        Notes notes = new Notes();
        List<Table> tables = Tables.read("table", text.getBytes(UTF_8), TableOptions.NONE);
        LifeTable ultimate = new LifeTableChoice("table", tables, RateReading.UNSTATED, Optional.empty())
                .one(notes)
                .read(RateReading.UNSTATED);

        assertThat(List.of(ultimate.at(62), ultimate.at(63))).containsExactly(0.1, 0.2);
        assertThat(notes.warnings()).isEmpty();
        assertThat(Mortality.of(read(text, SelectAges.DETECTED)).bornIn(1960).ratesFrom(60))
                .startsWith(0.01, 0.03, 0.1, 0.2);
    }

    @Test
    void selectCannotContradictTheNotation() {
        assertThatThrownBy(() -> read("x,qx+2\n60,0.1\n61,0.2\n", SelectAges.ULTIMATE_BY_ATTAINED))
                .hasMessageContaining("ages at selection");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Age,Lx\n60,1000\n61,900\n62,700\n", "AGE,LX\n60,9870\n61,8883\n62,7000\n"})
    void aCapitalThatIsOnlyAStyleStillMeansSurvivors(String text) {
        assertThat(read(text, SelectAges.UNUSED).at(60)).isCloseTo(0.1, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age,Improvement over 5 years/60,0.05/61,0.05                     | over several years
            By year of birth/Age,1950,1951/60,0.01,0.02/61,0.01,0.02         | years of birth
            Cumulative improvement/Age,2021,2022/60,0.01,0.02/61,0.01,0.02   | cumulative
            Age,2021,2022,2023,2024,2025/60,0.9,0.8,0.7,0.6,0.5/61,0.9,0.8,0.7,0.6,0.5 | cumulative
            """)
    void aScaleThatIsNotOfYearlyFallsIsRefused(String lines, String cause) {
        ImprovementFile reader =
                new ImprovementFile(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);
        List<Table> tables = Tables.read("scale", lines.replace('/', '\n').getBytes(UTF_8), TableOptions.NONE);

        assertThatThrownBy(() -> reader.read(reader.choose("scale", tables, ""), 2020))
                .hasMessageContaining(cause);
    }

    @Test
    void centralDeathRatesAreAConstantForce() {
        assertThat(read(
                                "Nowhere, Death rates (period 1x1)\n\n Year  Age  Total\n 2020   60   0.01\n 2020   61   1.20\n",
                                SelectAges.UNUSED)
                        .at(61))
                .isCloseTo(1 - Math.exp(-1.2), within(1e-15));
    }

    @Test
    void anExternalEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "0.5");
        String xml = "<!DOCTYPE XTbML [<!ENTITY rate SYSTEM '" + secret.toUri() + "'>]>"
                + SELECT.formatted("&rate;", "&rate;");

        assertThatThrownBy(() -> read(xml, SelectAges.UNUSED))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("DOCTYPE");
    }

    private static double[] rates(LifeTable table) {
        return table.rates().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static LifeTable read(String text, SelectAges select) {
        return read(Tables.read("table", text.getBytes(UTF_8), TableOptions.NONE), RateReading.of("", select));
    }

    private static LifeTable read(List<Table> tables, RateReading said) {
        return new LifeTableChoice("table", tables, said, Optional.empty())
                .one(new Notes())
                .read(said);
    }

    private static List<Table> published(String file) throws IOException {
        return Tables.read(file, Files.readAllBytes(Checkout.publishedData(file)), TableOptions.NONE);
    }
}
