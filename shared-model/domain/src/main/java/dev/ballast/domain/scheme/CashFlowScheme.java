package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A scheme known only by its expected payments.
 *
 * @param payments expected benefits in money of the day, for the first year after the valuation date and each after it
 * @param increases what the payments really follow
 * @param assumedIndex the growth of that index which the payments already allow for
 * @param payroll total salaries in the first year, growing with wages; zero when there are none
 * @param cpiGap how far CPI is assumed to be below RPI
 * @param volatility of the index. The payments allow for its assumed growth alone, held between the floor and the cap
 */
public record CashFlowScheme(
        List<Double> payments,
        Timing timing,
        Increases increases,
        Curve assumedIndex,
        Curve discount,
        double payroll,
        Curve cpiGap,
        InflationVolatility volatility)
        implements Scheme {

    public CashFlowScheme {
        payments = List.copyOf(payments);
        Require.that(
                payments.stream().anyMatch(payment -> payment > 0),
                "Every payment is zero, so there is nothing to value.",
                "Check which column holds the payments.");
    }

    /** With CPI the same as RPI, and no value in caps and floors as options. */
    public CashFlowScheme(
            List<Double> payments,
            Timing timing,
            Increases increases,
            Curve assumedIndex,
            Curve discount,
            double payroll) {
        this(payments, timing, increases, assumedIndex, discount, payroll, Curve.flat(0), InflationVolatility.NONE);
    }

    public CashFlowScheme discountedAt(Curve other) {
        return new CashFlowScheme(payments, timing, increases, assumedIndex, other, payroll, cpiGap, volatility);
    }

    @Override
    public double cpiOverPrices(int year) {
        double cpi = 1 + assumedIndex.forward(year);
        return cpi / (cpi + cpiGap.forward(year));
    }

    @Override
    public Set<Series> needs() {
        Set<Series> needs = new TreeSet<>(Set.of(Series.LONG_YIELD));
        increases.index().series().ifPresent(needs::add);
        if (hasLastingPayroll()) {
            needs.add(Series.WAGES);
        }
        return needs;
    }

    @Override
    public boolean hasLastingPayroll() {
        return payroll > 0;
    }

    @Override
    public boolean followsCredit() {
        return discount.corporate();
    }

    @Override
    public boolean owesAt(int year) {
        return payments.stream().skip(year).anyMatch(payment -> payment > 0);
    }
}
