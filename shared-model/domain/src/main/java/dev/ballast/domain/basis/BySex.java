package dev.ballast.domain.basis;

import dev.ballast.domain.members.Sex;

/** An assumption that may differ between men and women. */
public record BySex<T>(T male, T female) {
    public static <T> BySex<T> both(T value) {
        return new BySex<>(value, value);
    }

    public T of(Sex sex) {
        return sex == Sex.MALE ? male : female;
    }
}
