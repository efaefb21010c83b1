package dev.ballast.domain.valuation;

import dev.ballast.domain.measure.Estimate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far an economy is from something that it should reproduce. It should be zero, to rounding or within a few standard errors.
 *
 * @param subject what was priced, where a kind is tried on several things. Otherwise empty
 * @param stdError null for a check that draws no scenarios
 */
public record ModelCheck(
        Kind kind, String subject, double error, @Nullable Double stdError) {
    public enum Kind {
        ZERO_VOLATILITY,
        STEP_SIZE,
        MARTINGALE,
        BOND_OPTION,
        NEGATIVE_RATES;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ModelCheck exact(Kind kind, double error) {
        return new ModelCheck(kind, "", error, null);
    }

    public static ModelCheck sampled(Kind kind, String subject, Estimate error) {
        return new ModelCheck(kind, subject, error.value(), error.standardError());
    }

    /** That an asset, deflated, averages what it cost. */
    public static ModelCheck ofAsset(String asset, Estimate error) {
        return sampled(Kind.MARTINGALE, "asset." + asset, error);
    }

    public String name() {
        return subject.isEmpty() ? kind.key() : kind.key() + "." + subject;
    }
}
