package dev.ballast.domain.members;

import java.util.Locale;

/** Where a member stands on the valuation date. */
public enum Status {
    ACTIVE,
    DEFERRED,
    PENSIONER,
    DEPENDANT;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
