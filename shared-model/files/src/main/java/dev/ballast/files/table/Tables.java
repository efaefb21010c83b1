package dev.ballast.files.table;

import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The one way in for every tabular file: text, workbooks, and the Society of Actuaries' two formats. */
public final class Tables {
    private Tables() {}

    /**
     * Every table in a file, however it was saved. There is at least one.
     *
     * @param mark needed only where the file leaves it in doubt
     */
    public static List<Table> read(String file, byte[] content, Optional<DecimalMark> mark) {
        List<Table> tables = Xtbml.isXml(content)
                ? Xtbml.read(file, content)
                : Sheet.allIn(file, content).stream()
                        .flatMap(sheet -> in(file, sheet, mark).stream())
                        .toList();
        if (tables.isEmpty()) {
            throw Place.of(file).refuse("There are no rows of data.", "Check that this is the right file.");
        }
        return tables;
    }

    public static boolean isXml(byte[] content) {
        return Xtbml.isXml(content);
    }

    private static List<Table> in(String file, Sheet sheet, Optional<DecimalMark> mark) {
        Table.Origin origin = new Table.Origin(
                sheet.name().isEmpty() ? file : file + ", sheet " + Wording.quote(sheet.name()),
                sheet.separator(),
                mark);
        List<Table> exported = SoaExport.read(origin, sheet);
        if (!exported.isEmpty()) {
            return exported;
        }
        List<Layout> layouts = Blocks.in(sheet.rows());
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
