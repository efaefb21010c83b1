package dev.ballast.files.sheet;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Heap;
import dev.ballast.files.Place;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/**
 * A text file, or one sheet of a workbook.
 *
 * @param name empty for a text file
 * @param separator between cells, or {@link #TYPED} in a workbook
 */
public record Sheet(String name, char separator, List<Row> rows) {
    public static final char TYPED = 0;

    private static final String ZIP = "504b0304", OLD_OFFICE = "d0cf11e0";

    /** Tells the kind of file from its content, never from its name. */
    public static List<Sheet> allIn(String file, byte[] content) {
        return Heap.JAVA.reading(file, () -> allIn(content, new CellBudget(file)));
    }

    static List<Sheet> allIn(byte[] content, CellBudget budget) {
        String start = HexFormat.of().formatHex(content, 0, Math.min(4, content.length));
        if (!start.equals(ZIP) && !start.equals(OLD_OFFICE)) {
            return List.of(DelimitedText.parse(content, budget));
        }
        try {
            return start.equals(ZIP) ? XlsxWorkbook.read(content, budget) : XlsWorkbook.read(content, budget);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Place.of(budget.file())
                    .refuse("This cannot be read as a workbook.", "Save it again as xlsx or as CSV, with no password.");
        }
    }
}
