package dev.ballast.files.market;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A table of one's own: tenors beside their rates, or dates beside index levels and a credit spread. */
final class PlainMarketFile {
    private final Table table;
    private final MarketFiles.Options options;
    private final Optional<Column> dateColumn;
    private final DateColumns dates;

    private PlainMarketFile(Table table, MarketFiles.Options options) {
        this.table = table;
        this.options = options;
        dateColumn = table.find("date", "as of", "as at");
        dates = new DateColumns(
                table,
                dateColumn.stream().toList(),
                options.dateOrder(),
                2020,
                "Set date_order (on the command line, --date-order) to day_first or month_first.");
    }

    static List<Quotes> read(Table table, MarketFiles.Options options) {
        PlainMarketFile file = new PlainMarketFile(table, options);
        Optional<Column> tenors = table.findFirst(
                        "tenor",
                        "term",
                        "maturity",
                        "years",
                        "year",
                        "months",
                        "term months",
                        "tenor months",
                        "maturity months")
                .or(() -> Optional.of(table.columns().get(0))
                        .filter(first ->
                                first.name().isEmpty() && table.columns().size() == 2));
        if (tenors.isEmpty() && file.dateColumn.isEmpty()) {
            throw table.headerPlace()
                    .refuse(
                            "This is not market data that Ballast knows.",
                            "Give a publisher's file as it is issued, or head columns tenor and rate.");
        }
        List<Column> values = table.columns().stream()
                .filter(column -> !tenors.equals(Optional.of(column))
                        && !file.dateColumn.equals(Optional.of(column))
                        && table.hasNumbersIn(column))
                .toList();
        if (values.isEmpty()) {
            throw table.headerPlace().refuse("No column holds rates or levels.", "Check that this is the right file.");
        }
        return Problems.readAll(
                values,
                column -> tenors.map(terms -> file.curve(terms, column, values.size() == 1))
                        .orElseGet(() -> file.series(column)));
    }

    /** Empty if there is no column for it. */
    private String currency() {
        return table.find("currency", "ccy")
                .map(column -> {
                    Set<String> codes = table.rows().stream()
                            .map(row -> column.text(row).toUpperCase(Locale.ROOT))
                            .collect(toSet());
                    if (codes.size() > 1) {
                        throw column.place()
                                .refuse("The table has more than one currency.", "Give each a file of its own.");
                    }
                    return codes.iterator().next();
                })
                .orElse("");
    }

    private Quotes curve(Column tenors, Column rates, boolean isOnly) {
        String heading = rates.name().toLowerCase(Locale.ROOT);
        Optional<String> named = Snapshot.CURVES.stream()
                .filter(name -> heading.matches("(?s).*\\b" + name + "\\b.*"))
                .findFirst();
        if (heading.contains("forward") || (named.isEmpty() && !isOnly)) {
            throw rates.place()
                    .refuse(
                            "It is not clear that this is a curve of spot rates.",
                            "Give spot or par rates, in columns headed nominal, real or inflation.");
        }
        return Quotes.curve(
                rates.name(),
                currency(),
                named.orElse(Snapshot.NOMINAL),
                heading.matches("(?s).*(?<![a-z])par(?![a-z]).*")
                        ? Compounding.PAR
                        : heading.contains("continuous") ? Compounding.CONTINUOUS : options.compounding(),
                quotes(rates, row -> term(tenors, row), row -> rate(rates, row)));
    }

    private Quotes series(Column column) {
        String name = column.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\(.*\\)", "")
                .strip()
                .replaceAll("[^\\p{L}\\p{N}]+", "_");
        if (Tenor.years(column.name()).isPresent()) {
            double term = Tenor.years(column.name()).orElseThrow();
            return Quotes.curve(
                    column.name(),
                    currency(),
                    Snapshot.NOMINAL,
                    options.compounding(),
                    quotes(column, row -> term, row -> rate(column, row)));
        }
        if (name.isEmpty() || Snapshot.CURVES.contains(name)) {
            throw column.place()
                    .refuse(
                            "This column needs a tenor, or the name of an index.",
                            "Add a column of tenors, or head it like equity or rpi.");
        }
        return name.startsWith(Snapshot.CREDIT)
                ? Quotes.curve(
                        column.name(),
                        currency(),
                        Snapshot.CREDIT,
                        Compounding.CONTINUOUS,
                        quotes(column, row -> 0, row -> rate(column, row)))
                : Quotes.levels(column.name(), currency(), name, quotes(column, row -> 0, column::number));
    }

    private List<Quotes.Quote> quotes(Column column, ToDoubleFunction<Row> term, ToDoubleFunction<Row> value) {
        return Problems.readAll(
                table.rows().stream().filter(row -> !column.text(row).isEmpty()).toList(),
                row -> new Quotes.Quote(
                        row.line(),
                        dateColumn.map(own -> dates.read(own, row)),
                        term.applyAsDouble(row),
                        value.applyAsDouble(row)));
    }

    private double rate(Column column, Row row) {
        return RateUnit.read(column, row, options.unit(), RateUnit.PLAUSIBLE_RATE);
    }

    private static double term(Column tenors, Row row) {
        return Tenor.years(
                        tenors.isNumber(row)
                                ? Decimals.plain(tenors.exact(row))
                                        + (tenors.name().matches("(?is).*month.*") ? "M" : "")
                                : tenors.text(row).replaceFirst("(?i)^(o/?n|overnight)$", "1D"))
                .filter(years -> years <= 200)
                .orElseThrow(() -> tenors.place(row)
                        .refuse(Wording.quote(tenors.text(row)) + " is not a tenor.", "Write it like 10, 10Y or 6M."));
    }
}
