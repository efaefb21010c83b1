package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One question for all the codes in a column that have no meaning, however many rows have them. */
final class UnknownCodes {
    private static final int MOST_LISTED = 20;

    private final MemberTable source;
    private final String kind, meanings;
    private final Predicate<String> known;
    private @Nullable BadInputException question;

    /** @param kind the key under {@code codes} */
    UnknownCodes(MemberTable source, String kind, String meanings, Predicate<String> known) {
        this.source = source;
        this.kind = kind;
        this.meanings = meanings;
        this.known = known;
    }

    BadInputException question(Column column, Stream<Row> rows, Row first) {
        if (question == null) {
            Map<String, String> blanks = new LinkedHashMap<>();
            Stream.concat(Stream.of(first), rows)
                    .map(column::text)
                    .distinct()
                    .filter(code -> !code.isEmpty() && !known.test(code))
                    .limit(MOST_LISTED)
                    .forEach(code -> blanks.put(code, kind.toUpperCase(Locale.ROOT)));
            question = source.table()
                    .ask(
                            column.place(first),
                            blanks.keySet().stream().map(Wording::quote).collect(joining(", "))
                                    + (blanks.size() == 1 ? " is" : ": each is") + " not a " + kind
                                    + " that Ballast knows.",
                            List.of(source.layout()
                                    .codes()
                                    .with(kind, blanks, "with " + meanings + " for " + kind.toUpperCase(Locale.ROOT))));
        }
        return question;
    }
}
