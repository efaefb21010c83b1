package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.History;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.scenarios.HistoryKinds.Figures;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.SeriesLayout;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Returns, inflation and yields for whole years, from a table of returns or of index levels, or from a workbook that is known. */
public final class HistoryFile {
    public static final String IMPLAUSIBLE = "implausible_history";

    private final String file;
    private final Map<String, NavigableMap<Integer, Double>> columns = new LinkedHashMap<>();
    private final Map<String, String> origins = new HashMap<>(), roleByHeading = new HashMap<>();
    private String source = "Aswath Damodaran's yearly US returns";

    private HistoryFile(String file) {
        this.file = file;
    }

    /** Takes the words that choose among the file's tables, which may be empty. */
    public static HistoryFile read(
            String file, List<Table> tables, String wanted, HistoryOptions options, Notes notes) {
        HistoryFile read = new HistoryFile(file);
        boolean described = !options.kinds().isEmpty()
                || tables.stream().flatMap(table -> table.columns().stream()).anyMatch(Column::hasRole);
        DamodaranWorkbook.read(tables).filter(unused -> !described).ifPresentOrElse(read.columns::putAll, () -> {
            Table table = tables.stream()
                    .filter(each -> wanted.isEmpty() && ShillerWorkbook.recognises(each))
                    .findFirst()
                    .orElseGet(() -> Caption.choose(file, tables, Table::caption, wanted));
            read.add(SeriesLayout.byPeriod(options.applyTo(table)), options, notes);
        });
        read.keepCommonYears();
        read.report(notes);
        return read;
    }

    /** Empty unless the tables are those of a workbook that is known. */
    public static Optional<String> describe(List<Table> tables) {
        return DamodaranWorkbook.read(tables)
                .map(columns -> "It is Aswath Damodaran's history of US returns, which gives "
                        + String.join(", ", columns.keySet()) + ".")
                .or(() -> tables.stream()
                        .filter(ShillerWorkbook::recognises)
                        .findFirst()
                        .map(unused ->
                                "It is Robert Shiller's history of US share prices, dividends and consumer prices."));
    }

    /** Each column once, under its role. */
    public History byRole() {
        return history(Map.of());
    }

    /** An asset is also under its heading, so that a study may hold "bills" or "cash". */
    public History byRoleAndHeading() {
        return history(roleByHeading);
    }

    private History history(Map<String, String> otherNames) {
        Map<String, List<Double>> values = new HashMap<>();
        columns.forEach((role, years) -> values.put(role, List.copyOf(years.values())));
        otherNames.forEach((heading, role) -> values.putIfAbsent(heading, requireNonNull(values.get(role))));
        return new History(years().first(), values, 0, 0);
    }

    private void add(Table table, HistoryOptions options, Notes notes) {
        Periods periods = new Periods(table);
        boolean known = ShillerWorkbook.recognises(table);
        HistoryWords titles = new HistoryWords(known ? "" : String.join(". ", TableSigns.around(table)));
        List<HistoryColumn> chosen = known
                ? ShillerWorkbook.columns(table, periods, notes)
                : new HistoryRoles(table, options).choose(periods, notes);
        List<Figures> figures = new HistoryKinds(table, chosen, periods.perYear(), options, titles).read();
        WholeYears whole = new WholeYears(figures, periods);
        source = periods.frequency() + " rows" + (periods.perYear() > 1 ? ", made into whole years" : "");
        Problems.readAll(
                figures.stream().filter(each -> !each.source().isIncome()).toList(), each -> {
                    HistoryColumn column = each.source();
                    columns.put(column.role(), whole.of(each));
                    origins.put(
                            column.role(),
                            " (" + Wording.quote(column.column().heading().name()) + ", "
                                    + each.kind().words() + ")");
                    if (column.isAsset() && !column.column().hasRole() && History.isAsset(column.ownName()) && !known) {
                        roleByHeading.put(column.ownName(), column.role());
                    }
                    return each;
                });
        // Dividends beside returns that are not said to include them suggest that they do not.
        if (figures.stream()
                .anyMatch(each -> each.source().role().equals(HistoryWords.EQUITY)
                        && !each.kind().form().lacksDividends()
                        && !each.source().words().says(HistoryWords.Sign.TOTAL)
                        && each.source().in(options.kinds()).isEmpty())) {
            chosen.stream()
                    .filter(HistoryColumn::isIncome)
                    .forEach(column -> notes.warn(
                            UnusedColumns.CODE,
                            column.column().place(),
                            "This is not added to equity, whose returns are taken to include income.",
                            "Under kinds, say whether equity is return or price_return."));
        }
    }

    private NavigableSet<Integer> years() {
        NavigableSet<Integer> years =
                new TreeSet<>(requireNonNull(columns.get(History.INFLATION)).keySet());
        columns.values().forEach(column -> years.retainAll(column.keySet()));
        return years;
    }

    private void keepCommonYears() {
        NavigableSet<Integer> years = years();
        Require.that(
                years.size() > 2,
                "The history has fewer than three whole years in common to its columns. They have: %s.",
                "Give more years, fill in the gaps, or ignore a short column.",
                columns.entrySet().stream()
                        .map(column -> Wording.printable(column.getKey()) + " "
                                + column.getValue().size())
                        .collect(joining(", ")));
        IntStream.rangeClosed(years.first(), years.last())
                .filter(year -> !years.contains(year))
                .findFirst()
                .ifPresent(missing -> {
                    throw new InvalidValueException(
                            "The history lacks some or all of " + missing + ", for "
                                    + columns.entrySet().stream()
                                            .filter(column -> !column.getValue().containsKey(missing))
                                            .map(column -> Wording.printable(column.getKey()))
                                            .collect(joining(", "))
                                    + ".",
                            "Fill it in, ignore a column that is not needed, or take out the rows up to that year.");
                });
        columns.values().forEach(column -> column.keySet().retainAll(years));
    }

    private void report(Notes notes) {
        List<String> means = new ArrayList<>();
        columns.forEach((role, years) -> {
            DoubleSummaryStatistics values =
                    years.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
            means.add(role + " " + perCent(values.getAverage()) + origins.getOrDefault(role, ""));
            if (!isPlausible(role, values)) {
                notes.warn(
                        IMPLAUSIBLE,
                        Place.of(file),
                        "As read, " + role + " averages " + perCent(values.getAverage()) + " a year, and runs from "
                                + perCent(values.getMin()) + " to " + perCent(values.getMax())
                                + ", which is unlike any developed market.",
                        "Check its entry in kinds, and its unit.");
            }
        });
        notes.state(file + ": A history of " + years().first() + " to " + years().last() + ", from " + source
                + ". Yearly means, in nominal terms: " + String.join("; ", means) + ".");
    }

    /** Wide bounds, and wider for a short history. Equities that never move have been divided by 100 once too often. */
    private static boolean isPlausible(String role, DoubleSummaryStatistics values) {
        double mean = values.getAverage();
        if (!History.isAsset(role) || role.equals(HistoryWords.CASH)) {
            return mean > -0.04 && mean < 0.2;
        }
        double luck = 0.4 / Math.sqrt((double) values.getCount());
        return mean > -luck
                && mean < 0.2 + luck
                && !(role.equals(HistoryWords.EQUITY) && Math.max(values.getMax(), -values.getMin()) < 0.01);
    }

    private static String perCent(double rate) {
        return String.format(Locale.ROOT, "%,.1f%%", 100 * rate);
    }
}
