package dev.ballast.domain;

import java.util.Arrays;
import java.util.Locale;

/** The checks that definitions make on themselves. */
public final class Require {
    private Require() {}

    /** Refuses unless the condition holds. Each {@code %s} in the reason takes one of the values. */
    public static void that(boolean condition, String reason, String remedy, Object... values) {
        if (!condition) {
            Object[] readable = Arrays.stream(values)
                    .map(value -> value instanceof Double number ? Decimals.plain(number) : value)
                    .toArray();
            throw new InvalidValueException(String.format(Locale.ROOT, reason, readable), remedy);
        }
    }
}
