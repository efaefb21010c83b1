package dev.ballast.files;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.study.Strategy;
import java.util.List;
import java.util.function.Function;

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

    /** Refuses a study whose opening assets fit the amounts as they are written better than as they were scaled. */
    public static void requireFit(List<UnstatedScale> scales, List<Strategy> strategies) {
        double least = LEAST_LIKELY_COVER
                * scales.stream().mapToDouble(UnstatedScale::worth).sum();
        for (Strategy strategy : strategies) {
            if (strategy.fund().opening() instanceof Opening.Assets assets && assets.amount() < least) {
                String reason = "The file gives its amounts a scale, and beside them opening assets of "
                        + Decimals.plain(assets.amount()) + " are next to nothing: the study may be on that scale too.";
                throw new BadInputException(scales.stream()
                        .flatMap(scale -> scale.question().apply(reason).problems().stream())
                        .distinct()
                        .toList());
            }
        }
    }
}
