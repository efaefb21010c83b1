package dev.ballast.domain.watch;

import dev.ballast.domain.exposure.PricedLiability;

/**
 * A watched scheme's liability on one day.
 *
 * @param priced its value if benefits have been paid as expected
 * @param unpaid benefits that were expected and not paid, and so are still owed. Negative if more was paid
 * @param year the flows of the year between anniversaries that the day is in
 */
public record Owed(double priced, double unpaid, Year year) {

    /** Outgo and normal cost are net of what members pay. */
    public record Year(double outgo, double normalCost, double payroll) {
        public static Year of(PricedLiability liability) {
            return new Year(liability.outgo(), liability.normalCost(), liability.payroll());
        }
    }

    public static Owed of(PricedLiability liability, double unpaid) {
        return new Owed(liability.ladder().total(), unpaid, Year.of(liability));
    }

    public double total() {
        return priced + unpaid;
    }
}
