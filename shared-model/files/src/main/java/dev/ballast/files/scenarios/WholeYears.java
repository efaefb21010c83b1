package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.economy.History;
import dev.ballast.files.Problems;
import dev.ballast.files.scenarios.HistoryKind.Form;
import dev.ballast.files.scenarios.HistoryKinds.Figures;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Turns a history's figures into nominal returns for whole calendar years, and yields at their ends. */
record WholeYears(List<Figures> columns, Periods periods) {
    NavigableMap<Integer, Double> of(Figures figures) {
        Form form = figures.kind().form();
        NavigableMap<Integer, Double> years;
        if (figures.source().isYield()) {
            years = byYear(figures.values(), (earlier, later) -> later);
        } else if (form == Form.YEAR_ON_YEAR) {
            years = byYear(changes(figures), (earlier, later) -> later);
        } else {
            years = byYear(changes(figures), WholeYears::compounded);
        }
        if (figures.kind().real()) {
            NavigableMap<Integer, Double> inflation =
                    of(withRole(History.INFLATION).orElseThrow());
            years.keySet().retainAll(inflation.keySet());
            years.replaceAll((year, real) -> compounded(real, requireNonNull(inflation.get(year))));
        }
        return years;
    }

    private NavigableMap<YearMonth, Double> changes(Figures figures) {
        Form form = figures.kind().form();
        Map<YearMonth, Double> cash =
                form == Form.EXCESS_RETURN ? changes(withRole(HistoryWords.CASH).orElseThrow()) : Map.of();
        NavigableMap<YearMonth, Double> changes = new TreeMap<>();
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
    private Optional<Double> change(Figures figures, YearMonth period, double value, Map<YearMonth, Double> cash) {
        int n = periods.perYear();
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

    private Optional<Double> levelBefore(Figures figures, YearMonth period) {
        return Optional.ofNullable(figures.values().lowerEntry(period))
                .filter(before -> periods.perYear() == 1
                        ? before.getKey().getYear() == period.getYear() - 1
                        : before.getKey().plusMonths(12 / periods.perYear()).equals(period))
                .map(Map.Entry::getValue);
    }

    private Optional<Double> dividend(YearMonth period, double price) {
        Optional<Figures> yields = withRole(HistoryWords.DIVIDEND_YIELD);
        Figures income = yields.or(() -> withRole(HistoryWords.DIVIDENDS)).orElseThrow();
        return Optional.ofNullable(income.values().get(period))
                .map(figure -> (yields.isPresent() ? figure * price : figure)
                        / (income.kind().form() == Form.PAID ? 1 : periods.perYear()));
    }

    private NavigableMap<Integer, Double> byYear(NavigableMap<YearMonth, Double> values, BinaryOperator<Double> join) {
        NavigableMap<Integer, Double> years = new TreeMap<>();
        values.entrySet().stream()
                .collect(groupingBy(entry -> entry.getKey().getYear()))
                .forEach((year, parts) -> {
                    if (parts.size() == periods.perYear()) {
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
