package dev.ballast.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandsTest {
    @ParameterizedTest
    @CsvSource({
        "male, 3534, 3532, 3610, 25, 3.5013", "male, 3534, 3532, 3610, 45, 7.4306",
                "male, 3534, 3532, 3610, 65, 13.3508", "male, 3534, 3532, 3610, 85, 5.4691",
        "female, 3533, 3531, 3609, 25, 3.7302", "female, 3533, 3531, 3609, 45, 7.9156",
                "female, 3533, 3531, 3609, 65, 14.2154", "female, 3533, 3531, 3609, 85, 6.1713"
    })
    void pri2012WithMp2020GivesThePrintedAnnuitiesAloneAndInAScheme(
            String sex, int retiree, int employee, int scale, int age, double printed, @TempDir Path folder)
            throws IOException {
        Path retirees = Checkout.publishedData("mortality/t" + retiree + "_Pri2012_" + sex + "_retiree.xml");
        Path employees = Checkout.publishedData("mortality/t" + employee + "_Pri2012_" + sex + "_employee.xml");
        Path improvement = Checkout.publishedData("mortality/t" + scale + "_MP2020_" + sex + ".xml");
        Files.writeString(folder.resolve("one.csv"), "status,sex,age,pension\ndeferred," + sex + "," + age + ",1\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                version: 1
                name: One life
                valuation_date: 2021-01-01
                simulation: { scenarios: 2, years: 1 }
                economy: { model: wilkie }
                scheme:
                  kind: members
                  members: one.csv
                  benefits: { tranches: { all: { retirement_age: 62 } }, payment: monthly }
                  bases:
                    funding:
                      discount: 0.04
                      inflation: 0
                      mortality: { file: '%s', improvement: &scale { file: '%s', base_year: 2012 } }
                      mortality_before_retirement: { file: '%s', improvement: *scale }
                fund: { opening_assets: 1, investment: { rule: constant_mix, weights: { cash: 1 } } }
                """.formatted(retirees, improvement, employees));

        assertThat(annuity(
                        "--table",
                        retirees,
                        "--table-before",
                        employees,
                        "--from-age",
                        62,
                        "--age",
                        age,
                        "--rate",
                        "4%",
                        "--payment",
                        "monthly",
                        "--improvement",
                        improvement,
                        "--base-year",
                        2012,
                        "--year",
                        2021))
                .isCloseTo(printed, within(5e-5));
        assertThat(Examples.direct(Examples.load(study)).opening().scheme().liability())
                .isCloseTo(printed, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "answers/PerLifeTables_M_Hist_TR2020.csv, --name=2017, 0.023, 14.6344, 5e-5",
        "mortality/t2360_AM92_select.xml, --select=false, 0.04, 12.2756, 5e-5",
        "mortality/t2360_AM92_select.xml, --select, 0.04, 12.3370, 5e-5",
        "mortality/t2360_AM92_select.xml, --select=by_selection_age, 0.04, 12.3525, 5e-5",
        "answers/Winklevoss_model_plan.xlsx, --sheet=GAM, 0.08, 8.600773, 5e-7"
    })
    void publishedAnnuitiesAt65AreReproducedToTheirLastDigit(
            String table, String option, double rate, double published, double rounding) {
        assertThat(annuity("--table", Checkout.publishedData(table), option, "--age", 65, "--rate", rate))
                .isCloseTo(published, within(rounding));
    }

    @ParameterizedTest
    @CsvSource({"male, 3534, 3532, 7.4306", "female, 3533, 3531, 7.9156"})
    void aContinuedTableWithTheMp2020WorkbookGivesThePrintedAnnuityAt45(
            String sex, int retiree, int employee, double printed) {
        assertThat(annuity(
                        "--table",
                        Checkout.publishedData("mortality/t" + employee + "_Pri2012_" + sex + "_employee.xml"),
                        "--continued-by",
                        Checkout.publishedData("mortality/t" + retiree + "_Pri2012_" + sex + "_retiree.xml"),
                        "--continued-from",
                        62,
                        "--from-age",
                        62,
                        "--age",
                        45,
                        "--rate",
                        "4%",
                        "--payment",
                        "monthly",
                        "--improvement",
                        Checkout.publishedData("us/mortality/scale-mp-2020-rates.xlsx"),
                        "--base-year",
                        2012,
                        "--year",
                        2021,
                        "--strict"))
                .isCloseTo(printed, within(5e-5));
    }

    @Test
    void optionsSayWhatATableIsAndOnlyTheFactorIsOnStandardOutput(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("odd.csv"), "wiek,zywi\n65,100\n66,50\n67,25\n");
        String options = "annuity --age 65 --rate 0 --column age=wiek --column rate=zywi --kind lx --table";
        Invocation valued = Invocation.of(Stream.concat(Stream.of(options.split(" ")), Stream.of(table))
                        .toArray())
                .succeeded();

        assertThat(valued.out().strip()).isEqualTo("1.750000");
        assertThat(valued.err())
                .containsIgnoringWhitespaces("Warning:", "25% reach 67", "Last age 67", "Life expectancy at 65");
        assertThat(Invocation.of(Stream.concat(Stream.of(options.split(" ")), Stream.of(table, "--strict"))
                                .toArray())
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.of("annuity", "--table", table, "--age", 65, "--rate", 0)
                        .err())
                .contains("--column age=AGES --column lx=VALUES");
        assertThat(Invocation.of("inspect", table, "--column", "age=1", "--column", "lx=2")
                        .succeeded()
                        .out())
                .contains("a life table for ages 65 to 67");
    }

    @Test
    void aFractionalAgeIsInterpolatedAndASpousesShareIsAdded(@TempDir Path folder) throws IOException {
        Path halves = Files.writeString(folder.resolve("halves.csv"), "age,qx\n118,0.5\n119,0.5\n120,1\n");

        assertThat(annuity("--table", halves, "--age", 118.25, "--rate", 0)).isEqualTo(0.75 * 1.75 + 0.25 * 1.5);
        assertThat(annuity(
                        "--table",
                        halves,
                        "--age",
                        120,
                        "--rate",
                        0,
                        "--spouse-table",
                        halves,
                        "--spouse-age",
                        118,
                        "--spouse-share",
                        "50%"))
                .isEqualTo(1 + 0.75 / 2);
        assertThat(Invocation.of("annuity", "--table", halves, "--age", 65, "--rate", 0))
                .satisfies(refused -> assertThat(refused.err()).contains("no rate for age 65"))
                .extracting(Invocation::status)
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mortality/t1705_ELT15_male.xml                | a life table for ages 0 to 109 | ,65,rate,0.02447
            mortality/t2360_AM92_select.xml               | select rates for ages 17 to 90 | ,66,2,0.014873
            mortality/t3610_MP2020_male.xml               | and years 1951 to 2036         | ,65,2021,-0.0002
            mortality/nltuk198020213.xlsx                 | "1980-1982 Females" is a life  | 2021-2023 Females,72,65,ex,20.96
            mortality/HMD_USA_fltper_1x1.txt              | holds 83 tables                | 1933,4,0,ex,62.78
            history/histretSP.xls                         | "Returns by year               | ,67,1974,S&P 500 (includes dividends),-0.2590178575
            plans/synthetic/uk_closed_scheme_members.csv  | member data, in 1,000 rows     | ,2,M0001,annual_pension,8538.36
            """)
    void inspectSaysWhatAFileIsAndPrintsAllOfIt(String file, String description, String cell) {
        Path path = Checkout.publishedData(file);

        assertThat(Invocation.of("inspect", path).succeeded().out()).contains(description);
        assertThat(Invocation.of("inspect", path, "--csv").succeeded().out().lines())
                .anyMatch(line -> line.contains(cell));
    }

    @Test
    void inspectWarnsOfALifeTableThatItPrints(@TempDir Path folder) throws IOException {
        Path cutShort = Files.writeString(folder.resolve("life.csv"), "age,qx\n65,0.01\n66,0.02\n67,0.03\n");

        assertThat(Invocation.of("inspect", cutShort, "--csv").succeeded().err())
                .contains("Warning");
        assertThat(Invocation.of("inspect", cutShort, "--csv", "--strict").status())
                .isEqualTo(2);
    }

    @Test
    void inspectReadsACurveAsItIsTold(@TempDir Path place) throws IOException {
        Path curve = Files.writeString(place.resolve("curve.csv"), "Tenor,Swap rate (%)\n1Y,4.1\n2Y,4.2\n5Y,4.3\n");

        assertThat(Invocation.of("inspect", curve, "--coupons", 1).succeeded().out())
                .contains("par", "at 3 terms");
        assertThat(Invocation.of("inspect", curve, "--rates", "forward").status())
                .isEqualTo(2);
    }

    private static double annuity(Object... options) {
        return Double.parseDouble(Invocation.of(
                        Stream.concat(Stream.of("annuity"), Stream.of(options)).toArray())
                .succeeded()
                .out());
    }
}
