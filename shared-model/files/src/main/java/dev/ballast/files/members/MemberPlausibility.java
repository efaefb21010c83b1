package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Warns of averages that no real scheme has, which most often come of amounts in the wrong period or scale. */
final class MemberPlausibility {
    static final double LOW_SALARY = 5000;

    private static final double HIGH_SALARY = 2_000_000, LOW_PENSION = 100, HIGH_PENSION = 1_000_000;
    private static final int ENOUGH_ROWS = 20, YOUNG_PENSIONER = 40, OLD_WORKER = 70, OLD_PENSIONER = 100;
    /** Those whose units are worth about the same. A study with no currency may have no unit at all. */
    private static final Set<String> COMPARABLE = Set.of("GBP", "USD", "EUR", "CHF", "CAD", "AUD", "NZD", "SGD");

    private MemberPlausibility() {}

    /** Averages are for each member, and a salary's is over those who have one. */
    static void check(MemberTable source, Status status, int rows, double age, double salary, double pension) {
        String whose = "The " + status.key() + " members' average ";
        comparableCurrency(source).ifPresent(currency -> {
            boolean oddSalary = salary > 0 && (salary < LOW_SALARY || salary > HIGH_SALARY);
            boolean oddPension = pension > HIGH_PENSION || (status != Status.ACTIVE && pension < LOW_PENSION);
            if (oddSalary || oddPension) {
                double amount = oddSalary ? salary : pension,
                        low = oddSalary ? LOW_SALARY : LOW_PENSION,
                        high = oddSalary ? HIGH_SALARY : HIGH_PENSION;
                source.warn(
                        "member_amounts",
                        whose
                                + (oddSalary ? "salary" : "pension")
                                + String.format(
                                        Locale.ROOT,
                                        " is %s %s %,.0f a year.",
                                        amount < low ? "under" : "over",
                                        currency,
                                        amount < low ? low : high),
                        "If the amounts are for another period, on another scale or for whole groups, set frequency, unit or amounts.");
            }
        });
        boolean oddAge = switch (status) {
            case ACTIVE, DEFERRED -> age > OLD_WORKER;
            case PENSIONER -> age < YOUNG_PENSIONER || age > OLD_PENSIONER;
            case DEPENDANT -> age > OLD_PENSIONER;
        };
        if (oddAge && rows >= ENOUGH_ROWS) {
            source.warn(
                    "member_ages",
                    whose + "age is " + Math.round(age) + ".",
                    "Check the statuses, the dates of birth and the valuation date.");
        }
    }

    static Optional<String> comparableCurrency(MemberTable source) {
        return source.context().currency().filter(COMPARABLE::contains);
    }
}
