package dev.ballast.files.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.study.Limits;
import dev.ballast.files.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook, read a row at a time. A formula gives the value that was saved with it. */
final class XlsxWorkbook {
    private XlsxWorkbook() {}

    static List<Sheet> read(String file, byte[] content) throws IOException {
        boolean styled = partsWithin(file, content, Limits.WORKBOOK_BYTES).stream()
                .anyMatch(part -> part.endsWith("styles.xml"));
        CellBudget budget = new CellBudget(file);
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(styled, true))) {
            TypedCells typed = new TypedCells(workbook.isDate1904());
            for (var sheet : workbook.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    sheets.add(new Sheet(
                            sheet.getName(),
                            Sheet.TYPED,
                            rows.map(row -> {
                                        budget.spend(row.getCellCount());
                                        return new Row(
                                                row.getRowNum(),
                                                row.stream()
                                                        .map(cell -> text(cell, typed))
                                                        .toList());
                                    })
                                    .toList()));
                }
            }
        }
        return sheets;
    }

    /** The names of the archive's parts. Their size is checked by unzipping them, since the sizes that it states may be false. */
    private static List<String> partsWithin(String file, byte[] content, long limit) throws IOException {
        List<String> names = new ArrayList<>();
        long left = limit;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                names.add(entry.getName());
                try (InputStream part = archive.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && left >= 0; read = part.read(buffer)) {
                        left -= read;
                    }
                }
            }
        }
        if (left < 0) {
            throw Place.of(file)
                    .refuse(
                            "Unzipped, the workbook is past the limit of " + (limit >> 20) + " MiB.",
                            "Save the sheet that is needed as CSV.");
        }
        return names;
    }

    private static String text(@Nullable Cell cell, TypedCells typed) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return typed.text(
                    number.doubleValue(), requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString());
        }
        return DelimitedText.clean(
                cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "#N/A") : cell.getText());
    }
}
