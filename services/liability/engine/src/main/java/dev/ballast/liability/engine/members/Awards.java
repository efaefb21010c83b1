package dev.ballast.liability.engine.members;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a cohort is expected to be awarded, by event, year and tranche, summed over its members. Salaries and entry age
 * costs are recorded in the same way.
 */
final class Awards {
    enum Event {
        RETIREMENT,
        ILL_HEALTH,
        /** The entitlement is to the member's own pension, of which the spouse gets a share. */
        DEATH,
        DEFERMENT,
        DEATH_LUMP_SUM,
        REFUND,
        SALARY,
        ENTRY_AGE_COST
    }

    /**
     * One kind of entitlement.
     *
     * @param tranche its place in the scheme's list, or {@link #NO_TRANCHE}
     * @param start the year of the first payment, which for a deferment is later than the event
     */
    record Award(Event event, int year, int tranche, int start) {}

    static final int NO_TRANCHE = -1;

    private final Map<Award, Entitlement> entitlements = new LinkedHashMap<>();

    Entitlement on(Event event, int year, int tranche) {
        return entitlements.computeIfAbsent(new Award(event, year, tranche, year), unused -> new Entitlement());
    }

    Entitlement deferred(int year, int tranche, int start) {
        return entitlements.computeIfAbsent(
                new Award(Event.DEFERMENT, year, tranche, start), unused -> new Entitlement());
    }

    Map<Award, Entitlement> all() {
        return entitlements;
    }
}
