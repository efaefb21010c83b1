package dev.ballast.liability.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.domain.valuation.JoinerValuation;
import dev.ballast.liability.engine.rates.CurveMoves;
import java.util.List;
import java.util.Optional;

/** A scheme with everything worked out that does not depend on the scenario. Safe to share between threads. */
public interface CompiledScheme {
    /** Returns every series that the scheme's definition says it provides. */
    Paths project(Paths economy, CurveMoves curves, int years, int scenarios);

    /** In an economy that has no whole curve. */
    default Paths project(Paths economy, int years, int scenarios) {
        return project(economy, CurveMoves.byYields(), years, scenarios);
    }

    /** For as many years as it was compiled. A study that asks this of a scheme with none is refused. */
    default Lives lives(int years) {
        throw new CalculationException("The scheme has no lives for mortality risk to act on.");
    }

    /** A scheme of members on each of its bases. The aggregate method needs the opening assets. */
    default List<BasisValuation> bases(double assets) {
        return List.of();
    }

    /** The payments of a scheme that is known by them alone. */
    default List<Double> cashFlows() {
        return List.of();
    }

    default Optional<JoinerValuation> joiner() {
        return Optional.empty();
    }

    /** The share by which the liability rises if every chance of dying falls by a share, or 0 if that is not known. */
    default double longevityCost(double fall) {
        return 0;
    }
}
