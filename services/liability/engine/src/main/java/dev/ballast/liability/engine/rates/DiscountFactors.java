package dev.ballast.liability.engine.rates;

import dev.ballast.domain.scheme.Curve;
import dev.ballast.liability.engine.Rows;
import java.util.ArrayList;
import java.util.List;

/** In each scenario, the value at a valuation of 1 due after a whole term. Each term is worked out when it is first wanted. */
public final class DiscountFactors {

    private final MovedRates rates;
    private final Curve basis;
    private final List<double[]> factors = new ArrayList<>();

    public DiscountFactors(MovedRates rates, Curve basis, int scenarios) {
        this.rates = rates;
        this.basis = basis;
        factors.add(Rows.filled(1, scenarios));
    }

    public double[] at(int term) {
        while (factors.size() <= term) {
            int last = factors.size() - 1;
            factors.add(discounted(factors.get(last), rates.interest(basis, last)));
        }
        return factors.get(term);
    }

    private static double[] discounted(double[] factors, Growth interest) {
        double margin = interest.margin(), multiple = interest.multiple();
        double[] market = interest.market(), next = new double[factors.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = factors[i] / (margin + multiple * market[i]);
        }
        return next;
    }
}
