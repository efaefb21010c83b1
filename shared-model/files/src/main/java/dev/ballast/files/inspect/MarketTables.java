package dev.ballast.files.inspect;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Wording;
import dev.ballast.files.market.Quotes;
import dev.ballast.files.result.Csv;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A publisher's market data, described or laid out as {@link LongTable} is: its dates are the keys, and its terms the columns. */
public final class MarketTables {
    private static final int FEW = 5;

    private MarketTables() {}

    /** Past a few, the series that snapshots do not use are only counted. */
    public static List<String> describe(String file, List<Quotes> all) {
        List<Quotes> used =
                all.stream().filter(series -> !series.part().isEmpty()).toList();
        List<Quotes> listed = all.size() - used.size() > FEW ? used : all;
        List<String> lines = new ArrayList<>();
        lines.add(file + " is market data, in " + (all.size() == 1 ? "one series." : all.size() + " series."));
        listed.forEach(series -> lines.add(Wording.quote(series.name()) + " is " + series.description() + "."));
        if (listed.size() < all.size()) {
            lines.add((all.size() - listed.size())
                    + " of them are no part of a snapshot by themselves. --csv prints them all.");
        }
        return lines;
    }

    public static String write(List<Quotes> all) {
        return Csv.write(
                LongTable.HEADER,
                all.stream()
                        .flatMap(series -> series.quotes().stream()
                                .map(quote -> List.of(
                                        Csv.text(series.name()),
                                        Integer.toString(quote.line()),
                                        quote.date().map(LocalDate::toString).orElse(""),
                                        quote.term() == 0 ? "value" : Decimals.plain(quote.term()),
                                        Decimals.plain(BigDecimal.valueOf(quote.value()))))));
    }
}
