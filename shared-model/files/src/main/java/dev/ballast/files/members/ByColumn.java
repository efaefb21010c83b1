package dev.ballast.files.members;

import dev.ballast.files.Place;
import java.util.Map;
import java.util.Optional;

/**
 * Something that a study says of a file's amounts, for all of them or column by column.
 *
 * @param each by a column's name or number. It overrules whatever the file says
 */
public record ByColumn<T>(Optional<T> all, Map<String, T> each, Place place) {
    public static <T> ByColumn<T> unsaid() {
        return new ByColumn<>(Optional.empty(), Map.of(), Place.of(""));
    }

    boolean isSaid() {
        return all.isPresent() || !each.isEmpty();
    }
}
