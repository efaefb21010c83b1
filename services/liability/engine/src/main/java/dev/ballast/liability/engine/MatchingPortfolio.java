package dev.ballast.liability.engine;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Timing;
import java.util.Map;
import java.util.function.Function;

/**
 * The growth factor {@code g} that keeps a fund equal to the liability over a year, while new benefits are paid for as
 * they accrue.
 *
 * <p>It solves {@code (liability + accrual) g - outgo g^k = next liability + closing outgo}, where {@code k} is 1, 1/2
 * or 0 for outgo at the start, middle or end of the year.
 */
final class MatchingPortfolio {
    private MatchingPortfolio() {}

    static Paths of(Paths scheme, Timing timing) {
        double[][] liability = scheme.get(Series.LIABILITY), outgo = scheme.get(Series.OUTGO);
        Function<Series, double[][]> orNothing = series ->
                scheme.series().contains(series) ? scheme.get(series) : new double[outgo.length][outgo[0].length];
        double[][] accrual = orNothing.apply(Series.ACCRUAL), closingOutgo = orNothing.apply(Series.CLOSING_OUTGO);
        double[][] growth = new double[outgo.length][outgo[0].length];
        for (int year = 0; year < growth.length; year++) {
            for (int i = 0; i < growth[year].length; i++) {
                double opening = liability[year][i] + accrual[year][i],
                        paid = outgo[year][i],
                        closing = liability[year + 1][i] + closingOutgo[year][i];
                double needed = switch (timing) {
                    case START_OF_YEAR -> closing / (opening - paid);
                    case MID_YEAR ->
                        Math.pow((paid + Math.sqrt(paid * paid + 4 * opening * closing)) / (2 * opening), 2);
                    case END_OF_YEAR -> (closing + paid) / opening;
                };
                // Once the last payment has been made there is nothing to match.
                growth[year][i] = needed > 0 && Double.isFinite(needed) ? needed : 1;
            }
        }
        return Paths.of(Map.of(Series.growthOf(Investment.MATCHING), growth));
    }
}
