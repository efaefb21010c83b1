package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.result.Result;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsFilesTest {

    @TempDir
    Path folder;

    @Test
    void theExampleWritesItsDisclosuresAndAJournal() throws IOException {
        Invocation run = run();
        Result result = ResultJson.read(Files.readAllBytes(folder.resolve("result.json")));

        assertThat(run.words())
                .contains(
                        "Balance sheet under IAS 19",
                        "Change in demographic assumptions",
                        "Next year",
                        "Pension expense, 95%");
        assertThat(folder.resolve("journal.csv"))
                .content()
                .startsWith("journal,date,account,debit,credit,currency,description\n2026-03-31-cost,2026-03-31,7010,");
        assertThat(folder.resolve("result.json")).content().contains("\"amount\":\"43940000.00\"");
        assertThat(result.accounts().obligation().closing().doubleValue())
                .isCloseTo(Examples.value(result, "", 0, "accounting.liability"), within(0.01));
        assertThat(Examples.value(result, "", 1, "pension_expense_p5"))
                .isCloseTo(result.accounts().nextYear().expense().total().doubleValue(), withinPercentage(0.1));
    }

    @Test
    void theJournalTakesXerosColumnsOrAnyOthers() throws IOException {
        run("accounts.journal={ ledger: xero, tax_rate: No VAT }");
        assertThat(Files.readAllLines(folder.resolve("journal.csv")))
                .startsWith("*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount")
                .endsWith(
                        "\"Pension contributions to 2026-03-31, IAS 19\",31 Mar 2026,Net pension balance,2850,No VAT,1461253.08")
                .anyMatch(line -> line.endsWith(",1200,No VAT,-1461253.08"));

        run(
                "accounts.journal={ dates: month_first, columns: { Day: date, Entity: { text: '=UK01' }, GL: account } }",
                "accounts.chart.service_cost='@7'");
        assertThat(Files.readAllLines(folder.resolve("journal.csv")))
                .startsWith("Day,Entity,GL", "03/31/2026,'=UK01,'@7");
    }

    @Test
    void theWorkbookHasRealNumbersAndDatesAndNoFormula() throws IOException {
        run("name='=1+1'", "strategies.list=[{ name: '=SUM(A1:A9)' }]");
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("results.xlsx").toFile())) {
            book.getSheets().forEach(sheet -> sheets.put(sheet.getName(), assertDoesNotThrow(() -> sheet.read())));
        }
        List<Cell> cells = sheets.values().stream()
                .flatMap(List::stream)
                .flatMap(Row::stream)
                .filter(Objects::nonNull)
                .toList();

        assertThat(sheets.keySet()).containsExactly("About", "Disclosures", "Journal", "Measures");
        assertThat(cells).noneMatch(cell -> cell.getType() == CellType.FORMULA);
        assertThat(cells)
                .map(Cell::getText)
                .contains(
                        "=1+1",
                        "=SUM(A1:A9)",
                        ContentHash.of(Files.readAllBytes(Examples.SPONSOR_ACCOUNTS))
                                .hex());
        assertThat(sheets.get("Journal").get(1).getCell(1).asDate()).isEqualTo("2026-03-31T00:00");
        assertThat(sheets.get("Disclosures").get(2).getCell(1).asNumber()).isEqualByComparingTo("43940000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fund.opening_assets=1                                  | the actual "VAL-2026-03" has 43940000.00
            accounts.opening.date=2026-04-01                       | up to 18 months before
            accounts.opening.assets=1.005                          | more than the 2 decimal places of GBP
            accounts.basis=acounting                               | one of: funding, accounting
            accounts.discount=5%                                   | Give discount at both
            accounts.opening.set={ name: x }                       | cannot change "name"
            accounts.opening.set={ scheme.members: none.csv }      | with the changes under accounts.opening
            currency=                                              | a valuation date and a currency
            """)
    void accountsThatCannotBeRightAreRefused(String setting, String message) {
        Invocation check = Invocation.of("check", Examples.SPONSOR_ACCOUNTS, "--set", setting);

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains(message);
    }

    private Invocation run(String... settings) {
        return Invocation.of(Stream.concat(
                                Stream.of(
                                        "run",
                                        Examples.SPONSOR_ACCOUNTS,
                                        "--direct",
                                        "--out",
                                        folder,
                                        "--set=simulation={ scenarios: 50, years: 2 }"),
                                Stream.of(settings).map("--set="::concat))
                        .toArray())
                .succeeded();
    }
}
