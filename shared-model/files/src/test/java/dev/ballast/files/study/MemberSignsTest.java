package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.study.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a member file says beyond its usual columns. In the files here, a semicolon ends a row. */
class MemberSignsTest {
    private static final String TWO_TRANCHES =
            "scheme.benefits.tranches={ old: { accrual: 1/80, revaluation: 2% }, new: { accrual: 1/50 } }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status,sex,age,Monthly pension;P,M,70,1000                                          | 12000
            status,sex,age,Pension (p/w);P,M,70,100                                             | 5200
            status,sex,age,Monatsrente;P,M,70,1000                                              | 12000
            status,sex,age,Pension (£000);P,M,70,12.5                                           | 12500
            status,sex,age,Pension;,,,£ per month;P,M,70,1000                                   | 12000
            All amounts are in thousands;status,sex,age,Pension;P,M,70,12                       | 12000
            Pensions are shown per month;status,sex,age,Pension;P,M,70,1000                     | 12000
            Monthly membership report;status,sex,age,Pension;P,M,70,1000                        | 1000
            Assets of £25 million;status,sex,age,Pension;P,M,70,1000                            | 1000
            status,sex,age,Annual pension,Pay frequency;P,M,70,1000,Monthly                     | 1000
            status,sex,age,Annual pension (paid monthly);P,M,70,1000                            | 1000
            status,sex,age,Pension,Pension period;P,M,70,1000,Month;P,F,70,100,Week             | 17200
            status,sex,age,Pension,Monthly pension;P,M,70,1200,100                              | 1200
            status,sex,age,Deferred pension,Pension in payment;P,M,70,,900;D,F,50,400,0         | 1300
            status,sex,age,Total Pension p.a.,Surname,Postcode;P,M,70,900,Death,AB1             | 900
            status,sex,age,Pension at 31/03/2026;P,M,70,900                                     | 900
            status,sex,age,Pension,;,,,Pre97,Post97;P,M,70,400,500                              | 900
            status,sex,age,Total pension,Pension pre97,Pension post97;P,M,70,900,400,500        | 900
            status,sex,age,count,avg_benefit,total_benefit;P,M,70,10,900,9000                   | 9000
            status,sex,age,Monthly salary,Service (months);A,M,40,5000,120                      | 12000
            status,sex,age,count,salary,service;A,M,20-24,1,50000,10-14                         | 12000
            XYZ Pension Scheme, members at 31 March 2026;status,sex,age,Pension;P,M,70,900      | 900
            Pensions are paid monthly in advance;status,sex,age,Annual pension;P,M,70,900       | 900
            status,sex,age,Pension;P,M,70,900;D,M,50,100;;"Key: P = pensioner, D = deferred"    | 1000
            status,sex,age,Pension,Lump sum taken,Date retired;P,M,70,900,5000,2020-01-31       | 900
            status,sex,age,Pension,Payroll No,Tax code,Employer;P,M,70,900,4711,BR,Works        | 900
            status,sex,age,Pension,Payment method,Death benefit nomination;P,M,70,900,BACS,Y    | 900
            status,sex,age,count,salary,service;A,M,0-19,1,50000,0-4                            | 2000
            """)
    void aFileThatLeavesNoDoubtIsReadWithNoWarning(String file, double pensions) {
        assertThat(pensions(study(file))).isCloseTo(pensions, within(1e-6));
        assertThat(warnings(study(file))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status,sex,age,Pension,Pay frequency;P,M,70,100,Monthly;P,F,70,10,W          | columns: { frequency: Pay frequency }   | 1720
            status,sex,age,Pension,Paid;P,M,70,100,Monthly;P,F,70,10,Monthly             | frequency: { Pension: yearly }          | 110
            status,sex,age,Pension paid monthly;P,M,70,100                               | frequency: { Pension paid monthly: monthly } | 1200
            Monthly pensioner payroll;status,sex,age,Pension;P,M,70,100                  | frequency: { Pension: monthly }         | 1200
            status,sex,age,Monthly benefit,Deferred pension;P,M,70,100,;D,M,50,,50       | frequency: { Deferred pension: monthly } | 1800
            status,sex,age,Pension,Payments per year;P,M,70,100,12                       | columns: { frequency: Payments per year } | 1200
            status,sex,age,Pension,Exit date;P,M,70,100,2024-02-13;P,M,71,200,           | ignore: [Exit date]                     | 300
            status,sex,age,Pension,Units;P,M,70,12,£000                                  | unit: { Pension: 1000 }                 | 12000
            status,sex,age,Pension in pence;P,M,70,120000                                | unit: { Pension in pence: 0.01 }        | 1200
            status,sex,age,Pension,Added years pension;P,M,70,900,50                     | columns: { pension: [Pension, Added years pension] } | 950
            status,sex,age,Pension,Final salary pension;P,M,70,900,50                    | columns: { pension: [Pension, Final salary pension] } | 950
            status,sex,age,Pension,GMP;P,M,70,900,50                                     | ignore: [GMP]                           | 900
            status,sex,age,Yearly sum;P,M,70,900;P,M,71,100                              | columns: { pension: Yearly sum }        | 1000
            status,sex,age,Pension,Current pension;P,M,70,900,950                        | ignore: [Pension]                       | 950
            status,sex,age,Deferred pension,Pension in payment;P,M,70,500,900;D,F,50,40, | columns: { deferred_pension: Deferred pension, pensioner_pension: Pension in payment } | 940
            status,sex,age,Number,Pension;P,M,70,12,100;P,M,71,8,100                     | columns: { count: Number }              | 2000
            status,sex,age,Pension,Death notified;P,M,70,100,Y;P,M,71,200,N              | columns: { date_of_death: Death notified } | 200
            status,sex,age,Pension,Remarks;P,M,70,100,Died in May                        | ignore: [Remarks]                       | 100
            status,sex,age,salary,service,Date left;A,M,40,50000,10,2020-01-31           | ignore: [Date left]                     | 10000
            status,sex,age,Pension,Currency;P,M,70,100,GBP;P,M,71,200,EUR                | ignore: [Currency]                      | 300
            id,status,sex,age,Pension,Element;1,P,M,70,100,a;1,P,M,70,200,b              | columns: { tranche: Element }           | 300
            status,sex,age,Pension;P,M,70,100;;Pensions in payment are p.c.m.            | frequency: { Pension: monthly }         | 1200
            Montants trimestriels;status,sex,age,Pension;P,M,70,100                      | frequency: { Pension: quarterly }       | 400
            status,sex,age,Pension;P,M,70,100;D,M,71,20;;Key: P = pensioner D = deceased | codes: { status: { D: exclude } }       | 100
            status,sex,age,Pension;P,M,70,100;D,M,71,20;;D = dependant                   | codes: { status: { D: dependant } }     | 120
            status,sex,age,Pension,Surname;P,M,70,100,Roe (deceased)                     | ignore: [Surname]                       | 100
            status,sex,age,Pension;P,M,70,100;;Deaths;status,sex,age,Pension;P,M,71,20   | ignore: [Deaths]                        | 100
            status,Sexo,age,Pension;P,M,70,100                                           | codes: { sex: { M: female } }           | 100
            """)
    void aDoubtIsOneQuestionWhoseTrueAnswerGivesTheRightPensions(String file, String answer, double pensions) {
        assertThat(study(file).problem()).contains(answer);
        assertThat(pensions(study(file, answer))).isCloseTo(pensions, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Payroll for the month of May;status,sex,age,Pension;P,M,70,900        | a title or the sheet's name speaks of a period
            status,sex,age,Pension;P,M,70,900;;Roe's must be multiplied by 12     | line 4 speaks of multiplying
            status,sex,age,Pension;P,M,70,900;;Roe's pension excludes the GMP     | line 4 speaks of something that is left out
            status,sex,age,Pension;P,M,70,900;;* Roe died in May                  | line 4 speaks of deaths or exits
            status,sex,age,Pension;P,M,70,900;;Roe transferred out                | line 4 speaks of deaths or exits
            status,sex,age,Pension;P,M,70,900;;Roe's pension is a guess           | line 4 speaks of the amounts
            status,sex,age,Pension,Comments;P,M,70,900,Roe gave a monthly figure  | shorter than a year in line 2
            status,sex,age,Pension,Comments;P,M,70,900,Told that Roe has died     | deaths or exits in line 2
            """)
    void aNoteThatNothingActsOnIsOneWarningThatDoesNotQuoteIt(String file, String words) {
        assertThat(warnings(study(file)))
                .singleElement()
                .asString()
                .contains("member_notes", words)
                .doesNotContain("Roe");
    }

    @Test
    void aNoteThatTheStudyHasAnsweredIsNoWarning() {
        assertThat(warnings(study("status,sex,age,Pension;P,M,70,900;;To be multiplied by 12", "frequency: monthly")))
                .isEmpty();
        assertThat(warnings(study(
                        "status,sex,age,Pension;P,M,70,900;D,M,71,20;;D = deceased",
                        "codes: { status: { D: exclude } }")))
                .isEmpty();
    }

    @Test
    void everyRemarkOfADeathIsListedAtOnce() {
        assertThat(study(
                                "status,sex,age,Pension,Remarks;P,M,70,1,RIP;P,M,71,2,Dec'd;P,M,72,3,Has passed away;P,M,73,4,Moved")
                        .problem())
                .contains("3 rows, at lines 2-4");
    }

    @Test
    void anotherCurrencyIsRefusedUntilAUnitConvertsIt() {
        String euros = "status,sex,age,Pension EUR;P,M,70,1000";
        StudyText converted = study(euros, "unit: { Pension EUR: 0.75 }").set("currency=GBP");

        assertThat(study(euros).set("currency=GBP").problem()).contains("seems to be in EUR");
        assertThat(warnings(study(euros).set("currency=EUR"))).isEmpty();
        assertThat(pensions(converted)).isEqualTo(750);
        assertThat(warnings(converted)).isEmpty();
        assertThat(study("status,sex,age,Pension;P,M,70,$900;P,M,71,£900").problem())
                .contains("several currencies");
    }

    @Test
    void aNetPensionIsNeverValuedWithoutAWordOfTax() {
        String file = "status,sex,age,Net pension;P,M,70,800";

        assertThat(study(file).problem()).contains("only if no tax");
        assertThat(warnings(study(file, "columns: { pension: Net pension }")))
                .extracting(Warning::code)
                .containsExactly("net_pension");
    }

    @Test
    void aLabelAmongTheRowsIsNotTakenForAMember() {
        assertThat(study("id,status,sex,age,Pension;1,P,M,70,900;2,P,M,71,900;Deaths this year;3,P,M,72,900")
                        .problem())
                .contains("line 4, which may head a section");
    }

    @Test
    void namingAColumnNeverSilencesItsHeading() {
        String leaving = "status,sex,age,Pension at date of leaving;D,M,50,100",
                named = "tranche: old, columns: { pension: 4 }";

        assertThat(pensions(study("status,sex,age,Net monthly sum;P,M,70,100", "columns: { pension: 4 }")))
                .isEqualTo(1200);
        assertThat(study(leaving).set(TWO_TRANCHES).problem()).contains("does not revalue");
        assertThat(study(leaving, named).set(TWO_TRANCHES).problem()).contains("does not revalue", "revalued: true");
        assertThat(pensions(study(leaving, named + ", revalued: true").set(TWO_TRANCHES)))
                .isEqualTo(100);
        assertThat(study("status,sex,age,Pension at 5 April 2019;P,M,70,100").problem())
                .contains("another date");
    }

    @Test
    void aPensionThatIsNeverRevaluedIsTheSameAtLeaving() {
        assertThat(pensions(study("status,sex,age,Benefit at termination;D,M,50,100", "columns: { pension: 4 }")))
                .isEqualTo(100);
    }

    @Test
    void onlyAKeyForTheColumnItselfOverrulesItsHeading() {
        String file = "status,sex,age,Annual pension;P,M,70,100";

        assertThat(study(file, "frequency: monthly").problem()).contains("differs from a heading's");
        assertThat(pensions(study(file, "frequency: { Annual pension: monthly }, unit: 10")))
                .isEqualTo(12_000);
    }

    @Test
    void aRowForEachTrancheIsOneHeadWithOneSalary() {
        String file =
                "id,status,sex,age,salary,tranche,service;1,A,F,50,40000,Old,8;2,A,F,50,20000,New,5;1,A,F,50,40000,New,10";

        assertThat(groups(study(file).set(TWO_TRANCHES)))
                .extracting(
                        MemberGroup::count,
                        MemberGroup::salaries,
                        group -> group.life().service(),
                        MemberGroup::pensions)
                .containsExactly(
                        tuple(1.0, 40_000.0, 18, List.of(4000.0, 8000.0)),
                        tuple(1.0, 20_000.0, 5, List.of(0.0, 2000.0)));
        assertThat(study(file.replace("New,10", "New,8")).set(TWO_TRANCHES).problem())
                .contains("may be their total");
        assertThat(study(file.replace("40000,New", "41000,New"))
                        .set(TWO_TRANCHES)
                        .problem())
                .contains("differs from line 2");
        assertThat(study(file.replace("Old", "GMP")).set(TWO_TRANCHES).problem())
                .contains("codes: { tranche: { GMP: old } }");
    }

    @Test
    void aTotalThatTheTranchesDoNotMakeUpIsAQuestion() {
        String file = "status,sex,age,Pension,Pension old;P,M,70,900,100", answer = "columns: { pension_new: Pension }";

        assertThat(study(file).set(TWO_TRANCHES).problem()).contains(answer);
        assertThat(groups(study(file, answer).set(TWO_TRANCHES)).get(0).pensions())
                .containsExactly(100.0, 900.0);
    }

    @Test
    void thoseDeadByTheValuationDateAreLeftOutByLine() {
        StudyText study = study(
                "status,sex,age,pension,Date of death;P,M,70,1,2026-03-31;P,M,71,20,;Deceased,M,72,300,2020-01-01;P,M,73,4000,2026-04-01");

        assertThat(pensions(study)).isEqualTo(4020);
        assertThat(warnings(study)).singleElement().asString().contains("lines 2, 4", "survivor", "dead_members");
        assertThat(study("status,sex,age,pension,Date of death;Widow,F,70,1,2020-01-01")
                        .problem())
                .contains("late member's");
    }

    @ParameterizedTest
    @CsvSource({"Survivor %,100,75", "continuation_pct,1.0,0.75", "Spouse pension,100%,75%"})
    void aPensionersOwnShareComesBeforeTheSchemes(String heading, String all, String most) {
        assertThat(groups(study("status,sex,age,pension," + heading + ";P,M,70,1000," + all + ";P,M,71,1000," + most
                        + ";P,M,72,1000,")))
                .extracting(group -> group.spousePensions().get(0))
                .containsExactly(1000.0, 750.0, 500.0);
    }

    @Test
    void aFormOfPaymentIsPutToTheUser() {
        String file = "status,sex,age,pension,Option;P,M,70,1000,75% J&S;P,M,71,1000,Single life",
                answer = "columns: { spouse_share: Option }";

        assertThat(study(file).problem()).contains(answer);
        assertThat(groups(study(file, answer)))
                .extracting(group -> group.spousePensions().get(0))
                .containsExactly(750.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "Geschlecht,Alter,männlich,w",
        "Sexe,Âge,H,Femme",
        "Geslacht,Leeftijd,M,V",
        "Sexo,Edad,H,M",
        "Sexo,Edad,V,M"
    })
    void sexAndAgeAreReadInOtherLanguages(String sex, String age, String man, String woman) {
        assertThat(groups(study("status," + sex + "," + age + ",pension;P," + man + ",70,1;P," + woman + ",71,1")))
                .extracting(group -> group.life().sex(), group -> group.life().age())
                .containsExactly(tuple(Sex.MALE, 70), tuple(Sex.FEMALE, 71));
    }

    @Test
    void aSpousesColumnsAreNeverTakenForTheMembers() {
        MemberGroup group = groups(study("Member,,,,Spouse,;Status,Sex,Age,Pension,Age,Pension;P,M,70,1000,60,800"))
                .get(0);

        assertThat(group.life().age()).isEqualTo(70);
        assertThat(group.pensions()).containsExactly(1000.0);
        assertThat(group.spousePensions()).containsExactly(800.0);
    }

    @Test
    void whatElseIsNotUnderstoodIsOneWarningWithItsTotals() {
        assertThat(
                        warnings(
                                study(
                                        "status,sex,age,pension,Grade,Pension at retirement,Pension increase;P,M,70,1000,3,700,2.5;P,M,71,1000,4,800,3")))
                .singleElement()
                .asString()
                .contains("\"Grade\", which totals 7.00", "1,500.00", "Pension increase");
    }

    @Test
    void anAbsurdAverageIsAWarningOnlyInACurrencyThatMakesItSo() {
        String file = "status,sex,age,pension;P,M,70,12;P,M,71,14";

        assertThat(warnings(study(file).set("currency=GBP")))
                .extracting(Warning::code)
                .containsExactly("member_amounts");
        assertThat(warnings(study(file))).isEmpty();
        assertThat(report(study(file))).contains("2 pensioner", "on average 13.00");
    }

    @Test
    void sheetsAreAllReadOnlyIfEachIsNamedForAStatus() throws IOException {
        StudyText named = study("").file("members.csv", workbook("Deferred members", "Pensioners"));

        assertThat(groups(named))
                .extracting(group -> group.life().status())
                .containsExactly(Status.DEFERRED, Status.PENSIONER);
        assertThat(warnings(named.set("scheme.members.sheet=Pensioners")))
                .extracting(Warning::code)
                .containsExactly("unused_table");
        assertThat(named.set("scheme.members.status=deferred").problem()).contains("the table's name");
        assertThat(study("")
                        .file("members.csv", workbook("Pensioners", "Deceased pensioners"))
                        .problem())
                .contains("2 tables look like members");
    }

    @Test
    void aSheetOfNotesIsHeededUnlessItIsIgnored() throws IOException {
        assertThat(pensions(withNote("All pensions are monthly."))).isEqualTo(12_000);
        assertThat(pensions(withNote("Prepared by the administrator."))).isEqualTo(1000);
        assertThat(withNote("The payroll system holds a month's figure, paid monthly.")
                        .problem())
                .contains("is in doubt");
        assertThat(pensions(withNote("All pensions are monthly.").set("scheme.members.ignore=[Notes]")))
                .isEqualTo(1000);
    }

    private static StudyText withNote(String note) throws IOException {
        return study("")
                .file("members.csv", workbook(book -> book.newWorksheet("Notes").value(0, 0, note), "Pensioners"));
    }

    private static byte[] workbook(String... sheets) throws IOException {
        return workbook(book -> {}, sheets);
    }

    private static byte[] workbook(Consumer<Workbook> more, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            for (String name : sheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                List<List<String>> rows = List.of(List.of("Sex", "Age", "Pension"), List.of("F", "60", "1000"));
                IntStream.range(0, 6)
                        .forEach(cell -> sheet.value(
                                cell / 3, cell % 3, rows.get(cell / 3).get(cell % 3)));
            }
            more.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static StudyText study(String file) {
        return MemberStudy.of(file.replace(';', '\n') + "\n");
    }

    private static StudyText study(String file, String keys) {
        return study(file).set("scheme.members={ file: members.csv, " + keys + " }");
    }

    private static double pensions(StudyText study) {
        return groups(study).stream().mapToDouble(MemberGroup::totalPension).sum();
    }

    private static List<Warning> warnings(StudyText study) {
        return study.read().provenance().warnings();
    }
}
