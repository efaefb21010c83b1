package dev.ballast.liability.engine;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.CashFlowScheme;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Expected payments carried along a scenario.
 *
 * <p>Payments move with the ratio of realised to assumed increases so far; beyond the date of each valuation the
 * assumption still stands. The discount curve rolls forward, and every forward rate on it moves by as much as the
 * economy's long yield has moved since the start.
 */
final class CashFlowProjection implements CompiledScheme {
    private final CashFlowScheme scheme;

    CashFlowProjection(CashFlowScheme scheme) {
        this.scheme = scheme;
    }

    @Override
    public Paths project(Paths economy, int years, int scenarios) {
        double[][] longYield = economy.get(Series.LONG_YIELD);
        double[][] surprise = realisedOverAssumed(economy, years, scenarios);

        double[][] liability = new double[years + 1][];
        double[][] outgo = new double[years][];
        double[][] rate = new double[years][scenarios];
        for (int year = 0; year <= years; year++) {
            double[] shift = difference(longYield[year], longYield[0]);
            liability[year] = value(year, shift, surprise[year]);
            if (year < years) {
                outgo[year] = outgo(year, surprise[year], surprise[year + 1]);
                double forward = scheme.discount().forward(year);
                Arrays.setAll(rate[year], i -> forward + shift[i]);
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

    private double[][] realisedOverAssumed(Paths economy, int years, int scenarios) {
        double[][] ratio = Rows.accumulate(scheme.increases(), economy, years, scenarios);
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

    /** Works back from the last payment, a year at a time. */
    private double[] value(int year, double[] shift, double[] surprise) {
        double[] value = new double[shift.length];
        double[] discount = new double[shift.length];
        for (int due = scheme.payments().size() - 1; due >= year; due--) {
            discountFactors(1 + scheme.discount().forward(due), shift, discount);
            stepBack(value, scheme.payments().get(due), discount);
        }
        for (int i = 0; i < value.length; i++) {
            value[i] *= surprise[i];
        }
        return value;
    }

    private void stepBack(double[] value, double payment, double[] discount) {
        switch (scheme.timing()) {
            case START_OF_YEAR -> {
                for (int i = 0; i < value.length; i++) {
                    value[i] = value[i] * discount[i] + payment;
                }
            }
            case MID_YEAR -> {
                for (int i = 0; i < value.length; i++) {
                    value[i] = value[i] * discount[i] + payment * Math.sqrt(discount[i]);
                }
            }
            case END_OF_YEAR -> {
                for (int i = 0; i < value.length; i++) {
                    value[i] = (value[i] + payment) * discount[i];
                }
            }
        }
    }

    private static void discountFactors(double growth, double[] shift, double[] discount) {
        for (int i = 0; i < discount.length; i++) {
            discount[i] = 1 / (growth + shift[i]);
        }
    }

    private static double[] difference(double[] now, double[] then) {
        double[] difference = new double[now.length];
        Arrays.setAll(difference, i -> now[i] - then[i]);
        return difference;
    }
}
