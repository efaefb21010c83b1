package dev.ballast.domain.study;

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
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * What must be worked out while a study is resolved. The readers of files ask for it here, and so hold no numerical
 * method. Terms that have no answer are refused with an {@code InvalidValueException}, which the reader puts at their
 * file and line.
 */
public interface Solvers {
    /** From quoted rates or discount factors, by term in years. */
    YieldCurve zeroCurve(Quoting quoting, SortedMap<Double, Double> quotes);

    YieldCurve extrapolated(YieldCurve quoted, SmithWilson method);

    /** Returns the correlations, unless they cannot all hold at once among these shocks. */
    Correlations requirePossible(Correlations correlations, List<String> shocks);

    JoinerPlan plan(Joiner joiner, DurationEconomy economy);

    GeneratedMembers members(WorkforceTerms terms, Benefits benefits, Demographic.Tables mortality);

    /** The allowed point nearest the middle of every range, or none if the sums leave no room. */
    Optional<Space.Point> middle(Space space);
}
