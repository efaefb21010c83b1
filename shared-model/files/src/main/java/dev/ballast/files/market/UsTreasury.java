package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.table.DateOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The US Treasury's daily par yield curves, in per cent with the month first. The real curve starts at five years. */
final class UsTreasury {
    private static final Pattern TENOR = Pattern.compile("(?i)\\d+(\\.\\d+)? (mo|month|yr)");

    private UsTreasury() {}

    static List<Quotes> read(Cells cells) {
        return cells.heading(row -> row.cell(0).equalsIgnoreCase("date")
                        && row.reach() > 2
                        && row.between(1, row.reach()).cells().stream().allMatch(TENOR.asMatchPredicate()))
                .map(heading -> {
                    Map<Integer, Double> terms = Cells.terms(heading, Tenor::years);
                    String curve = Collections.min(terms.values()) >= 5 ? Snapshot.REAL : Snapshot.NOMINAL;
                    return List.of(Quotes.curve(
                            "Treasury " + curve + " par yields",
                            "USD",
                            curve,
                            Compounding.PAR,
                            cells.byDate(terms, 2, DateOrder.MONTH_FIRST)));
                })
                .orElse(List.of());
    }
}
