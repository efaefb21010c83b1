package dev.ballast.files.table;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole number of years, or a range of them as tables write it: 27, 25-29, 25 to 29, under 25, 65+. */
public record Band(int first, int last, boolean open) {
    /** A row of fewer numbers than this is not taken for the ages across the top of a life table. */
    public static final int FEWEST_AGES_ACROSS = 30;

    /** An open band is taken to be as wide as the usual closed one. */
    private static final int USUAL_WIDTH = 5;

    private static final Pattern CLOSED =
            Pattern.compile("(\\d{1,4})(?:[.,]0+)?(?: ?(?:-|\u2013|to) ?(\\d{1,3}))?(?: ?(?:years?|yrs?))?");
    private static final Pattern BELOW = Pattern.compile("(?:<|under|below|less than|up to) ?(\\d{1,3})");
    private static final Pattern ABOVE =
            Pattern.compile("(?:>=?|over )? ?(\\d{1,4}) ?(?:\\+|(?:&|and|or) ?(?:up|over|above|more|later|after))?");

    public static Optional<Band> parse(String label) {
        String text = label.toLowerCase(Locale.ROOT);
        Matcher closed = CLOSED.matcher(text), below = BELOW.matcher(text), above = ABOVE.matcher(text);
        if (closed.matches()) {
            int first = Integer.parseInt(closed.group(1));
            int last = closed.group(2) == null ? first : Integer.parseInt(closed.group(2));
            return Optional.of(new Band(first, last, false)).filter(band -> first <= last);
        }
        if (below.matches()) {
            int limit = Integer.parseInt(below.group(1));
            return Optional.of(new Band(Math.max(0, limit - USUAL_WIDTH), Math.max(0, limit - 1), true));
        }
        if (above.matches()) {
            int first = Integer.parseInt(above.group(1));
            return Optional.of(new Band(first, first + USUAL_WIDTH - 1, true));
        }
        return Optional.empty();
    }

    public static Band in(Column column, Row row) {
        return parse(column.text(row))
                .or(() -> column.isNumber(row) ? parse(Decimals.plain(column.exact(row))) : Optional.empty())
                .orElseThrow(() -> column.place(row)
                        .refuse(
                                Wording.quote(column.text(row))
                                        + " is not a whole number of years, or a range of them.",
                                "Write it like 27, 25-29 or 65+."));
    }

    public double middle() {
        return (first + last) / 2.0;
    }
}
