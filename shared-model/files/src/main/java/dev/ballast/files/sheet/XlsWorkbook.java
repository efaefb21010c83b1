package dev.ballast.files.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** A workbook in Excel's old binary format, which is not compressed. A formula gives the value that was saved with it. */
final class XlsWorkbook {
    private XlsWorkbook() {}

    static List<Sheet> read(String file, byte[] content) throws IOException {
        CellBudget budget = new CellBudget(file);
        List<Sheet> sheets = new ArrayList<>();
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(content))) {
            TypedCells typed = new TypedCells(workbook.getInternalWorkbook().isUsing1904DateWindowing());
            for (var sheet : workbook) {
                List<Row> rows = new ArrayList<>();
                for (var row : sheet) {
                    budget.spend(row.getLastCellNum());
                    rows.add(new Row(
                            row.getRowNum() + 1,
                            IntStream.range(0, row.getLastCellNum())
                                    .mapToObj(column -> text(row.getCell(column), typed))
                                    .toList()));
                }
                sheets.add(new Sheet(sheet.getSheetName(), Sheet.TYPED, rows));
            }
        }
        return sheets;
    }

    private static String text(@Nullable Cell cell, TypedCells typed) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                typed.text(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString());
            case STRING -> DelimitedText.clean(cell.getStringCellValue());
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
