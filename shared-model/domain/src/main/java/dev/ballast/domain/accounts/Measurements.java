package dev.ballast.domain.accounts;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What the actuary measures for a period's accounts.  */
public record Measurements(Map<Item, Double> values, Map<Sensitivity, Double> sensitivities, List<Double> payments) {

    public static final int PAYMENT_YEARS = 10;

    public enum Item {
        OPENING_OBLIGATION,
        OPENING_RATE,
        /** The value on that day of the next year's service, before members' contributions. */
        OPENING_ACCRUAL,
        /** The closing members, under the opening rules and assumptions. */
        AFTER_EXPERIENCE,
        AFTER_DEMOGRAPHIC,
        AFTER_FINANCIAL,
        OBLIGATION,
        RATE,
        /** Of the next year, after members' contributions. */
        NET_ACCRUAL,
        /** Benefits in the next year, less members' contributions. */
        NET_OUTGO,
        /** With no more pay rises. */
        ACCUMULATED_OBLIGATION,
        DURATION;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A change in one assumption. */
    public enum Sensitivity {
        DISCOUNT_UP,
        DISCOUNT_DOWN,
        INFLATION_UP,
        INFLATION_DOWN,
        SALARIES_UP,
        SALARIES_DOWN,
        MORTALITY_UP,
        MORTALITY_DOWN;

        /** The share by which every chance of dying moves. */
        public static final double MORTALITY = 0.1;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Measurements {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        sensitivities = Collections.unmodifiableMap(new TreeMap<>(sensitivities));
        payments = List.copyOf(payments);
    }

    public double get(Item item) {
        return requireNonNull(values.get(item));
    }
}
