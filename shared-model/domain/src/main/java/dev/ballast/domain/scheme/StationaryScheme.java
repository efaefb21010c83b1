package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The final salary scheme of Ngwira (2004) appendix B, whose membership never changes shape.
 *
 * @param accrual the share of final salary earned as pension by a year of service
 * @param payroll total salaries in the first year, which sets the unit of money
 * @param increases increases to pensions in payment
 * @param revaluation increases to leavers' pensions before they retire
 * @param discount a fixed real rate for the valuation, or null for the scenario's real yield
 */
public record StationaryScheme(
        ServiceTable serviceTable,
        int entryAge,
        int retirementAge,
        double accrual,
        double payroll,
        Leavers leavers,
        Increases increases,
        Increases revaluation,
        Gompertz mortality,
        @Nullable Double discount)
        implements Scheme {

    public enum Leavers {
        /** Leavers keep a pension, payable from retirement age, as section B.1.1 promises. */
        DEFERRED,
        /** Leavers get nothing, which is the reading that reproduces the thesis's figures. */
        FORFEIT
    }

    public StationaryScheme {
        Require.that(
                entryAge < retirementAge && retirementAge <= mortality.lastAge(),
                "The ages of entry (%s), retirement (%s) and last payment (%s) are out of order.",
                "Change entry_age, retirement_age or mortality.last_age.",
                entryAge,
                retirementAge,
                mortality.lastAge());
        Require.that(
                serviceTable.firstAge() <= entryAge && retirementAge <= serviceTable.lastAge(),
                "The service table covers ages %s to %s, but members serve from %s to %s.",
                "Extend the table, or change entry_age or retirement_age.",
                serviceTable.firstAge(),
                serviceTable.lastAge(),
                entryAge,
                retirementAge);
    }

    @Override
    public Set<Series> needs() {
        Set<Series> needs = new TreeSet<>(Set.of(Series.WAGES));
        increases.index().series().ifPresent(needs::add);
        if (leavers == Leavers.DEFERRED) {
            revaluation.index().series().ifPresent(needs::add);
        }
        if (discount == null) {
            needs.add(Series.REAL_YIELD);
        }
        return needs;
    }

    @Override
    public boolean hasLastingPayroll() {
        return true;
    }

    @Override
    public boolean canBeMatched() {
        return false;
    }

    @Override
    public Timing timing() {
        return Timing.START_OF_YEAR;
    }

    @Override
    public boolean owesAt(int year) {
        return true;
    }
}
