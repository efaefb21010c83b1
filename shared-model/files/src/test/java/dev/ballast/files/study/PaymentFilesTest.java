package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slash in these tables stands for the end of a line. */
class PaymentFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Payments (£000)/2027,12/2028,24                               |
            Year,Payments (£000)/2027,12/2028,24                               | unit: 1000
            Year,Payments (£m)/2027,12/2028,24                                 | unit: 1000, overrule_file: true
            Year,Payments/,£'000/2027,12/2028,24                               |
            Expected payments in thousands/Year,Payments/2027,12/2028,24       |
            Year,Payments/2027,12/2028,24/All amounts are in thousands         |
            Assets are £150 million/Year,Payments/2027,12000/2028,24000        |
            Assets are shown in £m/Year,Payments/2027,12000/2028,24000         | unit: 1
            Year,Payments,Remarks/2027,12000,includes £2 million/2028,24000,ok |
            Year,Payments,Unit/2027,12,£000/2028,24,£000                       |
            Year,Payments,Scale/2027,12,1000/2028,24,1000                      |
            Year,Payments (hundreds)/2027,120/2028,240                         | unit: 100
            Year,Pensions,Total/2027,12000,12000/2028,24000,24000              |
            Year,Term,Payments/2027,1,12000/2028,2,24000                       |
            Year,Cumulative payments/2027,12000/2028,36000                     |
            Year,Undiscounted,Present value/2027,12000,11000/2028,24000,21000  |
            Year,Monthly payments/2027,1000/2028,2000                          | frequency: monthly
            Year,Pensions (paid monthly)/2027,12000/2028,24000                 |
            Half year,Payments/1,5000/2,7000/3,24000                           | rows_cover: half_year
            Half year,Annualised payments/1,10000/2,14000/3,48000              | rows_cover: half_year, frequency: yearly
            Year,Payments (USD 000)/2027,24/2028,48                            | exchange_rate: 0.5
            Year,Actives,Pensioners,Total/2027,2000,10000,12000/2028,4000,20000,24000 |
            Year,Actives (£000),Pensioners/2027,2,10000/2028,4,20000           | column: [2, Pensioners]
            Year,Real payments (£000)/2027,12/2028,24                          | amounts: nominal, overrule_file: true
            Year,2027,2028/Benefits,12000,24000                                |
            Year,2027,2028,Total/Benefits (£000),12,24,36                      |
            In £000/,FY2027,FY2028/Actives,2,4/Retired,10,20/Total,12,24       |
            Term,1,2/Benefits,12,24/Amounts are in thousands                   |
            Year,2027,2028/Benefits,12000,24000/Expenses,50,60                 | ignore: [Expenses]
            Date,2027-03-31,2028-03-31/Benefits,12000,24000/PV,11000,21000     |
            Year,Status,Paid (£000)/2027,Active,2/2027,Retired,10/2028,Retired,24/2028,Active,0 | column: [Active, Retired]
            Period,A,B,Total/Period 1,2000,10000,12000/Period 2,4000,20000,24000 |
            Year,Benefit outgo/2027,(12000)/2028,(24000)/Total,(36000)         |
            Time,Payments/0.5,12000/1.5,24000                                  |
            t,Year,Payments/1,2027,12000/2,2028,24000                          |
            Expected cash flows/Year,Liabilities/2027,12000/2028,24000         |
            Year,Closing liability/2027,12000/2028,24000                       | amounts: nominal
            Year,Refunds of contributions/2027,12000/2028,24000                |
            Year,Payments/2028,24000/2027,12000/Total,36000                    |
            Term,Cumulative payments/2,36000/1,12000                           |
            Date,Payments/31-Mar-28,24000/31-Mar-27,12000                      |
            Year,2028,2027/Benefits,24000,12000                                |
            Year,Payments/2027,12/2028,24/Amounts are rounded, and in thousands |
            Year,Payments/2027,12/2028,24//Amounts in thousands, Sterling      |
            Year,Payments/2027,12000/2028,24000/Source: the actuary, 2026      |
            Year,Status,£000/2027,Retired,12/2028,Retired,24                   | ignore: [Status]
            Year,Status,£000/2027,A,2/2027,B,10/2028,A,4/2028,B,20             | column: [A, B]
            Year,Status,Paid/2028,A,4000/2028,B,20000/2027,A,2000/2027,B,10000 | column: [A, B]
            Jahr,Renten in Tsd./2027,12/2028,24                                |
            """)
    void theSamePaymentsAreReadHoweverTheyAreWritten(String lines, String keys) {
        StudyText study = study(lines, keys);
        assertThat(study.cashFlows().payments()).containsExactly(12_000.0, 24_000.0);
        assertThat(study.read().provenance().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Payments (£000)/2027,12/2028,24                | unit: 1            | unit: 1000
            Assets are shown in £m/Year,Payments/2027,1/2028,2  |                    | unit: 1000000
            Month,Payments/1,10/2,10/3,10                       |                    | rows_cover: month
            Date,Payments/2026-06-30,1/2026-09-30,1             |                    | rows_cover: quarter
            Period,Payments/2026 Q2,1/2026 Q3,1                 |                    | rows_cover: quarter
            Monthly cash flows/Period,Amount/1,10/2,10          |                    | rows_cover: month
            Year,Payments per month/2027,1/2028,2               |                    | frequency: monthly
            Month,Annualised payments/1,10/2,10                 | rows_cover: month  | frequency: yearly
            Year,Payments (£10k)/2027,1/2028,2                  |                    | not understood
            Year,Payments,Frequency/2027,1,Monthly/2028,2,Monthly |                  | frequency: monthly
            Year,Payments,Currency/2027,1,GBP/2028,2,USD        |                    | different currencies
            Year/2027/2028                                      |                    | Add a column of values
            Week,Payments/1,1/2,1                               |                    | shorter than a month
            Year,PV of payments/2027,1/2028,2                   |                    | discounted twice
            Year,Payments in today's money/2027,1/2028,2        |                    | amounts: real
            Year,Payments/2027,1/2028,2                         | amounts: real      | Add indexation
            Year,Payments (EUR)/2027,1/2028,2                   |                    | exchange_rate
            Year,Payments/2027,$1/2028,$2                       |                    | exchange_rate
            Year,Payments,Currency/2027,1,USD/2028,2,USD        |                    | exchange_rate
            Year,Disc. cashflow/2027,1/2028,2                   |                    | discounted twice
            Year,DCF/2027,1/2028,2                              |                    | discounted twice
            Year,Payments/2027,1/2028,2/Values are discounted at 4% |                | discounted twice
            Liability cash flows in real terms/Year,Payments/2027,1/2028,2 |         | amounts: real
            Year,Payments/2027,1/2028,2/At constant 2026 purchasing power |          | amounts: real
            Year,Payments (A$)/2027,1/2028,2                    |                    | 1 AUD buys
            Year,Payments/2027,1/2028,2/2029+,9                 |                    | Split it
            Year,Payments/2027,1/2028,2/2029-2033,9             |                    | Split it
            Year,Payments/2027,1/2028,2/Thereafter,9            |                    | Split it
            Year,Payments/2027,1/2028,2/Total thereafter,3      |                    | Split it
            Year,Payments/2027,1/2028,2/Total 2029-2033,3       |                    | Split it
            Year,2027,2028,Thereafter/Benefits,10,30,20         |                    | Split it
            Year,2027,2028,Total thereafter/Benefits,10,30,20   |                    | Split it
            Year,2027,2028,Total later/A,1,3,/Total,1,3,9       | column: A         | Split it
            Year,2027,2028/A,1,3/Total thereafter,9             | column: A          | later years
            Year,Payments/2027,1/2028,2/Total thereafter,5m     |                    | Split it
            Year,Payments/2027,1/2028,2/Total 2029,7            |                    | Split it
            Year,Benefits,Contributions,Total/2027,5,1,6/2028,7,1,8 | column: Total  | includes "Contributions"
            Year,Payments/2027,1/2028,2/Year 2029,not known     |                    | not a number
            Year,Payments/2027,100/2028,90/2029,/2030,          |                    | the last 2 periods
            Year,Payments/2027,100/2028,/2029,0                 |                    | cell is empty
            Year,2027,2028/A,1,2/B,3,x                          | column: [A, B]     | line 3, "B" under "2028"
            Year,2027,2029/Benefits,10,30                       |                    | line 1, "Year" in column 3
            Year,2027,2028/A,1,2/B (USD),3,4                    | column: 3          | line 3, "B (USD)"
            Year,Status,Paid/2027,A,1/2027,B,x/2028,A,1/2028,B,2 | column: [A, B]    | line 3, "B"
            Year,Status,Paid/2027,A,1/2028,A,1/2028,B,2/2029,A,1/2029,B,2/2030,A,1/2030,B,2 | column: [A, B] | "B" for "2027": There is no such row
            Year,2027,2028/Real terms/Benefits,10,30            |                    | amounts: real
            Year,2027,2029/Benefits,10,30                       |                    | jump from 2027 to 2029
            Year,Payments/2027,1/2028,2/These exclude future pension increases |                    | amounts: real
            Present values/Year,A,B,Total/2027,10,20,30/2028,10,30,40 |                    | discounted twice
            Year,Closing liability/2027,100/2028,200            |                    | owed or held
            Year,Employer contributions/2027,1/2028,2           |                    | not paid out
            Year,Benefits net of contributions/2027,1/2028,2    |                    | not paid out
            Year,Number of pensioners/2027,1/2028,2             |                    | a count
            Time,Payments/0.5,1/1.5,2                           | timing: end_of_year | middle of each year
            Year,Payments/2027,5/2028,-2                        |                    | is negative
            Year,A,B/2027,-1,2/2028,-1,3                        | column: [A, B]     | others positive
            Year,A (GBP),B (USD)/2027,1,2/2028,1,3              | column: [2, 3]     | different currencies
            Year,Cumulative/2027,2/2028,1                       |                    | running total falls
            Year,A,B/2027,1,2/2028,1,3                          |                    | column: [A, B]
            Year,A,B,Total/2027,10,20,30/2028,10,30,40          | column: [A, B, Total] | count them twice
            """)
    void aSignThatTheValueWouldBeWrongStopsTheRun(String lines, String keys, String advice) {
        assertThat(study(lines, keys).problem()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Payments/2027,100/2028,200/Total,300                                      |
            Year,Payments/2027,100/Subtotal,100/2028,200/Subtotal,200/Total,300/Average,150 |
            Year,Payments/2027,100/2028,200/Total,900                                      | untied_total
            Year,Payments/2027,100/2028,200/Wages rise by 1% in real terms                 | payment_kind
            Year,Payments/2027,100/2028,200/Real salary growth is low                      | payment_kind
            Payments used to find the present value/Year,Payments/2027,100/2028,200        | payment_kind
            Year,Payments/2027,100/2028,200/These exclude discretionary increases          | payment_kind
            Year,2027,Subtotal,2028/Benefits,100,100,200                                   |
            Year,2027,2028,Total/Benefits,100,200,900                                      | untied_total
            Year,Liability cash flow/2027,100/2028,200                                     |
            """)
    void aMentionOrATotalThatDoesNotTieIsAWarning(String lines, String code) {
        StudyText study = study(lines, null);
        assertThat(study.cashFlows().payments()).containsExactly(100.0, 200.0);
        assertThat(study.read().provenance().warnings())
                .map(warning -> warning.code())
                .isEqualTo(code == null ? List.of() : List.of(code));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total,,300                            |
            Total,A,90/Total,B,210/Grand total,,300 |
            2027 total,,100/B total,,210          |
            Total,,900                            | untied_total
            Total,A,210                           | untied_total
            """)
    void theTotalsOfALongListAreTied(String totals, String code) {
        StudyText study =
                study("Year,Status,Amount/2027,A,30/2027,B,70/2028,A,60/2028,B,140/" + totals, "column: [A, B]");
        assertThat(study.cashFlows().payments()).containsExactly(100.0, 200.0);
        assertThat(study.read().provenance().warnings())
                .map(warning -> warning.code())
                .isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void aListByStatusMayHaveTotalsInEitherColumn() {
        StudyText study = study(
                "Status,Year,Amount/A,2027,30/A,2028,60/A,Total,90/B,2027,70/B,2028,140/B,Total,210/Total,2027,100/Total,2028,200",
                "column: [A, B]");
        assertThat(study.cashFlows().payments()).containsExactly(100.0, 200.0);
        assertThat(study.read().provenance().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Status,Amount/2027,A,3/2027,B,7/2028,A,6/2028,B,9/Total thereafter,,50
            Year,Status,Amount/2027,A,3/2027,B,7/2028,A,6/2028,B,9/Total thereafter,B,50
            Status,Year,Amount/A,2027,3/A,2028,6/B,2027,7/B,2028,9/Total,Thereafter,50
            Status,Year,Amount/A,2027,3/A,2028,6/B,2027,7/B,2028,9/Total,2029,50
            """)
    void aLongListsTotalForLaterYearsIsRefused(String lines) {
        assertThat(study(lines, "column: [A, B]").problem()).contains("line 6", "later years");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Payments/2027,500/2028,2/2029,            |                | 2
            Year,Payments/2029,/2028,2/2027,500            |                | 2
            Year,Cumulative/2027,500/2028,502/2029,        |                | 2
            Year,Payments/2027,500/2028,90/2029,/Total,590 |                | 90
            Year,A,B/2027,400,100/2028,0,90/2029,,0        | column: [A, B] | 90
            """)
    void emptyLastYearsAreZerosIfNothingCanBeLost(String lines, String keys, double second) {
        StudyText study = study(lines, keys);
        assertThat(study.cashFlows().payments()).containsExactly(500.0, second, 0.0);
        assertThat(study.read().provenance().dataReport()).anyMatch(line -> line.contains("no amount for the last"));
    }

    @Test
    void aCountdownIsNotTurnedRound() {
        assertThat(study("Years to run,Payments/2,1/1,2", null).problems().toString())
                .contains("start at 2");
    }

    @Test
    void aLastRowWithAnAmountIsNoNote() {
        assertThat(study("Year,Payments/2027,1/2028,2/Payments in later years,5m", null)
                        .problems()
                        .toString())
                .contains("stands for several years");
    }

    @Test
    void aFaultInEveryRowIsReportedOnce() {
        assertThat(study("Year,Payments/2027,1/2032,1/2037,1/2042,1", null).problem())
                .contains("from 2027 to 2032");
    }

    @Test
    void aTotalThatDoesNotTieIsNotOfferedAsAPart() {
        assertThat(study("Year,A,B,Total/2027,10,20,90/2028,10,30,90", null).problem())
                .contains("column: Total")
                .doesNotContain("column: [");
    }

    @Test
    void aTableForEachStatusIsAWarningUntilAllAreListed() {
        StudyText study = study(
                "Actives/Year,Payments/2027,1/2028,2/2029,4//Pensioners/Year,Payments/2027,30/2028,20",
                "table: Pensioners");
        assertThat(study.read().provenance().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("not valued: \"Actives\""));

        study = study.set(
                "scheme.payments=[{ file: payments.csv, table: Pensioners }, { file: payments.csv, table: Actives }]");
        assertThat(study.cashFlows().payments()).containsExactly(31.0, 22.0, 4.0);
        assertThat(study.read().provenance().warnings()).isEmpty();
        assertThat(study.set(
                                "scheme.payments=[{ file: payments.csv, table: Pensioners, timing: end_of_year }, { file: payments.csv, table: Actives }]")
                        .problem())
                .contains("same timing");
    }

    @Test
    void anotherCountrysDollarIsNotTheStudys() {
        String lines = "Year,Payments (C$)/2027,100/2028,200";
        assertThat(study(lines, null).set("currency=USD").problem()).contains("exchange_rate");
        assertThat(study(lines, null).set("currency=CAD").cashFlows().payments())
                .containsExactly(100.0, 200.0);
    }

    @Test
    void datedMonthsAreAddedIntoYears() {
        String rows = IntStream.range(0, 240)
                .mapToObj(month -> "/" + YearMonth.of(2026, 4).plusMonths(month).atEndOfMonth() + ",10")
                .collect(joining());
        assertThat(study("Date,Payments" + rows, null).problem()).contains("rows_cover: month");
        assertThat(study("Date,Payments" + rows, "rows_cover: month")
                        .cashFlows()
                        .payments())
                .hasSize(20)
                .containsOnly(120.0);
    }

    @Test
    void realAmountsAreIncreasedAsTheStudyAssumes() {
        StudyText study = study("Year,Real payments/2027,100/2028,100", "amounts: real, timing: end_of_year")
                .set("scheme.indexation={ index: prices, cap: 2%, assumed: 3% }");
        assertThat(study.cashFlows().payments().get(1)).isCloseTo(100 * 1.02 * 1.02, within(1e-12));
    }

    @Test
    void realAmountsAtRealRatesNeedNothingSaid() {
        StudyText study = study("Year,Real payments/2027,100/2028,100", null)
                .file("curve.csv", "Term,Real spot\n1,1%\n")
                .set("scheme.discount={ file: curve.csv }");
        assertThat(study.cashFlows().payments()).containsExactly(100.0, 100.0);
    }

    @Test
    void aColumnThatIsNotTheTotalIsAWarningUntilTheRestAreIgnored() {
        String lines = "Year,Actives,Pensioners/2027,10,200/2028,20,300";
        assertThat(study(lines, "column: Actives").read().provenance().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("totals 500.00", "ignore: [Pensioners]"));
        assertThat(study(lines, "column: Actives, ignore: [Pensioners]")
                        .read()
                        .provenance()
                        .warnings())
                .isEmpty();
    }

    private static StudyText study(String lines, String keys) {
        return new StudyText()
                .file("payments.csv", lines.replace('/', '\n'))
                .set("currency=GBP", "scheme.payments={ file: payments.csv" + (keys == null ? "" : ", " + keys) + " }");
    }
}
