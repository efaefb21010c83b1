package dev.ballast.liability.engine;

import java.util.Arrays;

/** The pensions of leavers who have yet to retire, in a range of scenarios. It moves forward a year at a time. */
final class DeferredPensions {
    private final StationaryMembership members;
    private final double[][] revaluation;
    /** By years since the entry age, then by scenario: yearly pension divided by the revaluation index. */
    private final double[][] units;

    private int year;

    /**
     * Opens from a past at the economy's long-run means: {@code D(k) = g D(k - 1) + leaversPension(k)}, where {@code g}
     * is a year's revaluation factor over a year's wage growth factor.
     */
    DeferredPensions(StationaryMembership members, double[][] revaluation, double pastGrowthOverWages) {
        this.members = members;
        this.revaluation = revaluation;
        units = new double[members.career() + 1][];
        double pension = 0;
        for (int served = 0; served < units.length; served++) {
            pension = pension * pastGrowthOverWages + members.leaversPension(served);
            units[served] = Rows.filled(pension, revaluation[0].length);
        }
    }

    /** Everyone ages a year, those who retired a year ago drop out, and the year's leavers join. */
    void advance(double[] wages) {
        year++;
        System.arraycopy(units, 0, units, 1, units.length - 1);
        units[0] = new double[wages.length];
        double[] index = revaluation[year];
        double[] unitsPerPension = new double[wages.length];
        Arrays.setAll(unitsPerPension, i -> wages[i] / index[i]);
        for (int served = 1; served < units.length; served++) {
            Rows.addMultiple(units[served], members.leaversPension(served), unitsPerPension);
        }
    }

    /** Adds the pensions that come into payment now. */
    void addRetiring(double[] pensions) {
        addRevalued(pensions, units[members.career()]);
    }

    /** Adds younger leavers' revalued pensions, each times {@code discount^(years to retirement)}, by Horner's rule. */
    void addDiscounted(double[] total, double[] discount) {
        double[] discounted = new double[total.length];
        for (int served = 0; served < members.career(); served++) {
            addAndDiscount(discounted, units[served], discount);
        }
        addRevalued(total, discounted);
    }

    private void addRevalued(double[] total, double[] held) {
        Rows.addProduct(total, 1, held, revaluation[year]);
    }

    private static void addAndDiscount(double[] total, double[] row, double[] discount) {
        for (int i = 0; i < total.length; i++) {
            total[i] = (total[i] + row[i]) * discount[i];
        }
    }
}
