package dev.ballast.files.shape;

import java.util.Optional;

/** One key of a mapping. */
public final class Key<T> {
    private final String name;
    private final Shape<T> shape;
    private final String meaning;
    private final boolean required;
    private final Optional<T> fallback;

    private Key(String name, Shape<T> shape, String meaning, boolean required, Optional<T> fallback) {
        this.name = name;
        this.shape = shape;
        this.meaning = meaning;
        this.required = required;
        this.fallback = fallback;
    }

    public static <T> Key<T> required(String name, Shape<T> shape, String meaning) {
        return new Key<>(name, shape, meaning, true, Optional.empty());
    }

    public static <T> Key<T> optional(String name, Shape<T> shape, String meaning) {
        return new Key<>(name, shape, meaning, false, Optional.empty());
    }

    public Key<T> orElse(T value) {
        return new Key<>(name, shape, meaning, false, Optional.of(value));
    }

    public String name() {
        return name;
    }

    Shape<T> shape() {
        return shape;
    }

    String meaning() {
        return meaning;
    }

    boolean isRequired() {
        return required;
    }

    Optional<T> fallback() {
        return fallback;
    }
}
