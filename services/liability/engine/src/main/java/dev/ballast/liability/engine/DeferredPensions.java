package dev.ballast.liability.engine;

import java.util.Arrays;

/** The pensions of leavers who have yet to retire, in a range of scenarios. It moves forward a year at a time. */
final class DeferredPensions {
    private final StationaryMembership members;
    private final double[][] revaluation;
    /** By years since the entry age, in units of the revaluation index, so that revaluing costs nothing. */
    private final double[][] units;

    private int year;

    /** Opens with the leavers of a past in which the economy kept to its long-run means. */
    DeferredPensions(StationaryMembership members, double[][] revaluation, double pastGrowthOverWages) {
        this.members = members;
        this.revaluation = revaluation;
        units = new double[members.career() + 1][];
        double pension = 0;
        for (int served = 0; served < units.length; served++) {
            pension = pension * pastGrowthOverWages + members.leftBehind(served);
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
            Rows.addMultiple(units[served], members.leftBehind(served), unitsPerPension);
        }
    }

    /** Adds the pensions that come into payment now. */
    void addRetiring(double[] pensions) {
        addRevalued(pensions, units[members.career()]);
    }

    /** Adds the pensions of younger leavers, each discounted from retirement. */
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
