package dev.ballast.files.sheet;

import dev.ballast.files.Heap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** A workbook in Excel's old binary format, which is not compressed. A formula gives the value that was saved with it. */
final class XlsWorkbook {
    /** The library holds the whole workbook, with a record and an object for each cell. */
    private static final int CELL_BYTES = 72;

    /** A record of several cells has its row and its first and last columns, and then some bytes for each. */
    private static final int RUN_BYTES = 6, NUMBER_BYTES = 6, BLANK_BYTES = 2;

    private XlsWorkbook() {}

    static List<Sheet> read(byte[] content, CellBudget budget) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (HSSFWorkbook workbook = open(content, budget)) {
            countPlaces(workbook, budget.afresh());
            TypedCells typed = new TypedCells(workbook.getInternalWorkbook().isUsing1904DateWindowing());
            for (var sheet : workbook) {
                List<Row> rows = new ArrayList<>();
                for (var row : sheet) {
                    Heap.requireProgress();
                    rows.add(typed.row(
                            row.getRowNum() + 1,
                            IntStream.range(0, row.getLastCellNum())
                                    .mapToObj(column -> text(row.getCell(column), typed))
                                    .toList(),
                            IntStream.range(0, row.getLastCellNum())
                                    .mapToObj(column -> format(row.getCell(column), typed))
                                    .toList()));
                }
                sheets.add(new Sheet(sheet.getSheetName(), Sheet.TYPED, rows));
            }
        }
        return sheets;
    }

    private static HSSFWorkbook open(byte[] content, CellBudget budget) throws IOException {
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            try (DocumentInputStream records =
                    parts.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot()))) {
                countRecords(records, budget);
            }
            budget.requireRoom();
            return new HSSFWorkbook(parts, false);
        }
    }

    /** From each record's kind and length alone, which are never encrypted. */
    private static void countRecords(DocumentInputStream records, CellBudget budget) throws IOException {
        while (records.available() >= 2 * Short.BYTES) {
            int kind = records.readUShort(), length = records.readUShort();
            int numbers = switch (kind) {
                case NumberRecord.sid, RKRecord.sid, FormulaRecord.sid -> 1;
                case MulRKRecord.sid -> (length - RUN_BYTES) / NUMBER_BYTES;
                default -> 0;
            };
            int others = switch (kind) {
                case LabelSSTRecord.sid, BlankRecord.sid, BoolErrRecord.sid -> 1;
                case MulBlankRecord.sid -> (length - RUN_BYTES) / BLANK_BYTES;
                default -> 0;
            };
            long cells = (long) numbers + others;
            budget.spend(cells, cells * CELL_BYTES + (long) numbers * CellBudget.STRING_BYTES);
            records.skipNBytes(Math.min(length, records.available()));
        }
    }

    /** With the empty cells between those that are filled. */
    private static void countPlaces(HSSFWorkbook workbook, CellBudget budget) {
        for (var sheet : workbook) {
            for (var row : sheet) {
                long width = Math.max(0, row.getLastCellNum());
                budget.spend(width, CellBudget.ROW_BYTES + width * CellBudget.REFERENCE_BYTES);
            }
        }
        budget.requireRoom();
    }

    private static String text(@Nullable Cell cell, TypedCells typed) {
        if (cell == null) {
            return "";
        }
        return switch (typeOf(cell)) {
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

    private static String format(@Nullable Cell cell, TypedCells typed) {
        return cell != null && typeOf(cell) == CellType.NUMERIC
                ? typed.tellingFormat(
                        cell.getCellStyle().getDataFormat(), cell.getCellStyle().getDataFormatString())
                : "";
    }

    private static CellType typeOf(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }
}
