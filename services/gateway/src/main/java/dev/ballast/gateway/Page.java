package dev.ballast.gateway;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list, newest first.
 *
 * @param next the cursor that fetches the following page, or null on the last
 */
public record Page<T>(List<T> items, @Nullable String next) {
    /** An item, with its place in the order of submission. */
    public record Positioned<T>(long position, T item) {}

    /** From a query that asked for one row more than the limit, to learn whether there is another page. */
    public static <T> Page<T> of(List<Positioned<T>> rows, int limit) {
        return new Page<>(
                rows.stream().limit(limit).map(Positioned::item).toList(),
                rows.size() > limit ? Long.toString(rows.get(limit - 1).position()) : null);
    }
}
