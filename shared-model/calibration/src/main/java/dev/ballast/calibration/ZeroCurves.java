package dev.ballast.calibration;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.YieldCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Continuously compounded zero rates, from rates as a source quotes them. */
public final class ZeroCurves {
    private static final double HALF_YEAR = 0.5;

    private ZeroCurves() {}

    /** From rates by term, in years. */
    public static YieldCurve of(Compounding compounding, SortedMap<Double, Double> quotes) {
        quotes.values()
                .forEach(rate -> Require.that(
                        Math.abs(rate) < 1,
                        "A rate of %s would be %s%%.",
                        "Give rates as decimals: 0.045 for 4.5%.",
                        rate,
                        100 * rate));
        return compounding == Compounding.PAR
                ? bootstrap(quotes)
                : YieldCurve.of(quotes.keySet(), term -> continuous(compounding, requireNonNull(quotes.get(term))));
    }

    /** {@code ln(1 + r)} from an annual rate, and {@code 2 ln(1 + r / 2)} from a semiannual one. */
    private static double continuous(Compounding compounding, double rate) {
        return compounding == Compounding.CONTINUOUS
                ? rate
                : compounding == Compounding.ANNUAL ? Math.log1p(rate) : 2 * Math.log1p(rate / 2);
    }

    /** Each zero rate in turn is the one that prices its bond at par, with a flat forward rate back to the last. */
    private static YieldCurve bootstrap(SortedMap<Double, Double> yields) {
        List<Double> terms = new ArrayList<>(), rates = new ArrayList<>();
        yields.forEach((term, coupon) -> {
            terms.add(term);
            DoubleUnaryOperator overPar = rate -> price(
                            new YieldCurve(
                                    terms,
                                    Stream.concat(rates.stream(), Stream.of(rate))
                                            .toList()),
                            term,
                            coupon)
                    - 1;
            Require.that(
                    overPar.applyAsDouble(-0.5) > 0 && overPar.applyAsDouble(1) < 0,
                    "No zero rate prices the %s-year bond at par.",
                    "Check its yield and the unit.",
                    term);
            rates.add(new BrentSolver(1e-15, 1e-14).solve(200, overPar::applyAsDouble, -0.5, 1));
        });
        return new YieldCurve(terms, rates);
    }

    /**
     * {@code P(term) + sum(coupon * min(t, 1/2) * P(t))}, for {@code t} from the term back in half years. A short first
     * coupon is pro rata.
     */
    private static double price(YieldCurve curve, double term, double coupon) {
        double price = Math.exp(curve.logPrice(term));
        for (double due = term; due > 1e-9; due -= HALF_YEAR) {
            price += coupon * Math.min(due, HALF_YEAR) * Math.exp(curve.logPrice(due));
        }
        return price;
    }
}
