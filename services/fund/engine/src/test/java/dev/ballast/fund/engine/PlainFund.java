package dev.ballast.fund.engine;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One strategy in one scenario, in the order that things happen, with no care for speed. */
final class PlainFund {
    /** Wilkie's long yield less wage growth: Ngwira (2004), below eq. 6.2. */
    private static final double DISCOUNT = 1 / 1.0145;

    private final Paths paths;
    private final int scenario;
    private final FundPolicy policy;
    private final double[] assets;
    private final double[] paid;
    private int firstRanOut = Integer.MAX_VALUE;

    /** @param delay the part of a year that passes before its benefits are paid */
    PlainFund(Paths paths, int scenario, FundPolicy policy, double delay) {
        this.paths = paths;
        this.scenario = scenario;
        this.policy = policy;
        paid = new double[paths.get(Series.OUTGO).length];
        assets = new double[paid.length + 1];
        assets[0] = policy.opening() instanceof Opening.Assets stated
                ? stated.amount()
                : ((Opening.FundingLevel) policy.opening()).level() * at(Series.LIABILITY, 0);
        double rate = 0;
        for (int year = 0; year < paid.length; year++) {
            rate = rate(year, rate);
            double left =
                    (assets[year] + rate * payroll(year)) * Math.pow(growth(year), delay) - at(Series.OUTGO, year);
            paid[year] = rate + Math.max(0, -left) / payroll(year);
            assets[year + 1] = Math.max(0, left) * Math.pow(growth(year), 1 - delay);
            firstRanOut = left < 0 ? Math.min(firstRanOut, year) : firstRanOut;
        }
    }

    double read(Measure measure, int year) {
        double deficit = read(Quantity.DEFICIT, year);
        return switch (measure) {
            case MEAN_SHORTFALL -> Math.max(0, deficit) / assets[0];
            case EXCESS_CONTRIBUTION_RATE ->
                IntStream.range(0, year)
                                .mapToDouble(t -> Math.pow(DISCOUNT, t)
                                        * Math.max(
                                                0,
                                                paid[t] - policy.contributions().normalRate()))
                                .sum()
                        / IntStream.range(0, year)
                                .mapToDouble(t -> Math.pow(DISCOUNT, t))
                                .sum();
            case AVERAGE_CONTRIBUTION_RATE, AVERAGE_CONTRIBUTION -> Sample.mean(Arrays.copyOf(paid, year));
            case SHORTFALL_PROBABILITY -> deficit > 0 ? 1 : 0;
            case MEAN_FUNDING_LEVEL -> read(Quantity.FUNDING_LEVEL, year);
            case COLLATERAL_EXHAUSTION_PROBABILITY -> throw new IllegalArgumentException("This fund has no hedge.");
            case RUIN_PROBABILITY -> firstRanOut < year ? 1 : 0;
        };
    }

    double read(Quantity quantity, int year) {
        return switch (quantity) {
            case FUNDING_LEVEL -> assets[year] / at(Series.LIABILITY, year);
            case CONTRIBUTION_RATE, CONTRIBUTION -> paid[year - 1];
            case DEFICIT -> at(Series.LIABILITY, year) - assets[year];
        };
    }

    private double rate(int year, double lastYears) {
        if (policy.contributions() instanceof Contributions.Spread spread) {
            double interest = at(Series.VALUATION_RATE, year);
            double annuity = (1 - Math.pow(1 + interest, -spread.spreadYears())) * (1 + interest) / interest;
            return year % spread.valuationEvery() > 0
                    ? lastYears
                    : Math.max(0, spread.normalRate() + read(Quantity.DEFICIT, year) / (payroll(year) * annuity));
        }
        Contributions.Fixed fixed = (Contributions.Fixed) policy.contributions();
        return fixed.normalRate()
                + (year < fixed.amounts().size() ? fixed.amounts().get(year) / payroll(year) : 0);
    }

    private double growth(int year) {
        return ((Investment.ConstantMix) policy.investment())
                .weights().entrySet().stream()
                        .mapToDouble(holding -> holding.getValue() * at(Series.growthOf(holding.getKey()), year))
                        .sum();
    }

    private double payroll(int year) {
        return paths.series().contains(Series.PAYROLL) ? at(Series.PAYROLL, year) : 1;
    }

    private double at(Series series, int year) {
        return paths.get(series)[year][scenario];
    }
}
