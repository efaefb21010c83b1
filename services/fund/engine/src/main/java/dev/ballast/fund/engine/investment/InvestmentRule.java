package dev.ballast.fund.engine.investment;

import dev.ballast.fund.engine.tile.Tile;
import java.util.Optional;

/** Decides how a whole tile is invested for a year. Strategies that invest alike take turns with one rule, each from year 0. */
public interface InvestmentRule {
    /** The factor, above zero, by which the portfolio grows from {@code year} to the next. The caller only reads it. */
    double[] growth(Tile tile, int year, double[] assets);

    /** At the end of that year, adds what any swaps have earned. */
    default void settle(double[] assets) {}

    /** Whether a scenario's swaps had to be closed during that year, because their collateral ran out. */
    default boolean wasCut(int scenario) {
        return false;
    }

    /** Over that year, for a rule that splits the fund between a risky portfolio and a safe one. */
    default Optional<double[]> riskyShares() {
        return Optional.empty();
    }
}
