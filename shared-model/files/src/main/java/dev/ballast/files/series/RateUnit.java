package dev.ballast.files.series;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a file writes rates that have no per cent sign. */
public enum RateUnit {
    DECIMAL(0),
    PERCENT(2),
    PER_MILLE(3),
    BASIS_POINTS(4),
    PER_HUNDRED_THOUSAND(5);

    /** Above this, an unmarked rate of interest or growth is far more likely to be in per cent than to be real. */
    public static final double PLAUSIBLE_RATE = 0.25;

    private static final Pattern HEADED_PER_CENT = Pattern.compile("(?is).*(\\( ?(in )?%.*|[ _]%|per ?cent\\b.*)$");

    /** After a number, as in "gilts + 0.5%", a sign is that number's and not the column's. */
    private static final Pattern HINTED_PER_CENT =
            Pattern.compile("(?i)(?<![\\d.])(?<![\\d.] )%|(?<![a-z])(per ?cent(ages?)?|pct|prozent)(?![a-z])");

    private static final Pattern HEADED_PER_MILLE =
            Pattern.compile("(?is).*(\u2030|per ?(mille|thousand|1,?000\\b)).*|1,?000 ?q.*");

    private static final Pattern HEADED_BASIS_POINTS =
            Pattern.compile("(?is).*(?<![a-z])(?<!\\b\\d{1,3} ?)(bps?|basis points)\\b.*");

    private final int places;

    RateUnit(int places) {
        this.places = places;
    }

    /** Reads a cell as a decimal. With no unit stated in the study or the column's heading, it must look like one. */
    public static double read(Column column, Row row, Optional<RateUnit> stated, double plausible) {
        BigDecimal written = column.exact(row);
        if (column.isPerCent(row)) {
            return written.doubleValue();
        }
        Optional<RateUnit> unit =
                headed(column).filter(BASIS_POINTS::equals).or(() -> stated).or(() -> headed(column));
        if (unit.isEmpty() && Math.abs(written.doubleValue()) > plausible) {
            // Placed at the column, so that it is reported once.
            throw column.place()
                    .refuse(
                            "These rates look like percentages, and would be read as decimals: 1 is 100%.",
                            "Beside the file's name, set unit to percent or decimal, or to per_mille. A command takes --unit.");
        }
        return written.movePointLeft(unit.orElse(DECIMAL).places).doubleValue();
    }

    /** A cell in this unit as a decimal, unless it has a per cent sign of its own. */
    public double decimal(Column column, Row row) {
        return column.exact(row)
                .movePointLeft(column.isPerCent(row) ? 0 : places)
                .doubleValue();
    }

    /** The unit that a column's own heading states. */
    public static Optional<RateUnit> headed(Column column) {
        return stated(column.heading().text());
    }

    /** The unit that some words suggest. A heading such as "rate_pct" often stands over fractions, so this proves nothing. */
    public static Optional<RateUnit> hinted(String text) {
        return HINTED_PER_CENT.matcher(text).find()
                ? Optional.of(PERCENT)
                : stated(text).filter(unit -> unit != PERCENT);
    }

    private static Optional<RateUnit> stated(String text) {
        if (HEADED_BASIS_POINTS.matcher(text).matches()) {
            return Optional.of(BASIS_POINTS);
        }
        if (HEADED_PER_CENT.matcher(text).matches()) {
            return Optional.of(PERCENT);
        }
        return HEADED_PER_MILLE.matcher(text).matches() ? Optional.of(PER_MILLE) : Optional.empty();
    }
}
