package dev.ballast.domain.exposure;

import java.util.Locale;

/** A source of risk to a scheme's surplus. */
public enum RiskFactor {
    RATES,
    INFLATION,
    CREDIT,
    /** Every growth asset. */
    EQUITIES,
    LONGEVITY;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
