package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.domain.scheme.StationaryScheme;
import java.util.Arrays;

/**
 * The members of Ngwira's (2004) scheme, section B.1.2, as the pensions that they are expected to draw.
 *
 * <p>A leaver is replaced at the same age by someone with no service. Those who die or retire are replaced at the
 * entry age. Arrays are indexed by years since the entry age, up to retirement. Amounts are yearly pensions at opening
 * salaries, already multiplied by the chance of living to retire.
 */
final class StationaryMembership {
    private final double[] accruedPension;
    private final double[] leaversPension;

    /**
     * Mean service moves as {@code s(k + 1) = (1 - w) (s(k) + 1)}, where {@code w} is the probability of leaving for
     * one who survives the year. Stayers hold {@code s(k + 1)} years and leavers take {@code w (s(k) + 1)}, both on the
     * salary at {@code k + 1}.
     */
    StationaryMembership(StationaryScheme scheme) {
        int career = scheme.retirementAge() - scheme.entryAge();
        accruedPension = new double[career + 1];
        leaversPension = new double[career + 1];

        double alive = 1;
        double service = 0;
        double salaries = 0;
        for (int served = 0; served < career; served++) {
            ServiceTable.Row now = scheme.serviceTable().at(scheme.entryAge() + served);
            double nextSalary =
                    scheme.serviceTable().at(scheme.entryAge() + served + 1).salary();
            double leavingIfAlive = now.leaving() / (1 - now.death());
            salaries += alive * now.salary();
            alive *= 1 - now.death();
            leaversPension[served + 1] = leavingIfAlive * (service + 1) * nextSalary;
            service = (1 - leavingIfAlive) * (service + 1);
            accruedPension[served + 1] = service * nextSalary;
        }
        // Head count at an age, times the chance of living from there to retire, is the same at every age.
        double scale = scheme.accrual() * alive * scheme.payroll() / salaries;
        Arrays.setAll(accruedPension, served -> scale * accruedPension[served]);
        Arrays.setAll(leaversPension, served -> scale * leaversPension[served]);
    }

    /** Years from entry to retirement. */
    int career() {
        return accruedPension.length - 1;
    }

    /** The pension earned so far by those in service. */
    double accruedPension(int served) {
        return accruedPension[served];
    }

    /** The pension earned by those who left in the year just ended. */
    double leaversPension(int served) {
        return leaversPension[served];
    }
}
