package dev.ballast.domain.basis;

import dev.ballast.domain.members.Sex;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An assumption that may differ between men and women. */
public record BySex<T>(T male, T female) {
    public static <T> BySex<T> both(T value) {
        return new BySex<>(value, value);
    }

    public static <T> BySex<T> from(Function<Sex, T> value) {
        return new BySex<>(value.apply(Sex.MALE), value.apply(Sex.FEMALE));
    }

    public BySex<T> map(UnaryOperator<T> change) {
        return new BySex<>(change.apply(male), change.apply(female));
    }

    public T of(Sex sex) {
        return sex == Sex.MALE ? male : female;
    }
}
