package dev.ballast.files.mortality;

import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One improvement scale among a file's tables.
 *
 * @param columns one for each calendar year, or one for them all. The years may then be down the side
 */
public record ScaleTable(Caption caption, AgeTable source, List<Column> columns) {
    /** The rates by age that hold for some years. */
    record Part(AgeTable source, Column values, Optional<CalendarYears> years) {}

    /** Columns whose headings differ only in the year are one scale, and any other column is a scale by itself. */
    static List<ScaleTable> allIn(AgeTable source) {
        Map<String, List<Column>> byName = new LinkedHashMap<>();
        String name = "";
        boolean afterAYear = false;
        for (Column column : source.valueColumns()) {
            boolean isAYear = CalendarYears.in(column.name()).isPresent();
            if (isAYear) {
                name = (String.join(" ", column.heading().groups()) + " " + CalendarYears.without(column.name()))
                        .strip();
            } else if (!(afterAYear && isUltimate(column))) {
                if (!source.table().hasNumbersIn(column)) {
                    continue;
                }
                name = column.heading().whole();
                name = name.isEmpty() || byName.containsKey(name) ? name + " column " + (column.index() + 1) : name;
            }
            byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(column);
            afterAYear = isAYear;
        }
        Caption caption = source.table().caption();
        return byName.entrySet().stream()
                .map(scale -> new ScaleTable(
                        byName.size() == 1 ? caption : caption.and(scale.getKey()), source, scale.getValue()))
                .toList();
    }

    boolean isByYear() {
        return columns.size() > 1 || source.years().isPresent();
    }

    /** In the order of their years. */
    List<Part> parts() {
        return source.years().map(this::downTheSide).orElseGet(this::acrossTheTop).stream()
                .sorted(Comparator.comparing(
                        part -> part.years().map(CalendarYears::first).orElse(0)))
                .toList();
    }

    /**
     * Which part holds in each year that the file names. A rate takes the year before to its own, so where periods share their
     * ends, as 2020-2025 and 2025-2030 do, the first starts with 2021.
     */
    static NavigableMap<Integer, Integer> partOfEachYear(List<Part> parts) {
        List<CalendarYears> periods =
                parts.stream().flatMap(part -> part.years().stream()).toList();
        boolean sharedEnds = periods.size() > 1
                && periods.get(0).first() < periods.get(0).last()
                && periods.get(0).last() == periods.get(1).first();
        NavigableMap<Integer, Integer> byYear = new TreeMap<>();
        for (int i = 0; i < periods.size(); i++) {
            CalendarYears period = periods.get(i);
            int first =
                    sharedEnds && (i == 0 || byYear.containsKey(period.first())) ? period.first() + 1 : period.first();
            for (int year = first; year <= Math.max(first, period.last()); year++) {
                if (byYear.put(year, i) != null) {
                    throw parts.get(i)
                            .values()
                            .place()
                            .refuse(
                                    "The scale has two sets of rates for " + year + ".",
                                    "Keep one, or list the other under ignore.");
                }
            }
        }
        return byYear;
    }

    private List<Part> downTheSide(Column years) {
        if (columns.size() > 1) {
            throw years.place()
                    .refuse("The scale has years both down the side and across the top.", "Keep the rows of one year.");
        }
        String values = Integer.toString(columns.get(0).index() + 1);
        return source.table().splitBy(years).stream()
                .map(rows -> {
                    Row first = rows.rows().get(0);
                    CalendarYears period = CalendarYears.in(years.text(first))
                            .orElseThrow(() -> years.place(first)
                                    .refuse(
                                            Wording.quote(years.text(first)) + " is not a calendar year.",
                                            "Write it like 2025, 2025-2029 or 2036+."));
                    return new Part(
                            new AgeTable(
                                    rows,
                                    rows.column(Integer.toString(source.ages().index() + 1))),
                            rows.column(values),
                            Optional.of(period));
                })
                .toList();
    }

    private List<Part> acrossTheTop() {
        int afterTheLast = 1
                + columns.stream()
                        .flatMap(column -> CalendarYears.in(column.name()).stream())
                        .mapToInt(CalendarYears::last)
                        .max()
                        .orElse(0);
        return columns.stream()
                .map(column -> new Part(
                        source,
                        column,
                        CalendarYears.in(column.name())
                                .or(() -> Optional.of(new CalendarYears(afterTheLast, afterTheLast)))
                                .filter(unused -> isByYear())))
                .toList();
    }

    private static boolean isUltimate(Column column) {
        return Caption.plain(column.name()).matches("ult(imate|\\.)?( rate)?|long.term( rate)?|thereafter|later");
    }
}
