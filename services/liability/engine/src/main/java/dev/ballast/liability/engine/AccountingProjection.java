package dev.ballast.liability.engine;

import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Study;
import dev.ballast.liability.engine.rates.DiscountFactors;
import dev.ballast.liability.engine.rates.MovedRates;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The scheme on its accounting basis: measured for the period that has ended, and projected for those to come. */
final class AccountingProjection {

    private final SchemeProjection scheme;
    private final Scheme closingScheme;
    private final Measurements measurements;
    private final Curve discount;

    /** By year, if the closing curve's forward rates come true. */
    private final double[] singleRates;

    /** The term whose yield the single rate moves with. */
    private final int duration;

    AccountingProjection(Study study, Accounting terms, SchemeCompiler compiler) {
        measurements = AccountingValuations.of(terms);
        Obligation closing = Obligation.of(terms.closing().scheme());
        ExpectedPayments payments = closing.payments();
        scheme = new SchemeProjection(study.with(terms.closing().scheme()), compiler);
        discount = closing.discount();
        closingScheme = terms.closing().scheme();

        singleRates = IntStream.rangeClosed(0, study.model().simulation().years())
                .mapToDouble(year -> payments.singleRate(closing.discount(), year))
                .toArray();
        duration = (int) Math.max(1, Math.round(measurements.get(Measurements.Item.DURATION)));
    }

    Measurements measurements() {
        return measurements;
    }

    Paths project(Paths economy, Batch batch) {
        Paths projected = scheme.project(economy, batch);
        double[][] rates = new double[singleRates.length][];
        Arrays.setAll(rates, year -> singleRate(year, scheme.curves().in(economy, year), batch.scenarios()));
        return Paths.of(Map.of(
                Series.OBLIGATION,
                projected.get(Series.LIABILITY),
                Series.DISCOUNT_RATE,
                rates,
                Series.SERVICE_COST,
                serviceCost(projected, rates)));
    }

    /** One plus it moves as one plus the spot rate at the obligation's duration has. */
    private double[] singleRate(int year, MovedRates moved, int scenarios) {
        double expected = IntStream.range(year, year + duration)
                .mapToDouble(then -> 1 + discount.forward(then))
                .reduce(1, (factor, growth) -> factor / growth);
        return DoubleStream.of(new DiscountFactors(moved, discount, scenarios).at(duration))
                .map(factor -> (1 + singleRates[year]) * Math.pow(expected / factor, 1.0 / duration) - 1)
                .toArray();
    }

    /** The projection has members pay at the start of a year, and the accounts in the middle. */
    private double[][] serviceCost(Paths projected, double[][] rates) {
        double[][] cost = new double[rates.length - 1][rates[0].length];
        if (closingScheme instanceof MemberScheme members) {
            for (int year = 0; year < cost.length; year++) {
                double share =
                        members.benefits().accruesIn(year) ? members.benefits().memberContributions() : 0;
                double[] accrual = projected.get(Series.ACCRUAL)[year],
                        payroll = projected.get(Series.PAYROLL)[year],
                        rate = rates[year];
                Arrays.setAll(cost[year], i -> accrual[i] + share * payroll[i] * (1 - 1 / Math.sqrt(1 + rate[i])));
            }
        }
        return cost;
    }
}
