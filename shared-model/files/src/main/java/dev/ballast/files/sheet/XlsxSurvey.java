package dev.ballast.files.sheet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Place;
import java.util.Arrays;

/**
 * Counts the cells and strings in one XML part of a workbook as it is unzipped. It only picks out tags, which is many
 * times quicker than parsing. It allows for every value being different, since it does not compare them.
 */
final class XlsxSurvey {
    private static final byte[] SHEET_DATA = ascii("sheetData"),
            ROW = ascii("row"),
            CELL = ascii("c"),
            VALUE = ascii("v"),
            TEXT = ascii("t"),
            INLINE_STRING = ascii("is"),
            SHARED_STRING = ascii("si");

    /** So many letters are in {@link CellBudget#STRING_BYTES} already. */
    private static final int FREE_LETTERS = 8;

    private final CellBudget budget;

    /** The start of the tag that is being read, without its angle brackets. */
    private final byte[] tag = new byte[128];

    private int tagLength, nameStart, nameEnd;
    private boolean inTag, inSheet, inText, inValue, cellIsShared;
    private long column, width, filled, letters, strings;

    XlsxSurvey(CellBudget budget) {
        this.budget = budget;
    }

    void scan(byte[] chunk, int length) {
        int at = 0;
        while (at < length) {
            int from = at;
            byte until = (byte) (inTag ? '>' : '<');
            while (at < length && chunk[at] != until) {
                at++;
            }
            if (inTag) {
                int kept = Math.min(at - from, tag.length - tagLength);
                System.arraycopy(chunk, from, tag, tagLength, kept);
                tagLength += kept;
            } else if (inText || inValue) {
                countLetters(at - from);
            }
            if (at < length) {
                if (inTag) {
                    countTag();
                }
                inTag = !inTag;
                tagLength = 0;
                at++;
            }
        }
    }

    private void countTag() {
        inText = false;
        inValue = false;
        if (tagLength == 0 || tag[0] == '/') {
            return;
        }
        findName();
        if (inSheet && is(CELL)) {
            countCell();
        } else if (inSheet && is(VALUE)) {
            inValue = true;
            countValue(cellIsShared ? 0 : CellBudget.STRING_BYTES);
        } else if (inSheet && is(ROW)) {
            column = 0;
            width = 0;
            filled = 0;
            budget.spend(0, CellBudget.ROW_BYTES);
        } else if (is(TEXT)) {
            inText = inSheet || strings > 0;
        } else if (inSheet && is(INLINE_STRING)) {
            countValue(CellBudget.STRING_BYTES);
        } else if (is(SHARED_STRING)) {
            countSharedString();
        } else if (is(SHEET_DATA)) {
            inSheet = true;
        }
    }

    /** The empty cells before it count too, since its row will have a place for each. */
    private void countCell() {
        int type = attribute('t'), address = attribute('r');
        cellIsShared = type + 1 < tagLength && tag[type] == 's' && tag[type + 1] != 't';
        letters = 0;
        long stated = 0;
        for (int at = address; at < tagLength && tag[at] >= 'A' && tag[at] <= 'Z' && stated <= Limits.COLUMNS; at++) {
            stated = 26 * stated + (tag[at] - 'A' + 1);
        }
        column = stated > 0 ? stated : column + 1;
        budget.requireWidth(0, column);
        if (column > width) {
            budget.spend(column - width, (column - width) * CellBudget.REFERENCE_BYTES);
            width = column;
        }
    }

    private void countValue(int bytes) {
        budget.spend(0, bytes + (++filled <= CellBudget.CELLS_KEPT ? CellBudget.BYTES_KEPT : 0));
    }

    private void countSharedString() {
        letters = 0;
        budget.spend(0, CellBudget.STRING_BYTES + CellBudget.REFERENCE_BYTES);
        if (++strings > Limits.CELLS) {
            throw Place.of(budget.file())
                    .refuse(
                            "The workbook's list of texts is past the limit of " + Decimals.grouped(Limits.CELLS)
                                    + " cells.",
                            "Save the sheet that is needed as CSV.");
        }
    }

    private void countLetters(int more) {
        letters += more;
        budget.spend(0, inText ? Math.min(more, Math.max(0, letters - FREE_LETTERS)) : 0);
        if (letters > Limits.LINE_CHARACTERS) {
            throw Place.of(budget.file())
                    .refuse(
                            "A cell is past the limit of " + Decimals.grouped(Limits.LINE_CHARACTERS) + " characters.",
                            "Shorten it, or save the sheet that is needed as CSV.");
        }
    }

    /** Without any prefix for its namespace. */
    private void findName() {
        nameStart = 0;
        for (nameEnd = 0; nameEnd < tagLength && tag[nameEnd] > ' ' && tag[nameEnd] != '/'; nameEnd++) {
            if (tag[nameEnd] == ':') {
                nameStart = nameEnd + 1;
            }
        }
    }

    private boolean is(byte[] name) {
        return nameEnd - nameStart == name.length && Arrays.equals(tag, nameStart, nameEnd, name, 0, name.length);
    }

    /** Where the value of the attribute with this one-letter name starts, or the tag's length if there is none. */
    private int attribute(char name) {
        for (int at = nameEnd; at + 4 < tagLength; at++) {
            if (tag[at] <= ' ' && tag[at + 1] == name && tag[at + 2] == '=') {
                return at + 4;
            }
        }
        return tagLength;
    }

    private static byte[] ascii(String name) {
        return name.getBytes(US_ASCII);
    }
}
