package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.Curve;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Expected payments, each at its time in years from a valuation. */
public record ExpectedPayments(List<Double> amounts, double delay) {

    private static final int BISECTIONS = 80;

    public double value(Curve discount) {
        return discounted(discount, 0, time -> 1);
    }

    /** Macaulay's, on the curve. */
    public double duration(Curve discount) {
        return discounted(discount, 0, time -> time) / value(discount);
    }

    /** The one rate that values what is left after some years as the curve's forward rates do. */
    public double singleRate(Curve discount, int after) {
        if (discount.forwards().size() <= after + 1 || discounted(discount, after, time -> time) == 0) {
            return discount.forward(after);
        }
        double wanted = discounted(discount, after, time -> 1);
        double low = Collections.min(discount.forwards()), high = Collections.max(discount.forwards());
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (discounted(Curve.flat(middle), after, time -> 1) > wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private double discounted(Curve discount, int after, DoubleUnaryOperator weight) {
        double total = 0, factor = 1;
        for (int year = after; year < amounts.size(); year++) {
            double growth = 1 + discount.forward(year);
            total += amounts.get(year) * weight.applyAsDouble(year - after + delay) * factor / Math.pow(growth, delay);
            factor /= growth;
        }
        return total;
    }
}
