package dev.ballast.standalone.cli;

import dev.ballast.files.FileSource;
import dev.ballast.files.Place;
import dev.ballast.files.table.CellRange;
import dev.ballast.files.table.DecimalMark;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import dev.ballast.files.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a command can be told about the table that it reads: the keys that a study has beside a file's name. */
final class TableArguments {
    @Option(names = "--sheet", paramLabel = "WORDS", description = "The sheet, in a workbook that has several.")
    private String sheet = "";

    @Option(
            names = "--range",
            paramLabel = "CELLS",
            description = "Where the table is, with its headings, such as B5:L108.")
    private @Nullable String range;

    @Option(names = "--heading-rows", paramLabel = "N", description = "How many rows the headings take, or 0 for none.")
    private @Nullable Integer headingRows;

    @Option(
            names = "--column",
            paramLabel = "ROLE=COLUMN",
            description = "A column's role, such as age=Alter. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--ignore",
            paramLabel = "NAME",
            description = "A column or a sheet that changes nothing. May be repeated.")
    private List<String> ignore = new ArrayList<>();

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "Where no number settles it: point or comma.")
    private @Nullable DecimalMark decimalMark;

    /** Words that choose among the file's tables, to go with any that the command has itself. */
    String sheet() {
        return sheet;
    }

    TableOptions options() {
        if (headingRows != null && (headingRows < 0 || headingRows > Tables.MOST_HEADING_ROWS)) {
            throw Place.of("--heading-rows")
                    .refuse(headingRows + " is out of range.", "Give from 0 to " + Tables.MOST_HEADING_ROWS + ".");
        }
        return new TableOptions(
                Optional.ofNullable(decimalMark),
                Optional.ofNullable(range).map(cells -> Place.of("--range").build(() -> CellRange.parse(cells))),
                Optional.ofNullable(headingRows),
                columns,
                ignore,
                true);
    }

    void addTo(OptionKeys keys) {
        keys.put("sheet", sheet.isEmpty() ? null : sheet)
                .put("range", range)
                .put("heading_rows", headingRows == null ? null : headingRows.toString())
                .put("decimal_mark", decimalMark == null ? null : decimalMark.name());
        if (!columns.isEmpty()) {
            OptionKeys roles = new OptionKeys("--column");
            columns.forEach((role, column) -> roles.put(role, "--column", column));
            keys.with("columns", roles.node());
        }
        if (!ignore.isEmpty()) {
            Place option = Place.of("--ignore");
            keys.with(
                    "ignore",
                    new Node.Sequence(
                            option,
                            ignore.stream()
                                    .<Node>map(name -> new Node.Scalar(option, name))
                                    .toList()));
        }
    }

    List<Table> read(String file) {
        return Tables.read(file, FileSource.named(file), options());
    }
}
