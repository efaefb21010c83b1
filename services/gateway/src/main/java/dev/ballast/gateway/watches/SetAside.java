package dev.ballast.gateway.watches;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots that a watch's feed has set aside and that nothing has since overtaken, so that its figures may be out of date.
 *
 * @param date of the first, unless that could not be read
 * @param reason why the first was set aside
 */
record SetAside(int count, @Nullable LocalDate date, String reason) {

    /**
     * A snapshot is overtaken by a later one with the same kind of figures, since a feed may send its curves and its levels apart.
     * One with no date, or a date in the future, is overtaken by whatever is accepted next.
     */
    private static final String FIRST = """
            select n.date, n.reason, count(*) over () as count
            from gateway.watches w join gateway.snapshots n on (n.workspace, n.feed) = (w.workspace, w.feed),
            lateral (select case when n.content::jsonb -> 'curves' <> '{}' then 'curves'
                when n.content::jsonb -> 'levels' <> '{}' then 'levels' else 'spreads' end as kind) figures
            where w.id = ? and n.status = 'set_aside' and (n.date is null or n.date >= (w.opening::jsonb ->> 'date')::date)
            and not exists (select from gateway.snapshots c where (c.workspace, c.feed) = (n.workspace, n.feed) and c.status = 'current'
                and c.date >= n.date and (c.date > n.date or c.id > n.id) and c.content::jsonb -> figures.kind <> '{}')
            and (n.date <= n.received::date + 1 or not exists (select from gateway.snapshots c
                where (c.workspace, c.feed) = (n.workspace, n.feed) and c.status = 'current' and c.id > n.id))
            order by n.date, n.id limit 1""";

    static Optional<SetAside> of(Handle handle, UUID watch) {
        return handle.select(FIRST, watch)
                .map((row, context) -> new SetAside(
                        row.getInt("count"), row.getObject("date", LocalDate.class), row.getString("reason")))
                .findOne();
    }

    String notice() {
        String which = count == 1 ? "A newer snapshot was set aside" : count + " newer snapshots were set aside";
        String opening = "These figures may be out of date. " + which;
        if (date == null) {
            return opening + " as unreadable. " + reason;
        }
        return opening + (count == 1 ? ", for " : ", the first for ") + date + ". " + reason
                + " If it is wrong, send a correction. If the market really moved so far, send it again with"
                + " \"confirmed\": true, or with \"ballast market publish FILE --confirm " + date
                + "\". Those that agree with it are then taken too.";
    }
}
