package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.Curve;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Expected payments, in money. Amount {@code k} is due {@code k + delay} years after the valuation date. */
public record ExpectedPayments(List<Double> amounts, double delay) {

    private static final int BISECTIONS = 80;

    public double value(Curve discount) {
        return discounted(discount, 0, time -> 1);
    }

    /** Macaulay's, in years: {@code sum(t * amount * v(t)) / sum(amount * v(t))}, with {@code v} from the curve. */
    public double duration(Curve discount) {
        return discounted(discount, 0, time -> time) / value(discount);
    }

    /**
     * The flat annual rate that gives the payments left after some years the value that the curve's forward rates do.
     * It lies between the lowest and highest of those, and is found by bisection.
     */
    public double singleRate(Curve discount, int afterYears) {
        if (discount.forwards().size() <= afterYears + 1 || discounted(discount, afterYears, time -> time) == 0) {
            return discount.forward(afterYears);
        }
        double wanted = discounted(discount, afterYears, time -> 1);
        double low = Collections.min(discount.forwards()), high = Collections.max(discount.forwards());
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (discounted(Curve.flat(middle), afterYears, time -> 1) > wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private double discounted(Curve discount, int afterYears, DoubleUnaryOperator weight) {
        double total = 0, factor = 1;
        for (int year = afterYears; year < amounts.size(); year++) {
            double growth = 1 + discount.forward(year);
            total += amounts.get(year)
                    * weight.applyAsDouble(year - afterYears + delay)
                    * factor
                    / Math.pow(growth, delay);
            factor /= growth;
        }
        return total;
    }
}
