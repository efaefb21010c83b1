package dev.ballast.liability.engine.members;

import java.util.List;

/**
 * What decides how much of a slice counts at each valuation.
 *
 * @param entryYear the year from which valuations know of its members
 * @param items those that it can count in
 */
record PromisePart(int entryYear, BenefitSlice slice, List<ValuationItem> items) {

    /** Whether it is a benefit that the scheme really pays. */
    boolean isPaid() {
        return items.contains(ValuationItem.ALL_BENEFITS) && slice.attribution().isPaid();
    }

    /** At a valuation no later than the year in which it starts. */
    double share(ValuationItem item, int year) {
        if (entryYear > year || !items.contains(item)) {
            return 0;
        }
        if (slice.salaryYear() >= year) {
            return item.share(slice, year);
        }
        return isPaid() && item.includesPastService() ? 1 : 0;
    }
}
