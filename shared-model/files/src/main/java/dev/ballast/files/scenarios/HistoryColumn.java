package dev.ballast.files.scenarios;

import dev.ballast.domain.economy.History;
import dev.ballast.files.Problems;
import dev.ballast.files.scenarios.HistoryWords.Sign;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of a history, with the role that it plays.
 *
 * @param role inflation, a yield's name, dividends, or an asset's name
 * @param cells the rows in which it has a figure, oldest first
 */
record HistoryColumn(Column column, String role, HistoryWords words, NavigableMap<LocalDate, Row> cells) {
    private static final Pattern MISSING = Pattern.compile("(?i)|\\.+|#?n/?a|nan|null|-99\\.99|-999(\\.0+)?");

    /** No run of returns in per cent is both steady and as high as this. */
    private static final double SURELY_A_LEVEL = 50;

    /** It has the user's role, or the usual one for its heading, or else its own name. */
    static HistoryColumn of(Column column, Periods periods) {
        NavigableMap<LocalDate, Row> cells = new TreeMap<>(periods.rows());
        cells.values().removeIf(row -> MISSING.matcher(column.text(row)).matches());
        return new HistoryColumn(
                column,
                column.hasRole() ? snakeCase(column.name()) : usualRole(column).orElse(snakeCase(column.name())),
                new HistoryWords(column.heading().text()),
                cells);
    }

    static Optional<String> usualRole(Column column) {
        String own = snakeCase(column.heading().name());
        HistoryWords whole = new HistoryWords(column.heading().text());
        if (History.LEVELS.contains(own)) {
            return Optional.of(own);
        }
        return whole.role()
                .or(() -> new HistoryWords(column.heading().name() + (whole.isYield() ? " rate" : "")).role());
    }

    static String snakeCase(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)", "").strip().replaceAll("[^\\p{L}\\p{N}]+", "_");
    }

    HistoryColumn as(String other) {
        return new HistoryColumn(column, other, words, cells);
    }

    /** Its heading, as a study would write an asset's name. */
    String ownName() {
        return snakeCase(column.heading().name());
    }

    /** What the user has said of it, by role or by heading. */
    <T> Optional<T> in(Map<String, T> byName) {
        return byName.entrySet().stream()
                .filter(entry -> isCalled(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    boolean isCalled(String name) {
        return snakeCase(name).equals(role) || snakeCase(name).equals(ownName());
    }

    boolean isYield() {
        return History.LEVELS.contains(role) || role.equals(HistoryWords.DIVIDEND_YIELD);
    }

    boolean isIncome() {
        return role.equals(HistoryWords.DIVIDENDS) || role.equals(HistoryWords.DIVIDEND_YIELD);
    }

    boolean isAsset() {
        return History.isAsset(role) && !isIncome();
    }

    /** Inflation, wages and cash, whose yearly changes are small and alike from year to year. */
    boolean isSteady() {
        return !isAsset() || role.equals(HistoryWords.CASH);
    }

    boolean hasPerCentSigns() {
        return cells.values().stream().allMatch(column::isPerCent);
    }

    NavigableMap<LocalDate, Double> read(ToDoubleFunction<Row> cell) {
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        Problems.readAll(List.copyOf(cells.entrySet()), entry -> {
            values.put(entry.getKey(), cell.applyAsDouble(entry.getValue()));
            return entry;
        });
        return values;
    }

    /** As levels or amounts. Zeros after an unbroken run of them stand for figures that are not yet known. */
    NavigableMap<LocalDate, Double> levels() {
        NavigableMap<LocalDate, Double> all = read(column::number), known = new TreeMap<>(all);
        while (!known.isEmpty() && known.lastEntry().getValue() == 0) {
            known.pollLastEntry();
        }
        return known.isEmpty() || known.containsValue(0.0) ? all : known;
    }

    DoubleSummaryStatistics written() {
        return read(column::number).values().stream()
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    /** Levels are positive, and never lose most of their value in one row. Consumer prices barely fall at all. */
    boolean looksLikeLevels() {
        double[] levels =
                levels().values().stream().mapToDouble(Double::doubleValue).toArray();
        double leastRatio = isSteady() ? 0.75 : 0.3;
        DoubleSummaryStatistics all = Arrays.stream(levels).summaryStatistics();
        boolean high = all.getMax() > SURELY_A_LEVEL;
        boolean named = words.says(Sign.LEVEL)
                && !words.says(Sign.PER_CENT)
                && !words.isYield()
                && all.getAverage() > 0.5
                && (all.getMax() > 2 || levels[0] == 1 || persistence() > 0.8);
        return !hasPerCentSigns()
                && all.getMin() > 0
                && (high || named)
                && IntStream.range(1, levels.length).allMatch(i -> levels[i] > leastRatio * levels[i - 1]);
    }

    /** The correlation of each figure with the one before, or 0 if they do not vary. */
    double persistence() {
        double mean = written().getAverage();
        double[] gaps = read(column::number).values().stream()
                .mapToDouble(value -> value - mean)
                .toArray();
        double squares = Arrays.stream(gaps).map(gap -> gap * gap).sum();
        return squares < 1e-18
                ? 0
                : IntStream.range(1, gaps.length)
                                .mapToDouble(i -> gaps[i] * gaps[i - 1])
                                .sum()
                        / squares;
    }
}
