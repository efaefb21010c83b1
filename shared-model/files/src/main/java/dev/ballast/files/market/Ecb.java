package dev.ballast.files.market;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The European Central Bank's yield curve series: per cent, continuously compounded, each named by its key. */
final class Ecb {
    private static final Pattern KEY = Pattern.compile("YC\\.[\\w.]+\\.(SR|IF|PY)_(\\w+)");

    private Ecb() {}

    /** The data portal gives a column for each series, and the web service a row for each observation. */
    static List<Quotes> read(Cells cells) {
        Optional<Row> byObservation = cells.heading(
                row -> row.cell(0).equals("KEY") && row.cells().containsAll(List.of("TIME_PERIOD", "OBS_VALUE")));
        if (byObservation.isPresent()) {
            int dates = byObservation.get().cells().indexOf("TIME_PERIOD"),
                    values = byObservation.get().cells().indexOf("OBS_VALUE");
            Map<String, List<Row>> byKey = cells.rows().stream()
                    .filter(row -> KEY.matcher(row.cell(0)).find())
                    .collect(groupingBy(
                            row -> row.cell(0),
                            LinkedHashMap::new,
                            Collectors.mapping(
                                    row -> new Row(row.line(), List.of(row.cell(dates), row.cell(values))),
                                    Collectors.toList())));
            return byKey.entrySet().stream()
                    .flatMap(series -> series(
                            new Cells(cells.file(), new Sheet("", ',', series.getValue()), cells.statedOrder()),
                            series.getKey(),
                            1)
                            .stream())
                    .toList();
        }
        return cells.heading(row -> row.cells().stream().skip(1).anyMatch(KEY.asPredicate())).stream()
                .flatMap(row -> IntStream.range(1, row.reach())
                        .boxed()
                        .flatMap(column -> series(cells, row.cell(column), column).stream()))
                .toList();
    }

    private static Optional<Quotes> series(Cells cells, String heading, int column) {
        return KEY.matcher(heading)
                .results()
                .findFirst()
                .flatMap(key -> Tenor.years(key.group(2))
                        .map(term -> Quotes.curve(
                                key.group(),
                                "EUR",
                                key.group(1).equals("SR") ? Snapshot.NOMINAL : "",
                                Compounding.CONTINUOUS,
                                cells.byDate(Map.of(column, term), 2, Optional.empty()))));
    }
}
