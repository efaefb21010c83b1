package dev.ballast.files.market;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Wording;
import dev.ballast.files.series.Sign;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The column that gives each row's term. A bare number is in years, unless the heading says months, weeks or days. */
record TenorColumn(Column column) {
    private static final int LONGEST = 200;
    private static final Pattern HEADING = Sign.words(
            "tenors?|terms?|maturity|maturities|duration|horizon|years?|yrs|months?|days|(rest)?laufzeit|looptijd|maturit[eé]|plazo|^t$");
    private static final List<Map.Entry<Pattern, String>> UNITS = List.of(
            Map.entry(Sign.words("years?|yrs?"), ""),
            Map.entry(Sign.words("months?|mths?|monate|mois|(?<=\\()m(?=\\))"), "M"),
            Map.entry(Sign.words("quarters?"), "Q"),
            Map.entry(Sign.words("weeks?"), "W"),
            Map.entry(Sign.words("days?"), "D"));

    /**
     * By its usual name, by cells such as 6M and 10Y under any heading, or by numbers under a heading that speaks of time.
     *
     * @param dated whether the table has dates, and so may have no terms at all
     */
    static Optional<TenorColumn> in(Table table, boolean dated) {
        List<TenorColumn> all = table.columns().stream().map(TenorColumn::new).toList();
        List<TenorColumn> named = table
                .findAll(
                        "tenor",
                        "term",
                        "maturity",
                        "years",
                        "year",
                        "months",
                        "term months",
                        "tenor months",
                        "maturity months")
                .stream()
                .map(TenorColumn::new)
                .toList();
        return named.stream()
                .filter(tenors -> tenors.holdsTenors(table))
                .findFirst()
                .or(() -> all.stream()
                        .filter(tenors -> tenors.holdsTenors(table)
                                && table.rows().stream().noneMatch(tenors.column::isNumber))
                        .findFirst())
                .or(() -> named.stream().findFirst())
                .or(() -> all.stream()
                        .filter(tenors -> tenors.holdsTenors(table) && tenors.isHeadedAsTime(table, dated))
                        .findFirst())
                .or(() -> all.stream()
                        .findFirst()
                        .filter(first -> first.column.name().isEmpty() && all.size() == 2));
    }

    private boolean isHeadedAsTime(Table table, boolean dated) {
        String words = Sign.plain(column.heading().text());
        boolean isFirst = column.index()
                == table.columns()
                        .get(dated ? Math.min(1, table.columns().size() - 1) : 0)
                        .index();
        return isFirst
                && ((HEADING.matcher(words).find() && !words.matches("(?s).*(\\d|rate|yield|spread|index).*"))
                        || table.rows().stream().anyMatch(row -> !column.isNumber(row)));
    }

    /** A first or last row such as "1Y, about 3" has no number in it, and so has been taken for a heading or a note. */
    void requireNoneLost(Table table) {
        Stream.concat(
                        table.leftOut().stream().filter(row -> row.filled() > 1).map(column::text),
                        Stream.of(column.heading().name()))
                .filter(text -> Tenor.years(text).isPresent())
                .findFirst()
                .ifPresent(text -> {
                    throw column.place()
                            .refuse(
                                    "The row for " + Wording.quote(text) + " has no number.",
                                    "Write its rate like the others, or remove it.");
                });
    }

    boolean holdsTenors(Table table) {
        return table.rows().stream().allMatch(row -> find(row).isPresent());
    }

    double years(Row row) {
        return find(row)
                .orElseThrow(() -> column.place(row)
                        .refuse(Wording.quote(column.text(row)) + " is not a tenor.", "Write it like 10, 10Y or 6M."));
    }

    /** Whether the row is for the valuation date itself, as a first discount factor of 1 is. */
    boolean isNow(Row row) {
        return column.text(row).matches("(?i)0([.,]0*)? ?[dmy]?");
    }

    Optional<Double> find(Row row) {
        String heading = Sign.plain(column.name() + " " + column.heading().text());
        String unit = UNITS.stream()
                .filter(known -> known.getKey().matcher(heading).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
        String text =
                column.text(row).replaceFirst("(?i)^(o/?n|overnight)$", "1D").replaceFirst("(?i)^t/?n$", "2D");
        if (column.isNumber(row) && !column.isPerCent(row)) {
            text = unit.equals("Q") ? Decimals.plain(column.number(row) / 4) : Decimals.plain(column.exact(row)) + unit;
        }
        return Tenor.years(text).filter(years -> years <= LONGEST);
    }
}
