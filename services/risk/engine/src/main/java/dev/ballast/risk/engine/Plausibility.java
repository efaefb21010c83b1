package dev.ballast.risk.engine;

import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.study.Warning;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Looks at what a valuation came to, whatever its inputs said, for figures that no real scheme has. */
final class Plausibility {
    /** A wrong unit or frequency moves a funding level by a factor of 4 at the least, and mostly by 12 or 1,000. */
    private static final double LEAST_LEVEL = 0.1, MOST_LEVEL = 3;

    private Plausibility() {}

    /** A funding level that the study states is no outcome, and says nothing of its files. */
    static List<Warning> of(Study study, OpeningPosition opening) {
        boolean followsFromFiles =
                study.strategies().stream().anyMatch(strategy -> strategy.fund().opening() instanceof Opening.Assets);
        return opening.fund().assets().stream()
                .map(OpeningFund.Assets::fundingLevel)
                .filter(level -> followsFromFiles && (level < LEAST_LEVEL || level > MOST_LEVEL))
                .max(Comparator.comparingDouble(level -> Math.abs(Math.log(level))))
                .map(level -> new Warning(
                        "implausible_funding_level",
                        String.format(
                                Locale.ROOT,
                                "The scheme opens %,." + (level < 1 ? 2 : 0)
                                        + "f%% funded, which hardly any real scheme is. Check that the assets and the"
                                        + " benefits are in the same unit, that the benefits are a year's, and that none is left out.",
                                100 * level)))
                .stream()
                .toList();
    }
}
