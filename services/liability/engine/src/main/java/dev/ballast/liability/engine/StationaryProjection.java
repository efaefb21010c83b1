package dev.ballast.liability.engine;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.liability.engine.rates.CurveMoves;
import java.util.Arrays;
import java.util.Map;

/**
 * Outgo and discontinuance liability of the stationary scheme: Ngwira (2004) section B.4.2.
 *
 * <p>Pensions are paid yearly in advance. All are valued at one real rate, with no allowance for future pay rises
 * above inflation or for the cap on increases. At the start every pensioner draws what a new one would.
 */
final class StationaryProjection implements CompiledScheme {
    private final StationaryScheme scheme;
    private final StationaryMembership members;
    /** By years since retirement. */
    private final double[] survival;

    private final double pastRevaluationOverWages;
    private final Economy.LongRun past;

    StationaryProjection(StationaryScheme scheme, Economy.LongRun past) {
        this.scheme = scheme;
        this.past = past;
        members = new StationaryMembership(scheme);
        survival = new double[scheme.mortality().lastAge() - scheme.retirementAge() + 1];
        Arrays.setAll(survival, scheme.mortality()::survival);
        double pastIndex = switch (scheme.revaluation().index()) {
            case PRICES, RPI, CPI -> past.inflation();
            case WAGES -> past.wageGrowth();
            case NONE -> 0;
        };
        pastRevaluationOverWages = scheme.revaluation().growth(Math.exp(pastIndex)) / Math.exp(past.wageGrowth());
    }

    @Override
    public Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        double[][] wages = economy.get(Series.WAGES);
        double[][] increases = BenefitIndex.accumulate(scheme.increases(), economy, years, scenarios);
        double[][] rates = valuationRates(economy, years, scenarios);
        DeferredPensions deferred = scheme.leavers() == StationaryScheme.Leavers.DEFERRED
                ? new DeferredPensions(
                        members,
                        BenefitIndex.accumulate(scheme.revaluation(), economy, years, scenarios),
                        pastRevaluationOverWages)
                : null;

        double[][] cohorts = new double[years + 1][];
        double[][] liability = new double[years + 1][];
        double[][] outgo = new double[years + 1][];
        for (int year = 0; year <= years; year++) {
            double[] discount = discountFactors(rates[year]);
            double[] retiring = Rows.scaled(wages[year], members.accruedPension(members.career()));
            double[] notYetRetired = discountedAccruals(wages[year], discount);
            if (deferred != null) {
                if (year > 0) {
                    deferred.advance(wages[year]);
                }
                deferred.addRetiring(retiring);
                deferred.addDiscounted(notYetRetired, discount);
            }
            cohorts[year] = Rows.divided(retiring, increases[year]);

            Pensioners pensioners = valuePensioners(cohorts, year, discount);
            outgo[year] = pensioners.outgo(increases[year]);
            liability[year] = pensioners.liability(increases[year], notYetRetired);
        }

        double[][] payroll = new double[years][];
        Arrays.setAll(payroll, year -> Rows.scaled(wages[year], scheme.payroll()));
        return Paths.of(Map.of(
                Series.LIABILITY,
                liability,
                Series.OUTGO,
                Arrays.copyOf(outgo, years),
                Series.PAYROLL,
                payroll,
                Series.VALUATION_RATE,
                Arrays.copyOf(rates, years)));
    }

    @Override
    public Lives lives(int years) {
        return new StationaryLives(scheme, this, past, years).lives();
    }

    private double[][] valuationRates(Paths economy, int years, int scenarios) {
        Double fixed = scheme.discount();
        if (fixed == null) {
            return economy.get(Series.REAL_YIELD);
        }
        double[][] rates = new double[years + 1][];
        Arrays.fill(rates, Rows.filled(fixed, scenarios));
        return rates;
    }

    /**
     * {@code wages * sum(accruedPension(k) v^(career - k))} over those in service, by Horner's rule from the youngest.
     */
    private double[] discountedAccruals(double[] wages, double[] discount) {
        double[] total = new double[wages.length];
        for (int served = 0; served < members.career(); served++) {
            addAndDiscount(total, members.accruedPension(served), discount);
        }
        for (int i = 0; i < total.length; i++) {
            total[i] *= wages[i];
        }
        return total;
    }

    private Pensioners valuePensioners(double[][] cohorts, int year, double[] discount) {
        Pensioners pensioners = new Pensioners(discount);
        for (int retiredFor = survival.length - 1; retiredFor >= 0; retiredFor--) {
            pensioners.addNextYounger(cohorts[Math.max(0, year - retiredFor)], survival[retiredFor]);
        }
        return pensioners;
    }

    private static void addAndDiscount(double[] total, double amount, double[] discount) {
        for (int i = 0; i < total.length; i++) {
            total[i] = (total[i] + amount) * discount[i];
        }
    }

    private static double[] discountFactors(double[] rates) {
        double[] factors = new double[rates.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = 1 / (1 + rates[i]);
        }
        return factors;
    }

    /** Totals over the cohorts in payment, taken from the oldest down, in units of the index of increases. */
    private static final class Pensioners {
        private final double[] discount;
        /**
         * {@code p(k) a(k) = p(k) + v p(k + 1) a(k + 1)}, for survival {@code p} and the annuity-due {@code a} at
         * {@code k} years from retirement.
         */
        private final double[] annuity;

        private final double[] paid;
        private final double[] value;

        Pensioners(double[] discount) {
            this.discount = discount;
            annuity = new double[discount.length];
            paid = new double[discount.length];
            value = new double[discount.length];
        }

        void addNextYounger(double[] pension, double alive) {
            for (int i = 0; i < annuity.length; i++) {
                annuity[i] = alive + discount[i] * annuity[i];
                value[i] += pension[i] * annuity[i];
            }
            for (int i = 0; i < paid.length; i++) {
                paid[i] += pension[i] * alive;
            }
        }

        double[] outgo(double[] index) {
            double[] outgo = new double[index.length];
            Arrays.setAll(outgo, i -> index[i] * paid[i]);
            return outgo;
        }

        /** By now the annuity is that of a new pensioner, which is what everyone else will need. */
        double[] liability(double[] index, double[] notYetRetired) {
            double[] liability = new double[index.length];
            Arrays.setAll(liability, i -> index[i] * value[i] + annuity[i] * notYetRetired[i]);
            return liability;
        }
    }
}
