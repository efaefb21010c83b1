package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import java.util.List;
import java.util.Optional;

/** The Federal Reserve's fitted Treasury curve. SVENY01 to SVENY30 are its zero-coupon yields: per cent, continuously compounded. */
final class FederalReserve {
    private static final String ZERO_YIELD = "(?i)SVENY\\d\\d";

    private FederalReserve() {}

    /** Its par yields, forward rates and parameters are the same curve again. */
    static List<Quotes> read(Cells cells) {
        return cells.heading(row -> row.cells().stream().skip(1).anyMatch(cell -> cell.matches(ZERO_YIELD))).stream()
                .map(heading -> Quotes.curve(
                        "SVENY zero-coupon yields",
                        "USD",
                        Snapshot.NOMINAL,
                        Compounding.CONTINUOUS,
                        cells.byDate(
                                Cells.terms(
                                        heading,
                                        cell -> cell.matches(ZERO_YIELD)
                                                ? Tenor.years(cell.substring(cell.length() - 2))
                                                : Optional.empty()),
                                2,
                                Optional.empty())))
                .toList();
    }
}
