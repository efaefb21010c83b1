package dev.ballast.calibration;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.YieldCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Continuously compounded zero rates, from rates as a source quotes them. */
public final class ZeroCurves {
    private ZeroCurves() {}

    /** From rates by term, in years. */
    public static YieldCurve of(Compounding compounding, SortedMap<Double, Double> quotes) {
        return of(Quoting.of(compounding), quotes);
    }

    /** From rates or discount factors by term, in years. */
    public static YieldCurve of(Quoting quoting, SortedMap<Double, Double> quotes) {
        int times = quoting.compounding().timesAYear();
        for (double quote : quotes.values()) {
            if (quoting.kind() == Quoting.Kind.DISCOUNT_FACTORS) {
                Require.that(quote > 0, "A discount factor of %s is not above zero.", "Correct it.", quote);
            } else {
                Require.that(
                        Math.abs(quote) < 1,
                        "A rate of %s would be %s%%.",
                        "Give rates as decimals: 0.045 for 4.5%.",
                        quote,
                        100 * quote);
            }
        }
        DoubleUnaryOperator quoted = term -> requireNonNull(quotes.get(term));
        DoubleUnaryOperator continuous = term -> continuous(times, quoted.applyAsDouble(term));
        return switch (quoting.kind()) {
            case SPOT -> YieldCurve.of(quotes.keySet(), continuous);
            case FORWARD -> fromYearlyForwards(List.copyOf(quotes.keySet()), continuous);
            case INSTANTANEOUS_FORWARD -> fromInstantaneous(List.copyOf(quotes.keySet()), continuous);
            case PAR -> bootstrap(quotes, 1.0 / times);
            case DISCOUNT_FACTORS ->
                YieldCurve.of(quotes.keySet(), term -> -Math.log(quoted.applyAsDouble(term)) / term);
        };
    }

    /** {@code m ln(1 + r / m)} from a rate that is compounded {@code m} times a year. */
    private static double continuous(int times, double rate) {
        return times == 0 ? rate : times * Math.log1p(rate / times);
    }

    /** The zero rate to year {@code n} is the mean of the first {@code n} forward rates. */
    private static YieldCurve fromYearlyForwards(List<Double> terms, DoubleUnaryOperator forward) {
        List<Double> rates = new ArrayList<>();
        double sum = 0;
        for (double term : terms) {
            Require.that(
                    term == rates.size() + 1,
                    "One-year forward rates need every year from 1, and a term of %s stands where %s should.",
                    "Give one row for each year, or give spot rates.",
                    term,
                    rates.size() + 1);
            sum += forward.applyAsDouble(term);
            rates.add(sum / term);
        }
        return new YieldCurve(terms, rates);
    }

    /** {@code z(t) = integral(f, 0, t) / t}, with {@code f} linear between its terms and flat before the first. */
    private static YieldCurve fromInstantaneous(List<Double> terms, DoubleUnaryOperator forward) {
        List<Double> rates = new ArrayList<>();
        double integral = 0;
        for (int i = 0; i < terms.size(); i++) {
            double term = terms.get(i), before = terms.get(Math.max(0, i - 1));
            integral +=
                    (i == 0 ? term : term - before) * (forward.applyAsDouble(before) + forward.applyAsDouble(term)) / 2;
            rates.add(integral / term);
        }
        return new YieldCurve(terms, rates);
    }

    /** Each zero rate in turn is the one that prices its bond at par, with a flat forward rate back to the last. */
    private static YieldCurve bootstrap(SortedMap<Double, Double> yields, double period) {
        List<Double> terms = new ArrayList<>(), rates = new ArrayList<>();
        yields.forEach((term, coupon) -> {
            terms.add(term);
            DoubleUnaryOperator overPar = rate -> price(
                            new YieldCurve(
                                    terms,
                                    Stream.concat(rates.stream(), Stream.of(rate))
                                            .toList()),
                            term,
                            coupon,
                            period)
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
     * {@code P(term) + sum(coupon * min(t, period) * P(t))}, for {@code t} from the term back a period at a time. A short first
     * coupon is pro rata.
     */
    private static double price(YieldCurve curve, double term, double coupon, double period) {
        double price = Math.exp(curve.logPrice(term));
        for (double due = term; due > 1e-9; due -= period) {
            price += coupon * Math.min(due, period) * Math.exp(curve.logPrice(due));
        }
        return price;
    }
}
