package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.economy.History;
import dev.ballast.files.Problems;
import dev.ballast.files.scenarios.HistoryKind.Form;
import dev.ballast.files.scenarios.HistoryKinds.Figures;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Turns a history's figures into nominal returns for whole calendar years, and yields at their ends. */
record WholeYears(List<Figures> columns, Periods periods) {
    NavigableMap<Integer, Double> of(Figures figures) {
        Form form = figures.kind().form();
        NavigableMap<Integer, Double> years;
        if (figures.source().isYield()) {
            years = byYear(figures, figures.values(), (earlier, later) -> later);
        } else if (form == Form.YEAR_ON_YEAR) {
            years = byYear(figures, changes(figures), (earlier, later) -> later);
        } else {
            years = byYear(figures, changes(figures), WholeYears::compounded);
        }
        if (figures.kind().real()) {
            NavigableMap<Integer, Double> inflation =
                    of(withRole(History.INFLATION).orElseThrow());
            years.keySet().retainAll(inflation.keySet());
            years.replaceAll((year, real) -> compounded(real, requireNonNull(inflation.get(year))));
        }
        return years;
    }

    private NavigableMap<LocalDate, Double> changes(Figures figures) {
        Form form = figures.kind().form();
        Map<LocalDate, Double> cash =
                form == Form.EXCESS_RETURN ? changes(withRole(HistoryWords.CASH).orElseThrow()) : Map.of();
        NavigableMap<LocalDate, Double> changes = new TreeMap<>();
        Problems.readAll(List.copyOf(figures.values().entrySet()), entry -> {
            Column column = figures.source().column();
            Row row = requireNonNull(periods.rows().get(entry.getKey()));
            if (form.isLevel() && entry.getValue() <= 0) {
                throw column.place(row)
                        .refuse(
                                column.text(row) + " is not the level of an index.",
                                "Correct it, or change the column's kind.");
            }
            change(figures, entry.getKey(), entry.getValue(), cash).ifPresent(change -> {
                if (!(change > -1)) {
                    throw column.place(row)
                            .refuse(
                                    column.text(row) + " is a loss of everything, or more.",
                                    "Correct it. If the column is in per cent, set unit to percent.");
                }
                changes.put(entry.getKey(), change);
            });
            return row;
        });
        return changes;
    }

    /**
     * The change over one of a year's {@code n} rows. With price {@code P} and a year's dividend {@code D}, it is
     * {@code (P(t) + D(t) / n) / P(t - 1) - 1}. A yearly rate {@code y} earns {@code (1 + y)^(1 / n) - 1}.
     */
    private Optional<Double> change(Figures figures, LocalDate period, double value, Map<LocalDate, Double> cash) {
        double n = timesAYear(figures, period);
        return switch (figures.kind().form()) {
            case RETURN, YEAR_ON_YEAR, PAID -> Optional.of(value);
            case LOG_RETURN -> Optional.of(Math.expm1(value));
            case GROWTH_FACTOR -> Optional.of(value - 1);
            case ANNUALISED, YIELD -> Optional.of(n == 1 ? value : Math.pow(1 + value, 1.0 / n) - 1);
            case ANNUALISED_SIMPLE -> Optional.of(value / n);
            case EXCESS_RETURN -> Optional.ofNullable(cash.get(period)).map(interest -> value + interest);
            case INDEX -> levelBefore(figures, period).map(before -> value / before - 1);
            case PRICE_INDEX ->
                levelBefore(figures, period)
                        .flatMap(before -> dividend(period, value).map(paid -> (value + paid) / before - 1));
            case PRICE_RETURN -> dividend(period, 1 + value).map(paid -> value + paid);
        };
    }

    /** Among days and weeks, a yearly rate runs for the days since the figure before, weekends included. */
    private double timesAYear(Figures figures, LocalDate period) {
        LocalDate before = figures.values().lowerKey(period);
        return periods.isByDay() && before != null
                ? (double) period.lengthOfYear() / ChronoUnit.DAYS.between(before, period)
                : periods.perYear();
    }

    private Optional<Double> levelBefore(Figures figures, LocalDate period) {
        return Optional.ofNullable(figures.values().lowerEntry(period))
                .filter(before -> periods.isByDay()
                        || (periods.perYear() == 1
                                ? before.getKey().getYear() == period.getYear() - 1
                                : YearMonth.from(before.getKey())
                                        .plusMonths(12 / periods.perYear())
                                        .equals(YearMonth.from(period))))
                .map(Map.Entry::getValue);
    }

    private Optional<Double> dividend(LocalDate period, double price) {
        Optional<Figures> yields = withRole(HistoryWords.DIVIDEND_YIELD);
        Figures income = yields.or(() -> withRole(HistoryWords.DIVIDENDS)).orElseThrow();
        return Optional.ofNullable(income.values().get(period))
                .map(figure -> (yields.isPresent() ? figure * price : figure)
                        / (income.kind().form() == Form.PAID ? 1 : timesAYear(income, period)));
    }

    private NavigableMap<Integer, Double> byYear(
            Figures figures, NavigableMap<LocalDate, Double> values, BinaryOperator<Double> join) {
        NavigableSet<LocalDate> dates = figures.values().navigableKeySet();
        Spacing spacing = Spacing.of(dates);
        NavigableMap<Integer, Double> years = new TreeMap<>();
        values.entrySet().stream()
                .collect(groupingBy(entry -> entry.getKey().getYear()))
                .forEach((year, parts) -> {
                    boolean whole = periods.isByDay()
                            ? spacing.covers(dates, year)
                                    && parts.size()
                                            == dates.subSet(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1))
                                                    .size()
                            : parts.size() == periods.perYear();
                    if (whole) {
                        years.put(
                                year,
                                parts.stream()
                                        .map(Map.Entry::getValue)
                                        .reduce(join)
                                        .orElseThrow());
                    }
                });
        return years;
    }

    private Optional<Figures> withRole(String role) {
        return columns.stream()
                .filter(figures -> figures.source().role().equals(role))
                .findFirst();
    }

    private static double compounded(double first, double second) {
        return first + second + first * second;
    }
}
