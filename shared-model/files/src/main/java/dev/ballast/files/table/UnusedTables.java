package dev.ballast.files.table;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import java.util.List;

/** Accounts for the sheets and tables of a file that a reader did not use. */
public final class UnusedTables {
    public static final String CODE = "unused_table";

    private UnusedTables() {}

    /** One warning for the file, with the size of each. */
    public static void warn(String file, List<Table> unused, Notes notes) {
        if (!unused.isEmpty()) {
            notes.warn(
                    CODE,
                    Place.of(file),
                    "Not understood, and so not used: "
                            + unused.stream()
                                    .map(table -> Wording.quote(table.caption().name()) + ", with "
                                            + table.rows().size() + " rows")
                                    .collect(joining("; "))
                            + ".",
                    "If none changes the answer, add "
                            + unused.get(0)
                                    .written(Answer.ignoring(
                                            unused.stream()
                                                    .map(table ->
                                                            table.caption().name())
                                                    .distinct()
                                                    .toList(),
                                            "")));
        }
    }
}
