package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.table.DateOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The US Treasury's daily par yield curves, in per cent with the month first. The real curve starts at five years. */
final class UsTreasury {
    private static final Pattern TENOR = Pattern.compile("(?i)\\d+(\\.\\d+)? (mo|month|yr)");

    private static final List<Double> NOMINAL_TERMS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0),
            REAL_TERMS = List.of(5.0, 7.0, 10.0);

    private UsTreasury() {}

    /** It is known by its own tenors, so that another government's curve in a like layout is not taken for it. */
    static List<Quotes> read(Cells cells) {
        return cells.heading(row -> row.cell(0).equalsIgnoreCase("date")).stream()
                .flatMap(heading -> {
                    Map<Integer, Double> terms = Cells.terms(
                            heading,
                            cell -> Tenor.years(cell)
                                    .filter(unused -> TENOR.matcher(cell).matches()));
                    boolean real = terms.values().containsAll(REAL_TERMS) && Collections.min(terms.values()) >= 5;
                    String curve = real ? Snapshot.REAL : Snapshot.NOMINAL;
                    return real || terms.values().containsAll(NOMINAL_TERMS)
                            ? Stream.of(Quotes.curve(
                                    "Treasury " + curve + " par yields",
                                    "USD",
                                    curve,
                                    Compounding.PAR,
                                    cells.byDate(terms, 2, Optional.of(DateOrder.MONTH_FIRST))))
                            : Stream.empty();
                })
                .toList();
    }
}
