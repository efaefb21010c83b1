package dev.ballast.files.table;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Notes;
import dev.ballast.files.sheet.Row;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Accounts for the columns that a reader did not use: each is plainly harmless, or is put to the user. */
public final class UnusedColumns {
    public static final String CODE = "unused_column";

    /** By the heading's last word, so that "Scheme name" is harmless and "Name of tranche" is not. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(.* )?((sur|fore|first|last|full)?names?|initials?|title|address( line)?|street|town|city|county|post ?code|zip( code)?|e ?mail"
                    + "|(tele)?phone( number)?|mobile|remarks?|comments?|notes?|description|source|ni (no|number)|nino|national insurance number|ssn)( ?\\d)?");

    private UnusedColumns() {}

    /** Those that hold something, are not used, and are no name, address or remark. */
    public static List<Column> doubtful(Table table, Collection<Column> used) {
        return table.columns().stream()
                .filter(column -> used.stream().noneMatch(other -> other.index() == column.index()))
                .filter(column -> !isHarmless(column)
                        && table.rows().stream()
                                .anyMatch(row -> !column.text(row).isEmpty()))
                .toList();
    }

    public static boolean isHarmless(Column column) {
        String words = column.heading()
                .whole()
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ");
        return HARMLESS.matcher(words.strip()).matches();
    }

    /** One warning for the table, with each column's total. */
    public static void warn(Table table, List<Column> doubtful, Notes notes) {
        if (!doubtful.isEmpty()) {
            notes.warn(
                    CODE,
                    table.headerPlace(),
                    "Not understood, and so not used: "
                            + String.join(
                                    "; ",
                                    doubtful.stream()
                                            .map(column -> column.label() + ", " + contents(table, column))
                                            .toList())
                            + ".",
                    "Give each its role under columns. If none changes the answer, add "
                            + table.written(Answer.ignoring(
                                    doubtful.stream().map(Column::reference).toList(), "")));
        }
    }

    /** A total, or a count for words and dates. A total of one cell would be one member's own figure. */
    public static String contents(Table table, Column column) {
        List<Row> filled =
                table.rows().stream().filter(row -> !column.text(row).isEmpty()).toList();
        List<BigDecimal> numbers =
                filled.stream().flatMap(row -> column.roughly(row).stream()).toList();
        return numbers.size() > 1 && 2 * numbers.size() > filled.size()
                ? "which totals "
                        + String.format(Locale.ROOT, "%,.2f", numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                : "filled in " + Decimals.grouped(filled.size()) + (filled.size() == 1 ? " row" : " rows");
    }
}
