package dev.ballast.liability.engine.members;

import java.util.function.IntToDoubleFunction;

/**
 * A promise on a basis's financial assumptions. Its value is {@code amount} times the sum of {@code valuesByTime}.
 *
 * <p>Below, {@code W}, {@code R} and {@code P} are the assumed indices of wages, revaluation and increases, {@code f}
 * is a slice's salary year, {@code p} its pay year, and {@code r} the year in which payments start.
 */
record PromiseValuation(Promise promise, FinancialAssumptions financial) {
    /**
     * The money that counts in an item in some year: the sum of {@code amount * share * W(p) / R(f)} over slices with
     * {@code f >= year}.
     */
    double amount(ValuationItem item, int year) {

        double[] revaluation = financial.index(promise.revaluation());
        double[] total = {0};
        if (promise.entryYear() <= year) {
            promise.forEachSlice((slice, amount) -> {
                int salaryYear = slice.salaryYear();
                if (salaryYear >= year) {
                    total[0] += amount
                            * item.share(slice, year)
                            * financial.salaryIndex(slice.link().payYear())
                            / revaluation[salaryYear];
                }
            });
        }
        return total[0];
    }

    /** What each 1 of that amount has grown to if it is paid in year {@code t}: {@code R(r) P(t) / P(r)}. */
    IntToDoubleFunction indexationFactor() {
        double[] increases = financial.index(promise.increases());
        int start = promise.payments().start();
        double revalued = financial.index(promise.revaluation())[start] / increases[start];
        return year -> revalued * increases[year];
    }

    /**
     * From time {@code t} to year 0: {@code v(r) u(t) / u(r)}, for discount factors {@code v} before retirement and
     * {@code u} after it.
     */
    double discount(int time) {
        int start = promise.payments().start();
        return financial.preRetirementDiscount(start)
                * financial.postRetirementDiscount(time)
                / financial.postRetirementDiscount(start);
    }

    /** For each 1 of the amount, by time of payment: {@code indexation factor * expected payment * discount}. */
    double[] valuesByTime() {
        IntToDoubleFunction factor = indexationFactor();
        PaymentPattern payments = promise.payments();
        double[] values = new double[payments.end() + 1];
        for (int year = payments.start(); year < payments.end(); year++) {
            values[year] += factor.applyAsDouble(year) * payments.atStartOf(year) * discount(year);
            values[year + 1] += factor.applyAsDouble(year) * payments.atEndOf(year) * discount(year + 1);
        }
        return values;
    }
}
