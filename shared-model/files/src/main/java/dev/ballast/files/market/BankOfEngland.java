package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.DateOrder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Bank of England's yield curve workbooks: per cent, continuously compounded, with a row for each day. */
final class BankOfEngland {
    private BankOfEngland() {}

    static List<Quotes> read(Cells cells) {
        Optional<String> title = cells.heading(row -> row.firstFilled().matches("(?i)UK .*(spot|forward) curve.*"))
                .map(Row::firstFilled);
        Optional<Row> years = cells.heading(row -> row.cell(0).equalsIgnoreCase("years:"));
        if (title.isEmpty() || years.isEmpty()) {
            return List.of();
        }
        String words = title.get().toLowerCase(Locale.ROOT);
        String curve = words.contains("real")
                ? Snapshot.REAL
                : words.contains("inflation") ? Snapshot.INFLATION : Snapshot.NOMINAL;
        boolean isMain = words.contains("spot") && !words.contains("short");
        return List.of(Quotes.curve(
                title.get(),
                "GBP",
                isMain ? curve : "",
                Compounding.CONTINUOUS,
                cells.byDate(Cells.terms(years.get(), Tenor::years), 2, Optional.of(DateOrder.DAY_FIRST))));
    }
}
