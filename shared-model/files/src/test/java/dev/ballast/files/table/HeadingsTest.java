package dev.ballast.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.sheet.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingsTest {
    /** Rows end at a slash. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Title/,Female,,,Male,/Age,Staff,Retired,,Staff,Retired/60,1,2,,3,4/61,1,2,,3,4  | Age; Female, Staff; Female, Retired; Male, Staff; Male, Retired
            ,,Female,,,Male,/Age,A,B,C,A,B,C/60,1,2,3,4,5,6/61,1,2,3,4,5,6                  | Age; Female, A; Female, B; Female, C; Male, A; Male, B; Male, C
            Id,Sex,Pension,,Salary/,,Pre97,Post97,/7,M,1,2,3/8,F,1,2,3                      | Id; Sex; Pension, Pre97; Pension, Post97; Salary
            Member,,Pension,/Id,Sex,Pre97,Post97/7,M,1,2/8,F,1,2                            | Member, Id; Member, Sex; Pension, Pre97; Pension, Post97
            Id,Sex,Pension/,,£ per month/7,M,1/8,F,2                                        | Id; Sex; Pension (£ per month)
            Year,Payments/,£000/1,5/2,6                                                     | Year; Payments (£000)
            Term,Spot rate/-,%/1,4.5/2,4.6                                                  | Term; Spot rate (%)
            Age,Chance of dying,Survivors/,qx,lx/60,0.1,100/61,0.2,90                       | Age; Chance of dying, qx; Survivors, lx
            Id,Sex,Pension/,,(monthly)/7,M,1/8,F,2                                          | Id; Sex; Pension (monthly)
            Life table, men and women/Age,Male,Female/60,0.1,0.2/61,0.1,0.2                 | Age; Male; Female
            Id,Sex,Pension/Pensioners/7,M,1/8,F,2                                           | Id; Sex; Pension
            ,Rates,/Age,M,F/60,0.1,0.2/61,0.1,0.2                                           | Age; Rates, M; Rates, F
            """)
    void eachColumnHasAllThatIsWrittenOverIt(String rows, String headings) {
        Table table = read(rows, TableOptions.NONE);

        assertThat(table.columns())
                .extracting(column -> column.heading().text())
                .containsExactly(headings.split("; ", -1));
        assertThat(table.rows()).hasSize(2);
    }

    @Test
    void aGroupIsNeverTakenForItsFirstColumn() {
        Table table = read("Id,Pension,/,Pre97,Post97/7,1,2/8,1,2", TableOptions.NONE);

        assertThat(table.findAll("pension")).isEmpty();
        assertThat(table.findAll("pension_post97")).extracting(Column::index).containsExactly(2);
    }

    @Test
    void aNameOverItsOwnCodeStillFindsTheColumn() {
        Table table = read("Term,Euro,Sweden/,EUR_SWP,SE_SWP/1,0.03,0.02/2,0.03,0.02", TableOptions.NONE);

        assertThat(table.column("Sweden").index()).isEqualTo(2);
    }

    @Test
    void stackedTablesMayEachHaveARowOfUnits() {
        byte[] two = "Men/Age,Rate/,%/60,1/61,2//Women/Age,Rate/,per 1000/60,3/61,4"
                .replace('/', '\n')
                .getBytes(UTF_8);

        assertThat(Tables.read("t.csv", two, TableOptions.NONE))
                .extracting(table -> table.caption().name() + ": "
                        + table.columns().get(1).heading().text())
                .containsExactly("Men: Rate (%)", "Women: Rate (per 1000)");
    }

    @Test
    void aRangeAndACountOfHeadingRowsReadWhatCannotBeTold() {
        Table table = read("9,9,9/9,2025,2026/9,1,2/9,3,4/9,9,9", options("B2:C4", 1, Map.of(), List.of()));

        assertThat(table.columns()).extracting(Column::name).containsExactly("2025", "2026");
        assertThat(table.rows()).extracting(Row::cells).containsExactly(List.of("1", "2"), List.of("3", "4"));
    }

    @Test
    void aRoleOutranksAHeadingWhichStillSaysWhatItSaid() {
        Table table = read(
                "Age,Rate,Taux (%),Other/60,1,2,3/61,1,2,3",
                options(null, null, Map.of("rate", "Taux"), List.of("other")));

        assertThat(table.find("rate").orElseThrow().heading().text()).isEqualTo("Taux (%)");
        assertThat(table.columns()).hasSize(3);
    }

    @Test
    void aNameThatFitsNoColumnOrSeveralIsRefused() {
        assertThatThrownBy(() -> read("Age,Rate/60,1/61,1", options(null, null, Map.of(), List.of("Rates2"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("no column \"Rates2\"", "2 \"Rate\"");
        assertThatThrownBy(
                        () -> read("Age,Rate,Rate/60,1,2/61,1,2", options(null, null, Map.of("qx", "Rate"), List.of())))
                .hasMessageContaining("More than one column is called \"Rate\"");
    }

    @Test
    void whatIsNotUnderstoodIsOneWarningWithItsTotalAndTheLineThatSettlesIt() {
        Table table = read("Age,Surname,\"AVC's, held\",Flag,Spare/60,Ames,1000.5,Y,/61,Bell,250,,", TableOptions.NONE);
        Notes notes = new Notes();

        UnusedColumns.warn(table, UnusedColumns.doubtful(table, table.findAll("age")), notes);

        assertThat(notes.warnings())
                .singleElement()
                .asString()
                .contains(
                        "\"AVC's, held\", which totals 1,250.50",
                        "\"Flag\", filled in 1 row",
                        "ignore: ['AVC''s, held', Flag]")
                .doesNotContain("Surname", "Spare");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Payments (£000)            | 1e3 |
            Benefits, $'000s           | 1e3 |
            amount_in_thousands        | 1e3 |
            Outgo (£m) p.a.            | 1e6 | YEARLY
            USD bn                     | 1e9 |
            Pension £ per month        |     | MONTHLY
            MonthlyPension             |     | MONTHLY
            Pension £/wk               |     | WEEKLY
            Four-weekly pension        |     | FOUR_WEEKLY
            Semi-annual amount         |     | HALF_YEARLY
            Sex (M/F)                  |     |
            Pension pre 2000           |     |
            Members with over £10,000  |     |
            Spa pension in payment     |     |
            """)
    void aHeadingSaysItsScaleAndPeriod(String heading, Double scale, AmountSigns.PaidEvery period) {
        assertThat(AmountSigns.scale(heading)).isEqualTo(Optional.ofNullable(scale));
        assertThat(AmountSigns.frequency(heading)).isEqualTo(Optional.ofNullable(period));
    }

    private static TableOptions options(
            String range, Integer headingRows, Map<String, String> roles, List<String> ignore) {
        return new TableOptions(
                Optional.empty(),
                Optional.ofNullable(range).map(CellRange::parse),
                Optional.ofNullable(headingRows),
                roles,
                ignore,
                false);
    }

    private static Table read(String rows, TableOptions options) {
        List<Table> tables = Tables.read("t.csv", rows.replace('/', '\n').getBytes(UTF_8), options);
        assertThat(tables).hasSize(1);
        return tables.get(0);
    }
}
