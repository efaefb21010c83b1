package dev.ballast.liability.engine.rates;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.liability.engine.Rows;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Outside the market economy, one plus each rate of a basis moves in proportion to the economy's.
 *
 * <p>Expected inflation moves as {@code (1 + long yield) / (1 + real yield)} has. So a benefit that follows an index in full is in
 * effect discounted at the real yield. With no real yield, expected inflation stays as it was.
 */
final class ProportionalRates extends MovedRates {

    private final IntFunction<double[]> interestMove;
    private final double[] inflationMove;

    private ProportionalRates(Paths economy, int year, IntFunction<double[]> interestMove) {
        super(year);
        this.interestMove = interestMove;
        inflationMove = economy.series().containsAll(Set.of(Series.LONG_YIELD, Series.REAL_YIELD))
                ? Rows.divided(move(economy, Series.LONG_YIELD, year), move(economy, Series.REAL_YIELD, year))
                : Rows.filled(1, interestMove.apply(0).length);
    }

    /** Every term moves as the long yield has. */
    static MovedRates byYields(Paths economy, int year) {
        double[] move = move(economy, Series.LONG_YIELD, year);
        return new ProportionalRates(economy, year, term -> move);
    }

    /** Each term moves as the economy's forward rate for that year has since the start. */
    static MovedRates byNominalCurve(ForwardRates forwards, Paths economy, int year) {
        return new ProportionalRates(economy, year, remembered(term -> {
            double[] move = forwards.at(economy, year, term);
            double opening = forwards.opening(year + term);
            Arrays.setAll(move, i -> Math.exp(move[i] - opening));
            return move;
        }));
    }

    @Override
    Growth interest(Curve basis, int term) {
        return Growth.inProportion(basis.forward(year + term), interestMove.apply(term));
    }

    @Override
    Growth inflation(Curve assumed, int term) {
        return Growth.inProportion(assumed.forward(year + term), inflationMove);
    }

    private static double[] move(Paths economy, Series yields, int year) {
        double[] opening = economy.get(yields)[0], now = economy.get(yields)[year], move = new double[now.length];
        Arrays.setAll(move, i -> (1 + now[i]) / (1 + opening[i]));
        return move;
    }
}
