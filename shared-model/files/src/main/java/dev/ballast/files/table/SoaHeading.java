package dev.ballast.files.table;

import dev.ballast.files.Place;
import dev.ballast.files.sheet.Row;
import java.util.ArrayList;
import java.util.List;

/** What the Society of Actuaries says about a table, in XTbML and in its spreadsheet export alike. */
record SoaHeading(String name, String identity, String contentType, List<String> axes, String scalingFactor) {
    /** @param keys the second axis's values, or none for a table with one axis */
    Table table(Table.Origin origin, int number, int tables, int line, List<String> keys, List<Row> rows) {
        if (!scalingFactor.matches("0?") || axes.size() > 2) {
            throw new Place(origin.file(), line, "")
                    .refuse(
                            "This table has a scaling factor or a third axis, and Ballast reads neither.",
                            "Save its rates as a plain table of ages and decimals.");
        }
        List<String> header = new ArrayList<>(List.of(axes.isEmpty() ? "Age" : axes.get(0)));
        header.addAll(axes.size() < 2 ? List.of("rate") : keys);
        Caption caption = new Caption(
                name,
                contentType + ", by " + String.join(" and ", axes) + ", " + Table.SOA_IDENTITY + identity + ".",
                name,
                contentType);
        return new Table(
                origin,
                tables == 1 ? caption : caption.and("table " + number),
                new Layout(List.of(), new Row(line, header), rows, List.of()));
    }
}
