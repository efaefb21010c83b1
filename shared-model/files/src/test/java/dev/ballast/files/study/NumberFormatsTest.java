package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a workbook says only in the number formats of its cells. */
class NumberFormatsTest {
    private static final String MONTHLY = "\"£\"0\" per month\"";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pension        | "£"0" per month"                 | 3600
            Pension        | 0\\ \\p\\w;[Red]-0               | 15600
            Pension        | #,##0"k"                         | 300000
            Pension        | 0"k pa"                          | 300000
            Pension        | [$£-809]#,##0.00                 | 300
            Pension (£000) | _-"£"* #,##0_-;\\-"£"* #,##0_-   | 300000
            Pension        | #,##0,"k"                        | 300
            Pension        | "£"0.0,"k per month"             | 3600
            Pension (£000) | #,##0,                           | 300
            """)
    void wordsInAFormatAreReadLikeARowOfUnits(String heading, String format, double total) throws IOException {
        assertThat(pensions(members(heading, format, format))).isCloseTo(total, within(1e-6));
    }

    @Test
    void cellsWhoseFormatsDisagreeAreRefused() throws IOException {
        assertThat(members("Pension", MONTHLY, "0").problem()).contains("different periods");
        assertThat(members("Pension", "\"£\"0", "[$€-407]0").problem()).contains("several currencies");
        assertThat(pensions(members("Pension", "\"£\"0", "0"))).isEqualTo(300);
    }

    @Test
    void anotherCurrencyInAFormatIsAskedAbout() throws IOException {
        assertThat(members("Pension", "0 [$€-407]", "0 [$€-407]").problem()).contains("EUR");
        assertThat(payments("Payments", "0 [$€-407]").problem()).contains("exchange_rate");
    }

    @Test
    void paymentsAreScaledByAFormatsWordsAndNotByItsCommas() throws IOException {
        assertThat(payments("Payments", "0\"k\"").set("scheme.payments.unit=1").problem())
                .contains("the study says");
        assertThat(payments("Payments (£000)", "#,##0,").cashFlows()).isEqualTo(new StudyText().cashFlows());
    }

    @Test
    void anOldWorkbooksFormatsAreReadToo() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet("Data");
            sheet.createRow(0).createCell(0).setCellValue("Age");
            sheet.getRow(0).createCell(1).setCellValue("Pension");
            sheet.createRow(1).createCell(0).setCellValue(70);
            var style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(MONTHLY));
            sheet.getRow(1).createCell(1).setCellValue(100);
            sheet.getRow(1).getCell(1).setCellStyle(style);
            workbook.write(bytes);
        }

        assertThat(pensions(pensioners(bytes.toByteArray()))).isEqualTo(1200);
    }

    private static StudyText members(String heading, String... formats) throws IOException {
        return pensioners(workbook("Age", 70, heading, formats));
    }

    private static StudyText pensioners(byte[] workbook) {
        return study("", "status: pensioner, female_share: 1")
                .file("members.csv", workbook)
                .set("currency=GBP");
    }

    private static StudyText payments(String heading, String format) throws IOException {
        return new StudyText()
                .file("payments.csv", workbook("Year", 2027, heading, format, format))
                .set("currency=GBP");
    }

    /** The amounts are 100, 200 and so on, one for each format. */
    private static byte[] workbook(String labels, int first, String heading, String... formats) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, labels);
            sheet.value(0, 1, heading);
            for (int row = 1; row <= formats.length; row++) {
                sheet.value(row, 0, first + row - 1);
                sheet.value(row, 1, 100 * row);
                sheet.style(row, 1).format(formats[row - 1]).set();
            }
        }
        return bytes.toByteArray();
    }
}
