package dev.ballast.files.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.study.Limits;
import dev.ballast.files.Heap;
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

    static List<Sheet> read(byte[] content, CellBudget budget) throws IOException {
        boolean styled = survey(content, budget).stream().anyMatch(part -> part.endsWith("styles.xml"));
        budget.requireRoom();
        // The survey cannot see into a part with an unusual name or encoding.
        CellBudget recount = budget.afresh();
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
                                        recount.spend(row.getCellCount(), 0);
                                        Heap.requireProgress();
                                        return typed.row(
                                                row.getRowNum(),
                                                row.stream()
                                                        .map(cell -> text(cell, typed))
                                                        .toList(),
                                                row.stream()
                                                        .map(cell -> format(cell, typed))
                                                        .toList());
                                    })
                                    .toList()));
                }
            }
        }
        return sheets;
    }

    /** Counts what is in the archive's parts, and gives their names. They are unzipped, since the sizes that it states may be false. */
    private static List<String> survey(byte[] content, CellBudget budget) throws IOException {
        List<String> names = new ArrayList<>();
        long left = Limits.WORKBOOK_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                names.add(entry.getName());
                XlsxSurvey survey = new XlsxSurvey(budget);
                try (InputStream part = archive.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && left >= 0; read = part.read(buffer)) {
                        left -= read;
                        if (entry.getName().endsWith(".xml")) {
                            survey.scan(buffer, read);
                        }
                    }
                }
            }
        }
        if (left < 0) {
            throw Place.of(budget.file())
                    .refuse(
                            "Unzipped, the workbook is past the limit of " + (Limits.WORKBOOK_BYTES >> 20) + " MiB.",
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

    private static String format(@Nullable Cell cell, TypedCells typed) {
        return cell != null && cell.getValue() instanceof BigDecimal
                ? typed.tellingFormat(requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString())
                : "";
    }
}
