package dev.ballast.files.books;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.Money;
import dev.ballast.files.Notes;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActualsFileTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reference,date,kind,amount\nA1,2025-04-25,employer_contributions,1234.5",
                "Ref;Date;Type;Amount (£)\r\nA1;25/04/2025;Employer's contribution;1.234,50\r\n",
                "Cash book\n\nAmount,Category,Date,Reference,Currency\n\"£1,234.50\",SPONSOR CONTRIBUTIONS,25 Apr 2025,A1,gbp"
            })
    void aFileReadsTheSameHoweverItWasSaved(String text) {
        assertThat(read(text))
                .containsExactly(new Actual(
                        "A1",
                        LocalDate.of(2025, 4, 25),
                        Actual.Kind.EMPLOYER_CONTRIBUTIONS,
                        new BigDecimal("1234.50")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,2025-04-25,benefits,2            | line 3: The reference "a" already stands for asset value
            b,2025-04-25,benefits,€2           | not an amount in GBP
            b,2025-04-25,benefits,USD 2        | not an amount in GBP
            b,2025-04-25,benefits,5%           | not an amount in GBP
            Tömî,2025-04-25,benefits,2         | with no accents
            b,2025-04-25,contributions,2       | "contributions" is not a kind
            b,2025-04-25,holding,2             | does not say what its asset is
            b,2025-04-25,benefits,2.0051       | more than the 2 decimal places
            ,2025-04-25,benefits,2             | A reference is from 1
            b,03/04/2025,benefits,2            | could be 3 April or 4 March
            """)
    void aDoubtfulRowIsRefusedByItsLine(String row, String message) {
        assertThatThrownBy(() -> read("reference,date,kind,amount\na,2025-04-25,asset_value,1\n" + row))
                .hasMessageContaining(message);
    }

    @Test
    void holdingsNameTheirAssetsAndAreNotTheFundsValue() {
        Actuals actuals = new Actuals(read("""
                reference,date,kind,asset,amount
                a,2025-04-25,asset_value,Total,100
                b,2025-04-25,Holding,Corporate bonds,60
                c,2025-04-30,holdings,collateral_pool,40"""));

        assertThat(actuals.all()).extracting(Actual::asset).containsExactly(null, "corporate_bonds", "collateral_pool");
        assertThat(actuals.lastValueBy(LocalDate.of(2025, 5, 1)))
                .map(Actual::reference)
                .contains("a");
        assertThat(actuals.flow()).isZero();
    }

    @Test
    void aBankStatementsSignsAreNotTakenForRefunds() {
        assertThatThrownBy(() ->
                        new Actuals(read("reference,date,kind,amount\na,2025-04-25,benefits,-1")).requireSoundSigns())
                .hasMessageContaining("Write payments out as positive");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reference,date,kind,amount (£000)",
                "All figures in thousands\n\nreference,date,kind,amount",
                "reference,date,kind,amount\n,,,£'000"
            })
    void aScaleIsAskedAboutAndThenApplied(String headings) {
        String text = headings + "\na,2025-04-25,benefits,1.2345\nb,2025-05-25,benefits,2\n";

        assertThatThrownBy(() -> read(text)).hasMessageContaining("--scale 1000");
        assertThat(read(text, Optional.of(1000.0), new Notes()).all().get(0).amount())
                .isEqualByComparingTo("1234.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cash book      | Paid | Cancelled | marks 1 of the rows
            Cash book      | DR   | CR        | going both ways
            Amounts in USD | x    | y         | not an amount in GBP
            """)
    void aSignThatAmountsAreNotAsTheyStandStopsTheFile(String title, String first, String second, String message) {
        assertThatThrownBy(() -> read(title + "\n\nreference,date,kind,amount,flag\na,2025-04-25,benefits,1," + first
                        + "\nb,2025-05-25,benefits,2," + second))
                .hasMessageContaining(message);
    }

    @Test
    void anotherColumnOfAmountsIsWarnedOfWithItsTotal() {
        Notes notes = new Notes();
        read(
                "reference,date,kind,amount,tax,description\na,2025-04-25,benefits,10,1,April\nb,2025-05-25,benefits,20,2,May",
                Optional.empty(),
                notes);

        assertThat(notes.warnings())
                .singleElement()
                .asString()
                .contains("\"tax\", which totals 3.00")
                .doesNotContain("description");
    }

    private static List<Actual> read(String text) {
        return ActualsFile.readUpload("actuals.csv", text.getBytes(UTF_8), new Money("GBP"), new Notes())
                .all();
    }

    private static Actuals read(String text, Optional<Double> scale, Notes notes) {
        return ActualsFile.readAll(
                "actuals.csv",
                Tables.read("actuals.csv", text.getBytes(UTF_8), TableOptions.NONE),
                new Money("GBP"),
                new ActualsFile.Options(Optional.empty(), scale),
                notes);
    }
}
