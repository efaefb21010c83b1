package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.ImportedScenarios;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.scenarios.HistoryFile;
import dev.ballast.files.scenarios.HistoryKind;
import dev.ballast.files.scenarios.HistoryOptions;
import dev.ballast.files.scenarios.ScenarioFiles;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The economies whose scenarios come from a file: {@code model: history} and {@code model: imported}. */
record RecordedEconomyFormat(StudyContext context) {
    private static final int USUAL_BLOCK = 5;
    private static final Shape<Integer> YEAR = NumberShapes.whole(1600, 2200);

    private static final Key<Map<String, HistoryKind>> KINDS = Key.optional(
                    "kinds",
                    Shapes.choice(HistoryKind.byKey()).byName(),
                    "By role, what a column holds, where the file does not say or is wrong.")
            .orElse(Map.of());
    private static final Key<Map<String, RateUnit>> UNITS = Key.optional(
                    "units",
                    Shapes.choice(RateUnit.class).byName(),
                    "By role, the unit of any column that differs from the rest.")
            .orElse(Map.of());
    private static final Key<Boolean> BOOTSTRAP = Key.optional(
                    "method",
                    Shapes.choice(Map.of("bootstrap", true, "replay", false)),
                    "Random blocks of years, or the years in order.")
            .orElse(true);
    private static final Key<Integer> BLOCK = Key.optional(
                    "block_years", NumberShapes.whole(1, Limits.YEARS), "The length of a bootstrap's blocks.")
            .orElse(USUAL_BLOCK);
    private static final Key<Integer> FROM = Key.optional("from", YEAR, "The first year to use."),
            TO = Key.optional("to", YEAR, "The last year to use.");
    private static final Key<Double> REAL_WAGES = Key.optional(
                    "real_wage_growth", NumberShapes.RATE, "Used if the file has no wages.")
            .orElse(0.0);
    private static final Key<Double> INFLATION =
            Key.optional(History.INFLATION, NumberShapes.RATE, "Used if the file has no prices.");
    private static final Key<Double> LONG_YIELD =
            Key.optional(History.LONG_YIELD, NumberShapes.RATE, "Used if the file has no yields.");

    Shape<History> history() {
        return context.files()
                .tables(
                        List.of(
                                RatesFormat.UNIT,
                                UNITS,
                                KINDS,
                                RatesFileFormat.WHERE,
                                BOOTSTRAP,
                                BLOCK,
                                FROM,
                                TO,
                                REAL_WAGES),
                        (named, fields) -> {
                            History whole = HistoryFile.read(
                                            named.file(),
                                            named.tables(),
                                            named.wanted(),
                                            new HistoryOptions(
                                                    fields.find(RatesFormat.UNIT),
                                                    fields.get(UNITS),
                                                    fields.get(KINDS),
                                                    fields.get(RatesFileFormat.WHERE)),
                                            context.files().notes())
                                    .byRoleAndHeading();
                            int first = whole.firstYear() + whole.lostYears(), last = first + whole.length() - 1;
                            int from = fields.find(FROM).orElse(first),
                                    to = fields.find(TO).orElse(last);
                            Require.that(
                                    first <= from && from < to && to <= last,
                                    "The history runs from %s to %s.",
                                    "Keep from and to within that, and in order.",
                                    first,
                                    last);
                            History history = new History(
                                    from - whole.lostYears(),
                                    whole.columns().entrySet().stream()
                                            .collect(toMap(
                                                    Map.Entry::getKey,
                                                    column -> column.getValue()
                                                            .subList(from - first, to + 1 - whole.firstYear()))),
                                    fields.get(BOOTSTRAP) ? fields.get(BLOCK) : 0,
                                    fields.get(REAL_WAGES));
                            context.simulation()
                                    .filter(unused -> !fields.get(BOOTSTRAP))
                                    .ifPresent(simulation -> {
                                        int windows = Math.max(0, history.length() - simulation.years() + 1);
                                        Require.that(
                                                // A study has at least two scenarios, so a history with one run gives
                                                // it twice.
                                                simulation.scenarios() <= (windows == 1 ? 2 : windows),
                                                "From %s to %s there are only %s runs of %s years to replay.",
                                                "Lower simulation.scenarios to that, or to 2 for one run, or use the method bootstrap.",
                                                from,
                                                to,
                                                windows,
                                                simulation.years());
                                    });
                            context.report()
                                    .accept(named.file() + ": The years " + from + " to " + to
                                            + (history.lostYears() == 0
                                                    ? ", with no yields, so discount rates do not move."
                                                    : "."));
                            return history;
                        });
    }

    Shape<ImportedScenarios> imported() {
        Shape<List<Table>> file = StudyFiles.orFileName(context.files()
                .tables(
                        List.of(),
                        (named, fields) -> named.wanted().isEmpty() ? named.tables() : List.of(named.one())));
        Key<List<List<Table>>> files = Key.required(
                "files",
                Shapes.either(node -> node instanceof Node.Mapping, file.map(List::of), file.oneOrMore()),
                "De Nederlandsche Bank's workbook, or a long table of scenario, year, series and value.");
        return Shapes.mapping(List.of(files, INFLATION, REAL_WAGES, LONG_YIELD), fields -> {
            Require.that(
                    context.simulation().isPresent(),
                    "The scenarios are cut to the study's size, which is not known.",
                    "Mend simulation first.");
            List<Table> tables =
                    fields.get(files).stream().flatMap(List::stream).toList();
            Map<String, Double> held = new HashMap<>();
            Stream.of(INFLATION, REAL_WAGES, LONG_YIELD)
                    .forEach(key -> fields.find(key).ifPresent(rate -> held.put(key.name(), rate)));
            return ScenarioFiles.read(
                    tables,
                    context.simulation().orElseThrow(),
                    held,
                    context.files().notes());
        });
    }
}
