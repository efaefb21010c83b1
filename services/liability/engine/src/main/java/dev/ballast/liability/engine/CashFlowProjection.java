package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.CashFlowScheme;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Expected payments carried along a scenario.
 *
 * <p>Payments move with the ratio of realised to assumed increases so far. The discount curve rolls forward, and moves
 * with the economy's.
 */
final class CashFlowProjection implements CompiledScheme {
    private final CashFlowScheme scheme;

    /** By time: the value in year 0 of 1 due then, and the years until then in which increases move with inflation. */
    private final double[] discount, linkedYears;

    CashFlowProjection(CashFlowScheme scheme) {
        this.scheme = scheme;
        discount = new double[scheme.payments().size() + 1];
        linkedYears = new double[discount.length];
        discount[0] = 1;
        for (int year = 0; year < scheme.payments().size(); year++) {
            discount[year + 1] = discount[year] / (1 + scheme.discount().forward(year));
            linkedYears[year + 1] = linkedYears[year]
                    + (scheme.increases().answersAt(scheme.assumedIndex().forward(year)) ? 1 : 0);
        }
    }

    @Override
    public Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        double[][] surprise = realisedOverAssumed(economy, years, scenarios);
        double[][] liability = new double[years + 1][scenarios];
        double[][] outgo = new double[years][];
        double[][] rate = new double[years][];
        for (int year = 0; year <= years; year++) {
            DiscountRatios ratios = curves.in(year);
            Rows.addProduct(liability[year], 1, surprise[year], value(year, ratios, scenarios));
            if (year < years) {
                outgo[year] = outgo(year, surprise[year], surprise[year + 1]);
                rate[year] = ratios.rate(1 + scheme.discount().forward(year));
            }
        }
        Map<Series, double[][]> columns =
                new HashMap<>(Map.of(Series.LIABILITY, liability, Series.OUTGO, outgo, Series.VALUATION_RATE, rate));
        if (scheme.hasLastingPayroll()) {
            double[][] payroll = new double[years][];
            Arrays.setAll(payroll, year -> Rows.scaled(economy.get(Series.WAGES)[year], scheme.payroll()));
            columns.put(Series.PAYROLL, payroll);
        }
        return Paths.of(columns);
    }

    @Override
    public List<Double> cashFlows() {
        return scheme.payments();
    }

    private double[][] realisedOverAssumed(Paths economy, int years, int scenarios) {
        double[][] ratio = BenefitIndex.accumulate(scheme.increases(), economy, years, scenarios);
        double assumed = 1;
        for (int year = 0; year < years; year++) {
            assumed *= scheme.increases().growth(1 + scheme.assumedIndex().forward(year));
            ratio[year + 1] = Rows.scaled(ratio[year + 1], 1 / assumed);
        }
        return ratio;
    }

    private double[] outgo(int year, double[] opening, double[] closing) {
        double expected = year < scheme.payments().size() ? scheme.payments().get(year) : 0;
        double[] outgo = new double[opening.length];
        Arrays.setAll(outgo, i -> expected * opening[i] * scheme.timing().growthUntilPaid(closing[i] / opening[i]));
        return outgo;
    }

    /**
     * The sum of each payment's value on the basis times the scenario's discount ratio. A payment due {@code delay}
     * into year {@code t} takes {@code 1 - delay} of the ratio at time {@code t} and {@code delay} of that at
     * {@code t + 1}. Its linked share is its linked years over its term.
     */
    private double[] value(int year, DiscountRatios ratios, int scenarios) {
        double[] total = new double[scenarios];
        double late = scheme.timing().delay();
        double fromLastYear = 0;
        for (int time = year; time < discount.length; time++) {
            double due = time < scheme.payments().size()
                    ? scheme.payments().get(time)
                            * discount[time]
                            / discount[year]
                            / scheme.timing()
                                    .growthUntilPaid(1 + scheme.discount().forward(time))
                    : 0;
            double value = fromLastYear + (1 - late) * due;
            ratios.add(
                    total,
                    time - year,
                    value,
                    time == year ? 0 : value * (linkedYears[time] - linkedYears[year]) / (time - year));
            fromLastYear = late * due;
        }
        return total;
    }
}
