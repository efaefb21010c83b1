package dev.ballast.options;

import dev.ballast.domain.Require;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Sharing;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The guaranteed yearly return {@code g} that makes an account's floor equal a target:
 * {@code sum(c(t) (1 + g)^(T - t)) = target}, for contributions {@code c(t)} at the ends of years 1 to {@code T}.
 */
final class ImpliedGuarantee {
    private static final double LEAST = -0.9, MOST = 10;

    private ImpliedGuarantee() {}

    static double of(Contributions.Fixed paid, int years, double target) {
        UnivariateFunction overTarget =
                guarantee -> new Sharing(false, guarantee, 0, true).floorAfter(years, paid, true) / target - 1;
        Require.that(
                overTarget.value(LEAST) < 0 && overTarget.value(MOST) > 0,
                "No return turns these contributions into this pension.",
                "Check contribution_rate.");
        return new BrentSolver(1e-15, 1e-14).solve(1000, overTarget, LEAST, MOST);
    }
}
