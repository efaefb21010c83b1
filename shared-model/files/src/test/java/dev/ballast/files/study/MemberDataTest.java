package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.HEADER;
import static dev.ballast.files.study.MemberStudy.group;
import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.report;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.files.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The valuation date is 31 March 2026. */
class MemberDataTest {
    private static final List<MemberGroup> EXPECTED = List.of(
            group(Status.ACTIVE, Sex.FEMALE, 45, 10, 1, 50_000, 10_500),
            group(Status.DEFERRED, Sex.MALE, 55, 0, 1, 0, 1200.5),
            group(Status.PENSIONER, Sex.MALE, 76, 0, 2, 0, 9000));

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER
                        + "1,active,F,1981-04-03,50000,10.5,\n2,deferred,M,1971-01-25,,,1200.5\n3,pensioner,M,1950-06-01,,,4000\n4,pensioner,M,1950-02-01,,,5000\n",
                """
                Member data

                Member No;Member Status;Gender;D.O.B.;Pensionable Salary (£);Past service;Annual pension;;
                1;A;female;03.04.1981;50.000,00;10,5;;;

                2;Preserved;Male;25.01.1971;;;1.200,50;;
                3;RETIRED;m;01.06.1950;;;4.000;;
                4;P;M;01.02.1950;;;5.000;;
                Total;;;;;;10.200,50
                """,
                HEADER
                        + "1,active,F,4/3/1981,\"$50,000\",10.5,\n2,deferred,M,1/25/1971,,,\"$1,200.50\"\n3,pensioner,M,6/1/1950,,,4000\n4,pensioner,M,2/1/1950,,,5000\n",
                HEADER
                        + "1,active,F,29679,50000,10.5,\n2,deferred,M,25958,,,1200.5\n3,pensioner,M,18415,,,4000\n4,pensioner,M,18295,,,5000\n",
                HEADER
                        + "1,active,F,3 April 1981,50000,10.5,\n2,deferred,M,25-Jan-71,,,1200.5\n3,pensioner,M,\"June 1, 1950\",,,4000\n4,pensioner,M,19500201,,,5000\n",
                "status,sex,age,count,salary,service,pension\nactive,F,45,1,50000,10.5,\ndeferred,M,53-57,1,,,1200.5\npensioner,M,76,2,,,4500\n"
            })
    void theSameMembersReadTheSameHoweverTheyAreWritten(String members) {
        assertThat(groups(MemberStudy.of(members))).isEqualTo(EXPECTED);
    }

    @Test
    void aStudyMapsOtherColumnsAndCodesAndAnExclusionIsReported() {
        StudyText study = MemberStudy.of("Kat,G,Geb,Rente,Ort\n7,1,1950-06-01,4000,x\n9,1,,,x\n7,1,1950-02-01,5000,x\n")
                .set(
                        "scheme.members.columns={ status: Kat, sex: 2, date_of_birth: geb, pension: Rente }",
                        "scheme.members.codes={ status: { 7: pensioner, 9: exclude }, sex: { 1: male } }");

        assertThat(groups(study)).containsExactly(EXPECTED.get(2));
        assertThat(report(study))
                .contains("2 pensioner (coded \"7\")", "Excluded by their status: line 3", "Columns not used: \"Ort\"");
    }

    @Test
    void aDateThatCouldBeReadTwoWaysIsNeverGuessed() {
        StudyText study = MemberStudy.of(HEADER + "1,pensioner,M,03/11/1961,,,100\n2,pensioner,M,04/11/1961,,,100\n");

        assertThat(study.problem()).contains("line 2", "could be 3 November or 11 March", "scheme.members.date_order");
        assertThat(groups(study.set("scheme.members.date_order=day_first"))
                        .get(0)
                        .life()
                        .age())
                .isEqualTo(64);
        assertThat(groups(study.set("scheme.members.date_order=month_first"))
                        .get(0)
                        .life()
                        .age())
                .isEqualTo(65);
    }

    @ParameterizedTest
    @CsvSource({
        "1960-02-29, 2025-02-28, 64", "1960-02-29, 2025-03-01, 65", "1960-02-29, 2024-02-28, 63",
                "1960-02-29, 2024-02-29, 64",
        "1961-02-28, 2024-02-28, 63", "1961-03-31, 2026-03-30, 64", "1961-03-31, 2026-03-31, 65",
                "1960-12-31, 2026-01-01, 65"
    })
    void leapDaysAndMonthEndsGiveTheRightAgeLastBirthday(String born, String valued, int age) {
        StudyText study = MemberStudy.of(HEADER + "1,pensioner,M," + born + ",,,100\n")
                .set("valuation_date=" + valued, "scheme.members.ages=last_birthday");

        assertThat(groups(study).get(0).life().age()).isEqualTo(age);
    }

    @ParameterizedTest
    @CsvSource({
        "1960-08-31, 2026-02-28, 65",
        "1960-08-31, 2026-03-02, 66",
        "1960-02-29, 2025-08-30, 65",
        "1960-02-29, 2025-08-31, 66"
    })
    void theNearestAgeTurnsHalfwayBetweenBirthdays(String born, String valued, int age) {
        assertThat(groups(MemberStudy.of(HEADER + "1,pensioner,M," + born + ",,,100\n")
                                .set("valuation_date=" + valued))
                        .get(0)
                        .life()
                        .age())
                .isEqualTo(age);
    }

    @Test
    void anInterpolatedAgeAndAnUnknownSexShareTheMember() {
        StudyText study = MemberStudy.of("age,count,pension\n64.25,4,1600\n")
                .set(
                        "scheme.members={ file: members.csv, status: pensioner, female_share: 0.5, ages: interpolated, amounts: total }");

        assertThat(groups(study))
                .extracting(group -> group.life().age(), group -> group.life().sex(), MemberGroup::totalPension)
                .containsExactly(
                        tuple(64, Sex.MALE, 600.0),
                        tuple(64, Sex.FEMALE, 600.0),
                        tuple(65, Sex.MALE, 200.0),
                        tuple(65, Sex.FEMALE, 200.0));
    }

    @Test
    void aPensionersOwnSpouseDetailsComeBeforeTheAssumptions() {
        StudyText study = MemberStudy.of(
                "status,sex,age,pension,married,spouse dob,spouse pension\nP,M,70,100,no,,\nP,M,71,100,,1966-03-31,80\nP,M,72,100,yes,,\n");

        assertThat(groups(study))
                .extracting(
                        group -> group.life().spouse(),
                        group -> group.spousePensions().get(0))
                .containsExactly(
                        tuple(null, 0.0), tuple(new Life.Spouse(60), 80.0), tuple(new Life.Spouse(null), 50.0));
    }

    @Test
    void tranchesTakeTheirOwnColumnsAndAnUndividedPensionIsNeverGuessed() {
        String tranches =
                "scheme.benefits.tranches={ old: { accrual: 1/80 }, new: { accrual: 1/50, formula: career_average } }";
        StudyText divided = MemberStudy.of("status,sex,age,salary,Old service,pension_new\nA,F,50,40000,8,900\n")
                .set(tranches);
        StudyText undivided = MemberStudy.of(HEADER + "1,P,M,1950-01-01,,,100\n2,P,M,1951-01-01,,,100\n")
                .set(tranches);

        assertThat(groups(divided).get(0).pensions()).containsExactly(4000.0, 900.0);
        assertThat(MemberStudy.scheme(divided).benefits().tranches())
                .extracting(Tranche::open)
                .containsExactly(false, true);
        assertThat(report(MemberStudy.of("status,sex,age,pension_old,pension_new\nP,F,70,,900\n")
                        .set(tranches)))
                .contains("taken to have none of it: line 2");
        assertThat(undivided.problem()).contains("pension_old", "set tranche");
        assertThat(groups(undivided.set("scheme.members.tranche=new")).get(0).pensions())
                .containsExactly(0.0, 100.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5-9,0-4,Age\n,10,2.2E+01\n4,,27\n",
                "age,yos,count\n22,2,10\n27,2,0\n27,7,4\n",
                "Age,0-4,5-9,Total\nUnder 25,10,,10\n25-29,-,4,4\nTotal,10,4,14\n",
                "Actives\n,Years of service\nAge,2,7\n22,10,\n27,0,4\n"
            })
    void aGridReadsTheSameLongOrWide(String counts) {
        StudyText study = MemberStudy.of(counts)
                .file("pay.csv", "Age,0 to 4,5 to 9\n20-24,\"$30,000\",\n25-29,35000,40000\n")
                .set("scheme.members={ file: members.csv, salaries: pay.csv, female_share: 1 }");

        assertThat(report(study)).doesNotContain("Totals that differ");
        assertThat(groups(study))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(List.of(
                        group(Status.ACTIVE, Sex.FEMALE, 22, 2, 10, 300_000, 12_000),
                        group(Status.ACTIVE, Sex.FEMALE, 27, 7, 4, 160_000, 22_400)));
    }

    @Test
    void theReportGivesTotalsAndDoubtsByLineAndNoMembersDetails() {
        String report = report(MemberStudy.of(HEADER + """
                X1,pensioner,M,1950-06-01,,,4000
                X2,pensioner,F,1951-06-01,,,5000
                X1,pensioner,M,1952-06-01,,,4500
                X4,pensioner,F,1951-06-01,,,5000
                X5,pensioner,M,1990-06-01,,,900000
                X6,active,M,1980-06-01,,,0
                Subtotal,,,,,,100
                Total,,,,,,5
                """));

        assertThat(report.lines().map(line -> line.replaceFirst("members.csv: ([^,:]*).*: ", "$1: ")))
                .containsExactly(
                        "members.csv: 1 active, with pensions of 0.00.",
                        "members.csv: 5 pensioner, with pensions of 918,500.00, on average 183,700.00.",
                        "Duplicate ids: 2 rows, at lines 2, 4.",
                        "Possible duplicates: 2 rows, at lines 3, 5.",
                        "Not valued: 2 rows, at lines 8-9.",
                        "Totals that differ from the sum of the rows: line 9.",
                        "Outliers in age: line 6.",
                        "Outliers in pension: line 6.",
                        "Actives with no salary: line 7.",
                        "Actives with no service given: line 7.",
                        "Mortality: Makeham's law. Last age 129. Life expectancy at 65 is 22.7 years.");
    }

    @Test
    void everyImpossibleRowIsRefusedAndTheRestAreStillReportedOn() {
        StudyText study = MemberStudy.of(HEADER + """
                1,pensioner,M,2030-01-01,,,100
                2,pensioner,M,1961-02-29,,,100
                3,pensioner,M,1850-01-01,,,100
                4,active,F,2000-01-01,100,30,
                5,dead,X,1950-01-01,,,-5
                6,deferred,M,1970-01-01,,,
                7,pensioner,M,1950-01-01,,,100
                7,pensioner,M,1951-01-01,,,100
                """);

        assertThat(study.problems())
                .extracting(problem -> problem.line() + " " + problem.cause())
                .zipSatisfy(
                        List.of(
                                "2 .*after the valuation date.*",
                                "3 .*not a date.*",
                                "4 .*176 years old.*",
                                "5 .*before the age of 14.*",
                                "6 .*not a status.*",
                                "6 .*not a sex.*",
                                "6 .*negative.*",
                                "7 .*no pension.*"),
                        (problem, pattern) -> assertThat(problem).matches(pattern));
        assertThat(catchThrowableOfType(BadInputException.class, study::read).dataReport())
                .anyMatch(sentence -> sentence.contains("Duplicate ids"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sum,pensioner,M,1950-06-01,,,100\n",
                "Total Logistics,pensioner,M,1950-06-01,,,100\n",
                "\nPage 2\n" + HEADER + "2,pensioner,M,1950-06-01,,,100\nPensioners total,,,,,,200\n",
                "2,active,M,1980-06-01,1000,5,-\n"
            })
    void aMemberIsValuedHoweverTheirRowLooks(String rows) {
        assertThat(groups(MemberStudy.of(HEADER + "1,pensioner,F,1950-06-01,,,100\n" + rows)))
                .extracting(MemberGroup::totalPension)
                .containsExactly(100.0, 100.0);
    }

    static Stream<Arguments> doubtfulFiles() {
        return Stream.of(
                arguments("age,status,sex,count,Total pension\n70,P,M,10,100000\n", "amounts: total"),
                arguments("status,sex,age,pension,note\nP,M,70,100,\"\nP,M,71,200,\"\n", "swallowed another row"),
                arguments(HEADER + "1,dependant,F,20/06/24,,,100\n", "1 or 101"),
                arguments(HEADER + "M1,pensioner,F,1950-06-01,,,100\nM2,pensioner,,,,,\n", "line 3"));
    }

    @ParameterizedTest
    @MethodSource("doubtfulFiles")
    void aDoubtfulRowIsNeverGuessedAtOrLost(String members, String explanation) {
        assertThat(MemberStudy.of(members).problems().toString()).contains(explanation);
    }

    @Test
    void aMemberOutsideTheLifeTableIsReported() {
        assertThat(report(MemberStudy.of("status,sex,age,pension\nP,M,55,100\nP,M,85,100\n")
                        .set("scheme.bases.funding.mortality={ values: { 60: 0.01, 80: 0.05 } }")))
                .contains("whose first rate is used: line 2", "only one more year: line 3");
    }

    @Test
    void whatIsKeptDependsOnTheDistinctLivesAndNotOnTheRows() {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(i -> i + ",pensioner,M," + (1940 + i % 20) + "-03-31,,," + i + "\n")
                .collect(joining());

        List<MemberGroup> groups = groups(MemberStudy.of(HEADER + rows));

        assertThat(groups).hasSize(20);
        assertThat(groups.stream().mapToDouble(MemberGroup::totalPension).sum()).isEqualTo(19_999 * 10_000.0);
    }
}
