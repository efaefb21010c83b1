package dev.ballast.domain.market;

import dev.ballast.domain.Require;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Zero-coupon rates, continuously compounded, at rising terms in years.
 *
 * <p>The forward rate is flat between two terms, so it never swings beyond what the quotes imply. The first rate holds
 * before the first term, and the last forward rate after the last.
 */
public record YieldCurve(List<Double> terms, List<Double> rates) {
    private static final double LONG_END = 10;

    public YieldCurve {
        terms = List.copyOf(terms);
        rates = List.copyOf(rates);
        Require.that(
                !terms.isEmpty() && terms.size() == rates.size(),
                "A curve needs a rate for each term, and at least one.",
                "Check its terms and rates.");
        for (int i = 0; i < terms.size(); i++) {
            Require.that(
                    terms.get(i) > (i == 0 ? 0 : terms.get(i - 1)) && Double.isFinite(terms.get(i) + rates.get(i)),
                    "A curve's terms must rise from above zero, and its rates be numbers.",
                    "Check the term " + terms.get(i) + ".");
        }
    }

    public static YieldCurve flat(double rate) {
        return new YieldCurve(List.of(1.0), List.of(rate));
    }

    public static YieldCurve of(Collection<Double> terms, DoubleUnaryOperator rate) {
        return new YieldCurve(
                List.copyOf(terms), terms.stream().map(rate::applyAsDouble).toList());
    }

    /**
     * The log of the price of 1 due at a term: {@code -rate * term} at each quote, and linear between them. A negative
     * term accumulates at the first rate.
     */
    public double logPrice(double term) {
        int found = Collections.binarySearch(terms, term);
        int above = Math.min(found >= 0 ? found : -found - 1, terms.size() - 1);
        if (above == 0) {
            return -rates.get(0) * term;
        }
        double from = terms.get(above - 1), until = terms.get(above);
        double atFrom = rates.get(above - 1) * from;
        return -(atFrom + (rates.get(above) * until - atFrom) * (term - from) / (until - from));
    }

    public double spot(double term) {
        return -logPrice(term) / term;
    }

    public YieldCurve shifted(double change) {
        return of(terms, term -> spot(term) + change);
    }

    /** The same forward rates, seen from some years on. */
    public YieldCurve after(double years) {
        List<Double> left = terms.stream()
                .filter(term -> term > years)
                .map(term -> term - years)
                .toList();
        return of(left.isEmpty() ? List.of(1.0) : left, term -> (logPrice(years) - logPrice(years + term)) / term);
    }

    /** Whether it reaches far enough to say anything about a pension scheme's terms. */
    public boolean reachesLongEnd() {
        return lastTerm() >= LONG_END;
    }

    /**
     * Takes in new quotes. If they stop short of the long end and this curve does not, they replace its short part, and
     * its forward rates beyond them are held. Otherwise several quotes replace the curve, and a single quote shifts it
     * in parallel.
     */
    public YieldCurve updatedBy(YieldCurve quotes) {
        if (reachesLongEnd() && !quotes.reachesLongEnd()) {
            double end = quotes.lastTerm(), moved = quotes.logPrice(end) - logPrice(end);
            return of(
                    Stream.concat(quotes.terms.stream(), terms.stream().filter(term -> term > end))
                            .toList(),
                    term -> term <= end ? quotes.spot(term) : -(logPrice(term) + moved) / term);
        }
        return quotes.terms.size() > 1 ? quotes : shifted(quotes.rates.get(0) - spot(quotes.terms.get(0)));
    }

    private double lastTerm() {
        return terms.get(terms.size() - 1);
    }
}
