package dev.ballast.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.study.Limits;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Heap;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final int ROWS = 500, WIDTH = 4;
    private static final Heap AMPLE = new Heap(Long.MAX_VALUE, () -> 0), TINY = new Heap(20_000, () -> 0);

    /** Each has 2,000 cells. The workbooks leave the middle two of each row out. */
    static Stream<Named<byte[]>> files() throws IOException {
        return Stream.of(
                Named.of("commas", "1,\"a,b\",,4\n".repeat(ROWS).getBytes(UTF_8)),
                Named.of("spaces", "1  2  3  4\n".repeat(ROWS).getBytes(UTF_8)),
                Named.of("xlsx", xlsx()),
                Named.of("xls", xls()));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileIsReadUpToTheLimitOnCellsAndNoFurther(byte[] content) {
        assertThat(read(content, ROWS * WIDTH, AMPLE))
                .hasSize(ROWS)
                .allMatch(row -> row.cell(3).equals("4"));
        assertThatThrownBy(() -> read(content, ROWS * WIDTH - 1, AMPLE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("past the limit of 1,999 cells", "Remove the columns");
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileThatWillNotFitIsRefusedWithTheHeapToAskFor(byte[] content) {
        assertThatThrownBy(() -> read(content, Limits.CELLS, TINY))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("memory", "BALLAST_JAVA_OPTS=-Xmx1g");
    }

    @ParameterizedTest
    @MethodSource("files")
    void aLimitIsNamedBeforeALackOfMemorySinceMoreWouldNotHelp(byte[] content) {
        assertThatThrownBy(() -> read(content, ROWS, TINY)).hasMessageContaining("past the limit of 500 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "  "})
    void aRowIsAsWideAsASpreadsheetsAndNoWider(String separator) {
        String widest = "1" + (separator + "1").repeat(Limits.COLUMNS - 1);

        assertThat(read(widest).get(0).cells()).hasSize(16_384);
        assertThatThrownBy(() -> read(widest + "\n" + widest + separator + "1"))
                .hasMessageContainingAll("line 2", "past the limit of 16,384 cells");
    }

    @Test
    void aVastLineIsRefusedAsThatAndNotAsAnOpenQuotation() {
        assertThatThrownBy(() -> read("a,b\n1," + "x".repeat(Limits.LINE_CHARACTERS)))
                .hasMessageContainingAll("line 2", "past the limit of 16,777,216 characters");
        assertThatThrownBy(() -> read("a,b\n1,2\n3,\"4\n5,6\n")).hasMessageContainingAll("line 3", "not closed");
    }

    @Test
    void aWorkbooksStringsAreMeasuredBeforeTheyAreLoaded() throws IOException {
        byte[] many = archive("<x:sst>" + "<x:si><x:t>a</x:t></x:si>".repeat(1000) + "</x:sst>");
        byte[] vast = archive("<sst><si>" + ("<r><t>" + "x".repeat(1 << 20) + "</t></r>").repeat(17) + "</si></sst>");

        assertThatThrownBy(() -> read(many, Limits.CELLS, TINY)).hasMessageContaining("BALLAST_JAVA_OPTS");
        assertThatThrownBy(() -> read(vast, Limits.CELLS, AMPLE))
                .hasMessageContaining("A cell is past the limit of 16,777,216 characters");
    }

    @Test
    void aSparseXtbmlTableIsRefusedBeforeItsGapsAreFilled() {
        byte[] diagonal = IntStream.range(0, 7000)
                .mapToObj(i -> "<Axis t='" + i + "'><Y t='" + i + "'>0.1</Y></Axis>\n")
                .collect(Collectors.joining("", "<XTbML><Table>", "</Table></XTbML>"))
                .getBytes(UTF_8);

        assertThatThrownBy(() -> Tables.read("file", diagonal, TableOptions.NONE))
                .hasMessageContaining("past the limit of 40,000,000 cells");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40_000, 65_534, 65_535})
    void aRowOfAnyLengthEqualsTheListOfItsCells(int length) {
        List<String> cells = List.of("", "é", "x".repeat(length), "");
        Row row = read(String.join(",", cells)).get(0);

        assertThat(row).isEqualTo(new Row(1, cells)).hasSameHashCodeAs(new Row(1, cells));
        assertThat(List.of(row.filled(), row.reach(), row.firstFilled())).isEqualTo(List.of(2, 3, "é"));
        assertThat(row.between(1, 9).cells()).isEqualTo(cells.subList(1, 4));
    }

    private static List<Row> read(String text) {
        return read(text.getBytes(UTF_8), Limits.CELLS, AMPLE);
    }

    private static List<Row> read(byte[] content, long mostCells, Heap heap) {
        return Sheet.allIn(content, new CellBudget("file", mostCells, heap))
                .get(0)
                .rows();
    }

    private static byte[] xlsx() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Data");
            for (int row = 0; row < ROWS; row++) {
                sheet.value(row, 0, "a");
                sheet.value(row, 3, 4);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] xls() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet("Data");
            for (int number = 0; number < ROWS; number++) {
                var row = sheet.createRow(number);
                row.createCell(0).setCellValue("a");
                row.createCell(3).setCellValue(4);
            }
            workbook.write(bytes);
        }
        return bytes.toByteArray();
    }

    /** With no other part, so that only a refusal made before it is opened as a workbook can name a limit. */
    private static byte[] archive(String sharedStrings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(sharedStrings.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
