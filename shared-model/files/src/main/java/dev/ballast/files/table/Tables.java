package dev.ballast.files.table;

import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import java.util.List;
import java.util.stream.IntStream;

/** The one way in for every tabular file: text, workbooks, and the Society of Actuaries' two formats. */
public final class Tables {
    public static final int MOST_HEADING_ROWS = 10;

    private static final int LONGEST_NOTES = 200, MOST_FACTS = 4;

    private Tables() {}

    /** Every table in a file, however it was saved, less any that are to be ignored. There is at least one. */
    public static List<Table> read(String file, byte[] content, TableOptions options) {
        List<Sheet> sheets = Xtbml.isXml(content) ? List.of() : Sheet.allIn(file, content);
        List<String> notes = notesIn(sheets, options);
        List<Table> tables = Xtbml.isXml(content)
                ? Xtbml.read(file, content, options)
                : sheets.stream()
                        .flatMap(sheet -> in(file, sheet, options, notes).stream())
                        .toList();
        if (tables.isEmpty()) {
            throw Place.of(file)
                    .refuse(
                            "There are no rows of data.",
                            options.range().isPresent() ? "Check the range." : "Check that this is the right file.");
        }
        Problems.readAll(
                List.copyOf(options.columns().values()), reference -> requireColumn(file, tables, reference, true));
        Problems.readAll(
                options.ignore(),
                reference -> tables.stream().anyMatch(table -> isNamed(table, reference))
                                || sheets.stream()
                                        .anyMatch(sheet -> sheet.name().equalsIgnoreCase(reference))
                        ? reference
                        : requireColumn(file, tables, reference, false));
        List<Table> kept = tables.stream()
                .filter(table -> options.ignore().stream().noneMatch(reference -> isNamed(table, reference)))
                .toList();
        if (kept.isEmpty()) {
            throw Place.of(file).refuse("Every table in the file is ignored.", "Take one out of ignore.");
        }
        return kept;
    }

    /** The lines of each sheet that is not ignored and holds only prose, a few labelled facts or numbered notes. */
    private static List<String> notesIn(List<Sheet> sheets, TableOptions options) {
        return sheets.stream()
                .filter(sheet -> sheets.size() > 1
                        && sheet.rows().size() <= LONGEST_NOTES
                        && options.ignore().stream().noneMatch(sheet.name()::equalsIgnoreCase))
                .filter(Tables::holdsNoTable)
                .flatMap(sheet -> sheet.rows().stream().filter(row -> row.filled() > 0))
                .map(row -> String.join(" ", row.cells()).strip())
                .toList();
    }

    private static boolean holdsNoTable(Sheet sheet) {
        List<Row> figures = sheet.rows().stream()
                .filter(row -> Layout.isData(row) && !isNumberedNote(row))
                .toList();
        return figures.size() <= MOST_FACTS
                && figures.stream()
                        .allMatch(row -> row.filled() == 2 && !Layout.isData(row.between(0, row.reach() - 1)));
    }

    private static boolean isNumberedNote(Row row) {
        return row.filled() == 2
                && row.cell(row.reach() - 1).contains(" ")
                && !Layout.isData(row.between(row.reach() - 1, row.reach()));
    }

    /** By its own name, or its sheet's. */
    private static boolean isNamed(Table table, String reference) {
        return !table.caption().name().isEmpty()
                && (table.caption().name().equalsIgnoreCase(reference)
                        || table.file().endsWith(", sheet " + Wording.quote(reference)));
    }

    /** A name that fits nothing is a slip, and would leave the column to be read in the way that the user meant to prevent. */
    private static String requireColumn(String file, List<Table> tables, String reference, boolean justOne) {
        long most = tables.stream()
                .mapToLong(table -> table.countOf(reference) > 0
                        ? table.countOf(reference)
                        : Math.max(
                                SeriesLayout.byPeriod(table).countOf(reference),
                                Sections.asColumn(table).countOf(reference)))
                .max()
                .orElse(0);
        if (most == 0 || (justOne && most > 1)) {
            throw Place.of(file)
                    .refuse(
                            (most == 0 ? "There is no column " : "More than one column is called ")
                                    + Wording.quote(reference) + ".",
                            "Choose by name or number from: " + tables.get(0).listing() + ".");
        }
        return reference;
    }

    public static boolean isXml(byte[] content) {
        return Xtbml.isXml(content);
    }

    private static List<Table> in(String file, Sheet sheet, TableOptions options, List<String> notes) {
        Table.Origin origin = new Table.Origin(
                sheet.name().isEmpty() ? file : file + ", sheet " + Wording.quote(sheet.name()),
                sheet.separator(),
                options,
                notes);
        List<Table> exported = SoaExport.read(origin, sheet);
        if (!exported.isEmpty()) {
            return exported;
        }
        List<Layout> layouts = Blocks.in(sheet, options);
        return IntStream.range(0, layouts.size())
                .mapToObj(i -> {
                    List<String> titles = layouts.get(i).titles().stream()
                            .map(row -> sheet.separator() == ' ' ? String.join(" ", row.cells()) : row.firstFilled())
                            .toList();
                    Caption caption = new Caption(sheet.name(), String.join(" ", titles));
                    String ownName = titles.isEmpty() ? "table " + (i + 1) : titles.get(titles.size() - 1);
                    return new Table(origin, layouts.size() == 1 ? caption : caption.and(ownName), layouts.get(i))
                            .aligned();
                })
                .toList();
    }
}
