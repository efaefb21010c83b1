package dev.ballast.domain.fund;

import dev.ballast.domain.Require;
import java.util.Map;

/**
 * A sponsor that is likelier to fail when markets fall: Ngwira (2004) eq. 8.4.
 *
 * @param market the portfolio that stands for the market
 * @param usualChance of failing in a year when that earns its usual return
 * @param usualReturn a force
 * @param sensitivity the thesis's alpha
 * @param specific its p0, which caps the chance at {@code 1 / (1 + p0)}
 * @param interest at which a deficit is accumulated once the sponsor has failed
 */
public record SponsorDefault(
        Investment.ConstantMix market,
        double usualChance,
        double usualReturn,
        double sensitivity,
        double specific,
        double interest) {
    /** The thesis's sections 8.3.2 and 8.4. */
    public static final SponsorDefault NGWIRA = new SponsorDefault(
            new Investment.ConstantMix(Map.of("equity", 0.56, "bonds", 0.44)),
            1 / (1 + Math.exp(3.89)),
            0.0927,
            2.49,
            0,
            0.0616);

    public SponsorDefault {
        Require.that(
                usualChance * (1 + specific) < 1,
                "With that specific term the chance can never reach %s.",
                "Lower one of them.",
                usualChance);
    }

    /** In a year when the market grows by a factor. */
    public double chance(double growth) {
        return 1
                / (1
                        + specific
                        + (1 / usualChance - 1 - specific) * Math.exp(sensitivity * (Math.log(growth) - usualReturn)));
    }
}
