package dev.ballast.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.domain.study.Limits;
import dev.ballast.files.Problems;
import dev.ballast.files.inspect.LongTable;
import dev.ballast.files.mortality.RateReading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    private static final String CELLS = """
            table,line,key,column,value
            Members,4,007,Born,1961-04-03
            Members,4,007,Pension,1.234
            Members,4,007,Increase,0.025
            Members,4,007,Note,'=1+1
            """;

    @Test
    void anXlsxWorkbookGivesItsDatesPercentagesAndText() throws IOException {
        assertThat(cells(xlsx())).isEqualTo(CELLS);
    }

    @Test
    void anXlsWorkbookGivesTheSame() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet("Members");
            var header = sheet.createRow(2);
            List<String> names = List.of("ID", "Born", "Pension", "Increase", "Note");
            names.forEach(name -> header.createCell(names.indexOf(name)).setCellValue(name));
            var row = sheet.createRow(3);
            row.createCell(0).setCellValue("007");
            row.createCell(1).setCellValue(LocalDate.of(1961, 4, 3));
            row.createCell(2).setCellFormula("1234/1000");
            row.createCell(3).setCellValue(0.025);
            row.createCell(4).setCellValue("=1+1");
            Map.of(1, "m/d/yy", 3, "0.00%").forEach((column, format) -> {
                var style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(format));
                row.getCell(column).setCellStyle(style);
            });
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(bytes);
        }

        assertThat(cells(bytes.toByteArray())).isEqualTo(CELLS);
    }

    @Test
    void aWorkbookThatUnzipsPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int mebibyte = 0; mebibyte <= Limits.WORKBOOK_BYTES >> 20; mebibyte++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("past the limit of 512 MiB");
    }

    @Test
    void aWorkbooksExternalEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "leaked");
        Path workbook = Files.write(folder.resolve("book.xlsx"), xlsx());
        try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
            Path strings = zip.getPath("xl/sharedStrings.xml");
            Files.writeString(
                    strings,
                    Files.readString(strings)
                            .replace("<sst", "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><sst")
                            .replace("Note", "&e;"));
        }
        byte[] content = Files.readAllBytes(workbook);

        assertThat(new Problems().attempt(() -> cells(content)).orElse("refused"))
                .doesNotContain("leaked")
                .isNotEqualTo(CELLS);
    }

    @Test
    void tablesThatShareASheetAreToldApartAndChosenByWords() {
        List<Table> tables = read("""
                2019-2021
                age,qx
                60,0.1
                age,qx
                61,0.2

                Males,,,Females
                age,qx,,age,qx
                60,0.3,,60,0.4
                """.getBytes(UTF_8));

        assertThat(tables)
                .extracting(
                        table -> table.caption().name(), table -> table.rows().size())
                .containsExactly(tuple("2019-2021", 2), tuple("Males", 1), tuple("Females", 1));
        assertThat(Caption.choose("file", tables, Table::caption, "male")
                        .rows()
                        .get(0)
                        .cell(1))
                .isEqualTo("0.3");
        assertThatThrownBy(() -> Caption.choose("file", tables, Table::caption, ""))
                .hasMessageContainingAll("3 tables", "table or sheet", "\"Females\"");
    }

    private static byte[] xlsx() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Nothing but words");
            Worksheet sheet = workbook.newWorksheet("Members");
            sheet.value(0, 0, "A title");
            List<String> names = List.of("ID", "Born", "Pension", "Increase", "Note");
            names.forEach(name -> sheet.value(2, names.indexOf(name), name));
            sheet.value(3, 0, "007");
            sheet.value(3, 1, LocalDate.of(1961, 4, 3));
            sheet.style(3, 1).format("dd/mm/yyyy").set();
            sheet.value(3, 2, 1.234);
            sheet.value(3, 3, 0.025);
            sheet.style(3, 3).format("0.0%").set();
            sheet.value(3, 4, "=1+1");
        }
        return bytes.toByteArray();
    }

    private static String cells(byte[] content) {
        return LongTable.write(read(content), RateReading.UNSTATED, Optional.empty(), 2026);
    }

    private static List<Table> read(byte[] content) {
        return Tables.read("file", content, TableOptions.NONE);
    }
}
