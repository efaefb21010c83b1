package dev.ballast.files.market;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A time series from the Office for National Statistics, with its years, quarters and months in one column. */
final class Ons {
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})(?: Q([1-4])| ([A-Z]{3}))?");

    private Ons() {}

    /** Each figure is dated at the end of its period. Only an index's months go into snapshots. */
    static List<Quotes> read(Cells cells) {
        Optional<String> id =
                cells.heading(row -> row.cell(0).equalsIgnoreCase("CDID")).map(row -> row.cell(1));
        if (id.isEmpty()) {
            return List.of();
        }
        String title = cells.heading(row -> row.cell(0).equalsIgnoreCase("Title"))
                .map(row -> row.cell(1).toUpperCase(Locale.ROOT))
                .orElse("");
        String part = title.matches("(RPI|CPIH?)\\b.*")
                        && title.contains("INDEX")
                        && title.contains("ALL ITEMS")
                        && !title.contains("EXCL")
                ? title.split("\\W", 2)[0].toLowerCase(Locale.ROOT)
                : "";
        Map<String, List<Quotes.Quote>> byFrequency = new LinkedHashMap<>();
        for (Row row : cells.rows()) {
            Matcher period = PERIOD.matcher(row.cell(0).toUpperCase(Locale.ROOT));
            if (period.matches()) {
                String frequency =
                        period.group(3) != null ? "monthly" : period.group(2) != null ? "quarterly" : "yearly";
                cells.number(row, 1, 0)
                        .ifPresent(value -> end(period)
                                .ifPresent(date -> byFrequency
                                        .computeIfAbsent(frequency, unused -> new ArrayList<>())
                                        .add(new Quotes.Quote(row.line(), Optional.of(date), 0, value))));
            }
        }
        return byFrequency.entrySet().stream()
                .map(series -> Quotes.levels(
                        id.get() + " " + series.getKey(),
                        "GBP",
                        series.getKey().equals("monthly") ? part : "",
                        series.getValue()))
                .toList();
    }

    private static Optional<LocalDate> end(Matcher period) {
        String month = period.group(3) != null
                ? period.group(3)
                : period.group(2) != null ? Integer.toString(3 * Integer.parseInt(period.group(2))) : "12";
        return Dates.readings(period.group(1) + "-" + month + "-1", 2000).stream()
                .findFirst()
                .map(first -> first.plusMonths(1).minusDays(1));
    }
}
