package dev.ballast.files;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.study.Limits;
import java.io.IOException;
import java.io.Reader;

/** Text with a line feed for every kind of line end, and with no byte-order marks or padding. */
final class TidyReader extends Reader {
    private static final char CONTROL_Z = 0x1A;

    /** Each careless conversion of a file puts one more carriage return before its line feeds. */
    private static final int MOST_RETURNS = 3;

    private final String file;
    private final Reader source;
    private final char[] chunk = new char[8192];
    private final StringBuilder ready = new StringBuilder();
    private int taken;
    private int line = 1;
    private int lineLength;
    private int returns;

    /** Old programs pad a file with zeros, or end it with Ctrl-Z. Only what follows can tell whether these do. */
    private int controlZs;

    private boolean sawZero;

    TidyReader(String file, Reader source) {
        this.file = file;
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (taken == ready.length()) {
            if (!fill()) {
                return -1;
            }
        }
        int count = Math.min(length, ready.length() - taken);
        ready.getChars(taken, taken + count, into, offset);
        taken += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private boolean fill() throws IOException {
        ready.setLength(0);
        taken = 0;
        int count = source.read(chunk);
        if (count < 0) {
            endLinesAtReturns();
            return !ready.isEmpty();
        }
        int at = 0;
        while (at < count) {
            int from = at;
            while (at < count && isOrdinary(chunk[at])) {
                at++;
            }
            if (at > from) {
                endLinesAtReturns();
                keepPadding();
                lengthen(at - from);
                ready.append(chunk, from, at - from);
            } else {
                control(chunk[at++]);
            }
        }
        return true;
    }

    private static boolean isOrdinary(char c) {
        return c > CONTROL_Z ? c != '\uFEFF' : c != '\n' && c != '\r' && c != 0 && c != CONTROL_Z;
    }

    private void control(char c) {
        if (c == '\n') {
            keepPadding();
            returns = 0;
            endLine();
        } else if (c == '\r') {
            keepPadding();
            if (returns == MOST_RETURNS) {
                endLine();
            } else {
                returns++;
            }
        } else if (c != '\uFEFF') {
            endLinesAtReturns();
            sawZero |= c == 0;
            controlZs += c == CONTROL_Z ? 1 : 0;
        }
    }

    /** More text follows, so it was not padding after all. */
    private void keepPadding() {
        if (sawZero) {
            throw Place.of(file).refuse("This is not a text file.", "Save it as text; for a spreadsheet, as CSV.");
        }
        for (; controlZs > 0; controlZs--) {
            lengthen(1);
            ready.append(CONTROL_Z);
        }
    }

    private void endLinesAtReturns() {
        for (; returns > 0; returns--) {
            endLine();
        }
    }

    private void endLine() {
        ready.append('\n');
        line++;
        lineLength = 0;
    }

    private void lengthen(int more) {
        lineLength += more;
        if (lineLength > Limits.LINE_CHARACTERS) {
            throw new Place(file, line, "")
                    .refuse(
                            "The line is past the limit of " + Decimals.grouped(Limits.LINE_CHARACTERS)
                                    + " characters.",
                            "Check that this is the right file, and that each row is on a line of its own.");
        }
    }
}
