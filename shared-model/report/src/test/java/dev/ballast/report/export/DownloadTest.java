package dev.ballast.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.fixtures.ReleasedResults;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import dev.ballast.stored.result.ResultJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class DownloadTest {
    private static final String HOSTILE = "=1+1, \"</script><b>bold";

    private static final Result RESULT = ResultJson.read(new String(ReleasedResults.json("uk-scheme"), UTF_8)
            .replace("equity=0.4 recovery_years=10", HOSTILE.replace("\"", "\\\""))
            .getBytes(UTF_8));

    @Test
    void measuresArePlainNumbersAndANameNeverBecomesAFormula() {
        Result small = new Result(
                "",
                "",
                null,
                null,
                RESULT.simulation(),
                RESULT.report(),
                RESULT.stresses(),
                RESULT.inputs(),
                RESULT.fundModel(),
                List.of(),
                new OpeningPosition(
                        List.of(),
                        new SchemeValuation(6.7511e10, null, List.of(), List.of(), null, null),
                        null,
                        OpeningFund.NONE),
                List.of(new StrategyFigure("=1+1, \"bold\"", 1, Measure.MEAN_SHORTFALL, 0.1 + 0.2, 1.5e-7)),
                RESULT.decisions(),
                null,
                List.of(),
                null,
                null,
                null);

        assertThat(Download.MEASURES.write(small)).asString(UTF_8).isEqualTo("""
                strategy,year,measure,value,std_error
                ,0,liability,67511000000,
                "'=1+1, ""bold\""",1,mean_shortfall,0.3,0.00000015
                """);
    }

    @Test
    void theWorkbookHasEveryFigureAsANumberAndEveryNameAsText() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(Download.WORKBOOK.write(RESULT)))) {
            List<Row> rows = book.findSheet("Measures").orElseThrow().read();

            assertThat(rows.stream()
                            .skip(1)
                            .map(row -> row.getCell(3).asNumber().doubleValue()))
                    .containsExactlyElementsOf(
                            Figures.of(RESULT).stream().map(Figure::value).toList());
            assertThat(rows.stream()
                            .flatMap(row -> row.getOptionalCell(0).stream())
                            .filter(cell -> cell.getText().equals(HOSTILE)))
                    .isNotEmpty()
                    .extracting(Cell::getType)
                    .containsOnly(CellType.STRING);
        }
    }

    @Test
    void theReportShowsANameAsText() {
        assertThat(Download.REPORT.write(RESULT))
                .asString(UTF_8)
                .contains("&lt;/script&gt;&lt;b&gt;bold")
                .doesNotContain("<b>bold");
    }

    @Test
    void onlyAResultWithAccountsHasAJournalAndThatBalances() {
        Result accounted = ResultJson.read(ReleasedResults.json("sponsor-accounts"));
        List<String[]> lines = new String(Download.JOURNAL.write(accounted), UTF_8)
                .replaceAll("\"[^\"]*\"", "")
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        Function<String, BigDecimal> total = heading -> lines.stream()
                .skip(1)
                .map(line -> new BigDecimal(line[List.of(lines.get(0)).indexOf(heading)]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);

        assertThat(Download.of(RESULT)).doesNotContain(Download.JOURNAL);
        assertThat(Download.of(accounted)).contains(Download.JOURNAL);
        assertThat(total.apply("debit")).isPositive().isEqualTo(total.apply("credit"));
    }
}
