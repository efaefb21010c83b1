package dev.ballast.solvers;

import dev.ballast.calibration.PossibleCorrelations;
import dev.ballast.calibration.SmithWilsonFit;
import dev.ballast.calibration.ZeroCurves;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.fund.JoinerPlan;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.GeneratedMembers;
import dev.ballast.domain.members.WorkforceTerms;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.domain.search.Space;
import dev.ballast.domain.study.Solvers;
import dev.ballast.options.ThreeStagePlan;
import dev.ballast.search.AllowedPoints;
import dev.ballast.workforce.Workforce;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** Sends each calculation to the module for its subject. */
public final class StandardSolvers implements Solvers {
    @Override
    public YieldCurve zeroCurve(Quoting quoting, SortedMap<Double, Double> quotes) {
        return ZeroCurves.of(quoting, quotes);
    }

    @Override
    public YieldCurve extrapolated(YieldCurve quoted, SmithWilson method) {
        return SmithWilsonFit.extend(quoted, method);
    }

    @Override
    public Correlations requirePossible(Correlations correlations, List<String> shocks) {
        return PossibleCorrelations.require(correlations, shocks);
    }

    @Override
    public JoinerPlan plan(Joiner joiner, DurationEconomy economy) {
        return new ThreeStagePlan(joiner, economy);
    }

    @Override
    public GeneratedMembers members(WorkforceTerms terms, Benefits benefits, Demographic.Tables mortality) {
        return Workforce.generate(terms, benefits, mortality);
    }

    @Override
    public Optional<Space.Point> middle(Space space) {
        return new AllowedPoints(space).middle();
    }
}
