package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a member file says beyond its usual columns is used, asked about or warned of. */
class MemberSignsTest {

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
            status,sex,age,Rente mtl.;P,M,70,1000                                               | 12000
            status,sex,age,Mo. Benefit;Retired (ill health),M,70,100;Term Vested,F,50,10        | 1320
            status,sex,age,Pension;P,M,70,"$   1,200.50"                                        | 1200.5
            status,sex,age,salary,Service (YY.MM);A,M,50,60000,10.06;A,F,50,60000,1.1           | 14800
            status,sex,age,salary,Service (YY/DDD);A,M,50,50000,10/073                          | 10200
            status,sex,age,salary,service;A,M,50,50000,10y 6m;A,F,50,50000,1 year 73 days       | 11700
            Pensions are paid monthly in advance;status,sex,age,salary,service;A,M,50,50000,10  | 10000
            This file is produced quarterly;status,sex,age,Pension;P,M,70,900                   | 900
            Queries to 0113 000 0000;status,sex,age,Pension;P,M,70,900                          | 900
            Payroll at 31 March 2026;status,sex,age,Pension;P,M,70,900;Record count: 1          | 900
            """)
    void aFileThatLeavesNoDoubtIsReadWithNoWarning(String file, double pensions) {
        assertThat(pensions(study(file))).isCloseTo(pensions, within(1e-6));
        assertThat(warnings(study(file))).isEmpty();
    }

    @Test
    void theEndOfProbationIsNoExit() {
        assertThat(pensions(study("status,sex,age,salary,service,Probation end date;A,M,50,50000,10,2016-09-30")))
                .isCloseTo(10_000, within(1e-6));
    }

    @Test
    void salariesTooLargeForAMonthAreAYearsHoweverTheyArePaid() {
        String header = "status,sex,age,salary,service,Pay frequency;";
        StudyText large = study(header + "A,M,50,50000,10,Monthly").set("currency=GBP");

        assertThat(pensions(large)).isCloseTo(10_000, within(1e-6));
        assertThat(warnings(large)).singleElement().asString().contains("member_amounts", "by its size");
        assertThat(large.set("currency=JPY").problem()).contains("is in doubt");
        assertThat(List.of(
                        "A,M,50,9000,10,Monthly",
                        "A,M,50,25000,10,Quarterly",
                        "A,M,50,90000,10,Yearly;A,F,50,4000,10,Monthly"))
                .allSatisfy(rows -> assertThat(
                                study(header + rows).set("currency=GBP").problem())
                        .contains("is in doubt"));
    }

    @ParameterizedTest
    @CsvSource({
        "State pension age,67",
        "Pension at last valuation,850",
        "Benefit category,12",
        "Pension scheme,1001",
        "Pension input amount,5000",
        "Holiday entitlement,25"
    })
    void aColumnThatIsNoFurtherPensionIsOnlyWarnedOf(String heading, int cell) {
        StudyText study = study("status,sex,age,Pension," + heading + ";P,M,70,900," + cell);

        assertThat(pensions(study)).isEqualTo(900);
        assertThat(warnings(study)).singleElement().asString().contains("unused_column", heading);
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
            status,sex,age,Number,Pension;P,M,70,12,100;P,M,71,8,100                     | columns: { count: Number }, amounts: each | 2000
            status,sex,age,Pension,Death notified;P,M,70,100,Y;P,M,71,200,N              | columns: { date_of_death: Death notified } | 200
            status,sex,age,Pension,Remarks;P,M,70,100,Died in May                        | ignore: [Remarks]                       | 100
            status,sex,age,salary,service,Date left;A,M,40,50000,10,2020-01-31           | ignore: [Date left]                     | 10000
            status,sex,age,Pension,Currency;P,M,70,100,GBP;P,M,71,200,EUR                | ignore: [Currency]                      | 300
            id,status,sex,age,Pension,Element;1,P,M,70,100,a;1,P,M,70,200,b              | columns: { tranche: Element }           | 300
            status,sex,age,Pension;P,M,70,100;;Pensions in payment are p.c.m.            | frequency: { Pension: monthly }         | 1200
            Pensions are paid monthly in advance;status,sex,age,Pension;P,M,70,100       | frequency: { Pension: monthly }         | 1200
            Updated quarterly with monthly amounts;status,sex,age,Pension;P,M,70,100     | frequency: { Pension: monthly }         | 1200
            status,sex,age,Pension,Pension age 65;P,M,70,900,150                         | ignore: [Pension age 65]                | 900
            Montants trimestriels;status,sex,age,Pension;P,M,70,100                      | frequency: { Pension: quarterly }       | 400
            status,sex,age,Pension;P,M,70,100;D,M,71,20;;Key: P = pensioner D = deceased | codes: { status: { D: exclude } }       | 100
            status,sex,age,Pension;P,M,70,100;D,M,71,20;;D = dependant                   | codes: { status: { D: dependant } }     | 120
            status,sex,age,Pension,Surname;P,M,70,100,Roe (deceased)                     | ignore: [Surname]                       | 100
            status,sex,age,Pension;P,M,70,100;;Deaths;status,sex,age,Pension;P,M,71,20   | ignore: [Deaths]                        | 100
            status,Sexo,age,Pension;P,M,70,100                                           | codes: { sex: { M: female } }           | 100
            status,sex,age,Pension,COLA;P,M,70,900,150                                   | columns: { pension: [Pension, COLA] }   | 1050
            status,sex,age,Pension,PSO debit;P,M,70,900,150                              | ignore: [PSO debit]                     | 900
            status,sex,age,Pension,Vested %;D,M,50,900,60;D,M,51,100,100                 | ignore: ['Vested %']                    | 1000
            status,sex,age,salary,service,Pay type;A,M,40,25,10,Hourly                   | ignore: [Pay type]                      | 5
            status,sex,age,salary,service,Transferred-in service;A,M,40,50000,10,2       | columns: { service: [service, Transferred-in service] } | 12000
            status,sex,age,salary,Service years,Service days;A,M,40,50000,10,73          | columns: { service: [Service years, Service days] } | 10200
            status,sex,age,salary,Reckonable service;A,M,40,50000,10                     | columns: { service: Reckonable service } | 10000
            Payroll for the month of May;status,sex,age,Pension;P,M,70,100               | frequency: { Pension: monthly }         | 1200
            status,sex,age,Pensión mensual,Pagas;P,M,70,100,14;P,M,71,10,12              | columns: { frequency: Pagas }           | 1520
            status,sex,age,Pension,Class;Active,M,70,100,Pensioner                       | columns: { status: Class }              | 100
            """)
    void aDoubtIsOneQuestionWhoseTrueAnswerGivesTheRightPensions(String file, String answer, double pensions) {
        assertThat(study(file).problem()).contains(answer);
        assertThat(pensions(study(file, answer))).isCloseTo(pensions, within(1e-6));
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
}
