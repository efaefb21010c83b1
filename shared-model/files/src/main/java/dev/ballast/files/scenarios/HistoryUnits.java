package dev.ballast.files.scenarios;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.ballast.files.Place;
import dev.ballast.files.scenarios.HistoryWords.Sign;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/** Whether each column of rates in a history is in decimals or in per cent. */
final class HistoryUnits {
    /** Nothing has returned or yielded this much on average. */
    private static final double MOST_MEAN = 0.5;

    private static final double MOST_YIELD_IN_PER_CENT = 25;

    private final Table table;
    private final List<HistoryColumn> rates;
    private final int perYear;
    private final HistoryOptions options;
    private final boolean titledPerCent;

    /** A title's "per cent" counts only if some figures bear it out, since a workbook stores 5% as 0.05. */
    HistoryUnits(
            Table table, List<HistoryColumn> rates, int perYear, HistoryOptions options, boolean titleSaysPerCent) {
        this.table = table;
        this.rates = rates;
        this.perYear = perYear;
        this.options = options;
        titledPerCent = titleSaysPerCent && rates.stream().anyMatch(column -> !column.isYield() && isLarge(column));
    }

    NavigableMap<LocalDate, Double> decimals(HistoryColumn column) {
        Optional<RateUnit> unit = unitOf(column);
        return column.read(row -> RateUnit.read(column.column(), row, unit, Double.POSITIVE_INFINITY));
    }

    boolean areSettled() {
        return rates.stream().noneMatch(this::isInDoubt);
    }

    private boolean isInDoubt(HistoryColumn column) {
        return !column.hasPerCentSigns() && unitOf(column).isEmpty() && isLarge(column);
    }

    /** Asks about all the columns at once. */
    void requireSettled() {
        List<HistoryColumn> large = rates.stream().filter(this::isInDoubt).toList();
        if (large.isEmpty()) {
            return;
        }
        List<Answer> answers = new ArrayList<>();
        answers.add(Answer.of("unit", "percent", "if every column of rates is in per cent"));
        if (rates.stream()
                .anyMatch(column -> !large.contains(column)
                        && !column.hasPerCentSigns()
                        && unitOf(column).isEmpty())) {
            answers.add(Answer.mapping("units", byRole(large, "percent"), "if the other columns are decimals"));
        }
        boolean positive = large.stream().allMatch(column -> column.written().getMin() > 0 && !column.isYield());
        boolean nearOne =
                positive && large.stream().allMatch(column -> column.written().getMax() < 3);
        if (nearOne) {
            answers.add(Answer.mapping("kinds", byRole(large, "growth_factor"), "if 1.05 is a rise of 5%"));
        }
        if (positive) {
            answers.add(Answer.mapping(
                    "kinds", byRole(large, "index"), "if they are index levels, with any income reinvested"));
        }
        answers.add(
                large.stream().allMatch(HistoryColumn::isYield)
                        ? Answer.mapping("units", byRole(large, "basis_points"), "if 100 is 1%")
                        : Answer.of("unit", "decimal", "if 1 is 100%"));
        throw table.ask(
                placeOf(table, large),
                nearOne
                        ? "These look like growth factors, index levels or percentages."
                        : "These look like percentages, and would be read as decimals.",
                answers);
    }

    static Map<String, String> byRole(List<HistoryColumn> columns, String value) {
        return columns.stream()
                .collect(toMap(HistoryColumn::role, column -> value, (first, second) -> first, LinkedHashMap::new));
    }

    static Place placeOf(Table table, List<HistoryColumn> columns) {
        return new Place(
                table.file(),
                table.headerPlace().line(),
                columns.stream().map(column -> column.column().label()).collect(joining(", ")));
    }

    private Optional<RateUnit> unitOf(HistoryColumn column) {
        return column.in(options.units())
                .or(options::unit)
                .or(() -> RateUnit.headed(column.column()))
                .or(() -> {
                    double mean = column.written().getAverage();
                    boolean perCent = titledPerCent
                            || (column.words().says(Sign.PER_CENT)
                                    && (isLarge(column)
                                            || rates.stream().anyMatch(other -> !other.isYield() && isLarge(other))))
                            || ((column.isYield() || column.words().says(Sign.YIELD))
                                    && mean > MOST_MEAN
                                    && mean < MOST_YIELD_IN_PER_CENT);
                    return perCent ? Optional.of(RateUnit.PERCENT) : Optional.empty();
                });
    }

    /** Few assets have trebled in a year, doubled in a quarter or gained half in a month. */
    private boolean isLarge(HistoryColumn column) {
        DoubleSummaryStatistics written = column.written();
        double most =
                column.isYield() || perYear >= 12 || (perYear > 1 && column.isSteady()) ? 0.5 : perYear > 1 ? 1 : 2;
        return !column.hasPerCentSigns()
                && (Math.max(written.getMax(), -written.getMin()) > most || written.getAverage() > MOST_MEAN);
    }
}
