package dev.ballast.liability.engine.members;

import java.util.LinkedHashMap;
import java.util.Map;

/** The expected amount that some event awards, by slice: money, times the event's probability, before any index. */
final class Entitlement {
    private final Map<BenefitSlice, Double> amounts = new LinkedHashMap<>();
    private double members;

    static Entitlement of(double members, BenefitSlice slice, double amount) {
        return new Entitlement().addMembers(members).add(slice, amount);
    }

    Entitlement addMembers(double expected) {
        members += expected;
        return this;
    }

    Entitlement add(BenefitSlice slice, double amount) {
        if (amount != 0) {
            amounts.merge(slice, amount, Double::sum);
        }
        return this;
    }

    void add(Entitlement other, double weight) {
        addMembers(weight * other.members);
        other.amounts.forEach((slice, amount) -> add(slice, weight * amount));
    }

    /** How many the event is expected to happen to. */
    double members() {
        return members;
    }

    Map<BenefitSlice, Double> amounts() {
        return amounts;
    }
}
