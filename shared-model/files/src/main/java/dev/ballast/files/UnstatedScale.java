package dev.ballast.files;

import dev.ballast.domain.Decimals;
import dev.ballast.files.shape.MoneyKind;
import dev.ballast.files.shape.StatedAmount;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A scale, such as £000, that was taken from a file with no word from the study. The study's own amounts may be on it too.
 *
 * @param worth roughly what the amounts come to, once scaled
 * @param question how to ask which scale is meant, given the reason for asking
 */
public record UnstatedScale(double worth, Function<String, BadInputException> question) {
    /** A study cannot be kept in anything finer and be mistaken for one in whole units. */
    public static final double LEAST = 1000;

    private static final double LEAST_LIKELY_COVER = 0.01;

    /** Refuses a study whose own amounts fit the files' as they are written better than as they were scaled. */
    public static void requireFit(List<UnstatedScale> scales, Supplier<List<StatedAmount>> stated) {
        if (scales.isEmpty()) {
            return;
        }
        double worth = scales.stream().mapToDouble(UnstatedScale::worth).sum();
        List<StatedAmount> amounts =
                stated.get().stream().filter(amount -> amount.value() != 0).toList();
        boolean statesAssets = amounts.stream().anyMatch(amount -> amount.kind() == MoneyKind.ASSETS);
        amounts.stream()
                .filter(amount -> switch (amount.kind()) {
                    case PAY -> amount.value() < LEAST;
                    case ASSETS -> amount.value() < LEAST_LIKELY_COVER * worth;
                    // A payment or a limit may well be small, so the assets are the better witness.
                    case OTHER, AS_MEASURE -> !statesAssets && Math.abs(amount.value()) < worth / LEAST;
                })
                .max(Comparator.comparingDouble(amount -> Math.abs(amount.value())))
                .ifPresent(amount -> {
                    throw ask(scales, amount);
                });
    }

    private static BadInputException ask(List<UnstatedScale> scales, StatedAmount amount) {
        String reason = "The file gives its amounts a scale, and beside them the " + Decimals.plain(amount.value())
                + " at " + amount.place() + " is next to nothing: the study may be on that scale too.";
        return new BadInputException(scales.stream()
                .flatMap(scale -> scale.question().apply(reason).problems().stream())
                .distinct()
                .toList());
    }
}
