package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.path.Series;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.scenarios.HistoryWords.Sign;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.UnusedColumns;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Accounts for whatever a long table of scenarios has beyond yearly, nominal, equally likely paths. */
final class ScenarioSigns {
    static final String UNUSED_SERIES = "unused_series";

    private static final Pattern WEIGHT = Pattern.compile("(?i)weight|prob|likelihood");
    private static final Pattern WITHIN_A_YEAR = Pattern.compile("(?i)\\b(month|quarter|week)s?\\b");
    private static final Pattern KNOWN_LEVEL = Pattern.compile(
            "prices|wages|(long|real|cash)_yield|credit_spread|deflator|turbulence|.*_factor|.*_spot_\\d+|state_\\d+|mortality_.*");
    private static final Map<Series, Pattern> OTHER_NAMES = Map.of(
            Series.PRICES, Pattern.compile("((price_)?inflation|cpi|rpi|prices?)(_(rate|index|growth))?"),
            Series.WAGES, Pattern.compile("(wages?|salary)(_(inflation|index|growth))?"));

    private ScenarioSigns() {}

    static void check(Table table, ScenarioColumns columns, Notes notes) {
        TableSigns.requireRolesAmong(table, ScenarioCsv.HEADER);
        Optional<String> contrary = columns.values().stream()
                .flatMap(values -> TableSigns.find(table, values, ScenarioSigns::isContrary).stream())
                .findFirst()
                .or(() -> Optional.of(columns.year().heading().text()).filter(WITHIN_A_YEAR.asPredicate()));
        if (contrary.isPresent()) {
            throw table.headerPlace()
                    .refuse(
                            "The file says " + Wording.quote(contrary.get())
                                    + ", and scenarios are read as yearly, nominal and not logarithms.",
                            "Convert them if they are not, and take those words out. A title can be left out with range.");
        }
        List<Column> unused = TableSigns.unexplained(table, columns.all());
        for (Column column : unused) {
            if (isWeight(column) && !TableSigns.isConstant(table, column)) {
                throw table.ask(
                        column.place(),
                        "Scenarios are taken to be equally likely, and these look like unequal weights. If they are, draw an equally likely set from them.",
                        List.of(Answer.ignoring(List.of(column.reference()), "if they are not")));
            }
        }
        UnusedColumns.warn(
                table, unused.stream().filter(column -> !isWeight(column)).toList(), notes);
        checkSeries(
                columns.series().map(Column::place).orElseGet(table::headerPlace),
                table.rows().stream()
                        .flatMap(row -> columns.values().stream().map(values -> columns.nameOf(values, row)))
                        .distinct()
                        .toList(),
                notes);
    }

    static boolean isWeight(Column column) {
        return WEIGHT.matcher(column.name()).find();
    }

    /** Whether an economy or a study has any use for a series. */
    static boolean isUsed(Series series) {
        return series.kind() == Series.Kind.FLOW
                || KNOWN_LEVEL.matcher(series.name()).matches();
    }

    private static boolean isContrary(String text) {
        HistoryWords words = new HistoryWords(text.replaceAll("(?i)real[- _](world|yields?)", ""));
        return words.says(Sign.LOG)
                || (words.says(Sign.REAL) && !words.says(Sign.NOMINAL))
                || AmountSigns.frequency(text)
                        .filter(period -> period != PaidEvery.YEARLY)
                        .isPresent();
    }

    private static void checkSeries(Place place, List<String> names, Notes notes) {
        for (Series index : List.of(Series.PRICES, Series.WAGES)) {
            names.stream()
                    .filter(name -> !names.contains(index.name())
                            && requireNonNull(OTHER_NAMES.get(index))
                                    .matcher(name)
                                    .matches())
                    .findFirst()
                    .ifPresent(name -> {
                        throw place.refuse(
                                "The series " + Wording.quote(name) + " would not be taken for " + index.name() + ".",
                                "Give it as an index, such as 1 in year 0 and 1.03 in year 1, and call it "
                                        + index.name() + ".");
                    });
        }
        List<String> unused = names.stream()
                .filter(name -> !isUsed(Series.named(name)))
                .map(Wording::quote)
                .toList();
        if (!unused.isEmpty()) {
            notes.warn(
                    UNUSED_SERIES,
                    place,
                    "Not understood, and so not used: " + String.join(", ", unused) + ".",
                    "An asset's series is ASSET_growth, and is what 1 grows to over a year.");
        }
    }
}
