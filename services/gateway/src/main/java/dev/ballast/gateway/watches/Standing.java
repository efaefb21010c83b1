package dev.ballast.gateway.watches;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.Period;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a watch's readers should know beyond its figures.
 *
 * @param stored its status in the database, where one that has expired is still watching for late snapshots
 * @param outrun whether its feed has gone past the last date that it covers
 * @param restating whether its history is to be worked out again
 * @param overdue whether snapshots have been waiting for longer than valuing them takes
 */
record Standing(String stored, @Nullable LocalDate coversUntil, boolean outrun, boolean restating, boolean overdue) {
    /** For a query of {@code gateway.watches w}. */
    static final String COLUMNS = """
            exists (select from gateway.snapshots n where (n.workspace, n.feed) = (w.workspace, w.feed) and n.status = 'current'
                and n.date > w.covers_until) as outrun,
            exists (select from gateway.snapshots n where (n.workspace, n.feed) = (w.workspace, w.feed) and n.status = 'current'
                and n.id > w.seen and n.received < now() - interval '30 seconds') as overdue""";

    /** Time enough to finish a valuation that is under way. */
    private static final Period WARNING = Period.ofMonths(6);

    private static final String REMEDY =
            " Continue it onto a study with a later valuation date, on its page or with \"ballast watch STUDY --continue WATCH\".";

    static Standing of(ResultSet row) throws SQLException {
        return new Standing(
                row.getString("status"),
                row.getObject("covers_until", LocalDate.class),
                row.getBoolean("outrun"),
                row.getObject("restate_from") != null,
                row.getBoolean("overdue"));
    }

    String status() {
        return stored.equals("watching") && outrun ? "expired" : stored;
    }

    /** Takes the date of its newest valuation. Snapshots that were set aside come first, since they may hide a crisis. */
    Optional<String> notice(Optional<LocalDate> reached, Optional<SetAside> setAside) {
        Optional<String> missed = setAside.filter(unused -> stored.equals("starting") || stored.equals("watching"))
                .map(SetAside::notice);
        return Stream.concat(missed.stream(), progress(reached).stream()).reduce((first, next) -> first + " " + next);
    }

    private Optional<String> progress(Optional<LocalDate> reached) {
        if (outrun && !stored.equals("stopped")) {
            return Optional.of("The watch's valuation ran out on " + coversUntil
                    + ", so later snapshots are not valued and raise no alerts." + REMEDY);
        }
        if (!stored.equals("watching")) {
            return Optional.empty();
        }
        if (restating) {
            return Optional.of("An earlier release worked out these figures. They are about to be restated.");
        }
        if (overdue) {
            return Optional.of("Newer snapshots are waiting to be valued. Check that the liability service is up.");
        }
        return reached.filter(day -> coversUntil != null && !day.plus(WARNING).isBefore(coversUntil))
                .map(day -> "The watch's valuation runs out on " + coversUntil + "." + REMEDY);
    }
}
