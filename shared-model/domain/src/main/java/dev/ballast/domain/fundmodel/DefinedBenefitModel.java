package dev.ballast.domain.fundmodel;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Reporting;
import dev.ballast.domain.study.Strategy;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** A fund that pays promised benefits, and is judged against their value. */
public record DefinedBenefitModel(boolean hasLastingPayroll) implements FundModel {
    public static final List<Measure> MEASURES = List.of(
            Measure.MEAN_SHORTFALL,
            Measure.EXCESS_CONTRIBUTION_RATE,
            Measure.AVERAGE_CONTRIBUTION_RATE,
            Measure.AVERAGE_CONTRIBUTION,
            Measure.SHORTFALL_PROBABILITY,
            Measure.MEAN_FUNDING_LEVEL,
            Measure.RUIN_PROBABILITY,
            Measure.COLLATERAL_EXHAUSTION_PROBABILITY,
            Measure.DEFAULT_SHORTFALL,
            Measure.DEFAULT_PROBABILITY,
            Measure.MEAN_EXCESS_LOSS,
            Measure.LOWER_PARTIAL_MOMENT_0,
            Measure.LOWER_PARTIAL_MOMENT_1,
            Measure.LOWER_PARTIAL_MOMENT_2,
            Measure.FULL_FUNDING_PROBABILITY,
            Measure.YEARS_TO_FULL_FUNDING,
            Measure.CONTRIBUTIONS_STOP_PROBABILITY,
            Measure.YEARS_UNTIL_CONTRIBUTIONS_STOP,
            Measure.RISKY_SHARE,
            Measure.AVERAGE_RISKY_SHARE,
            Measure.PUT_BY_DEFLATORS,
            Measure.CALL_BY_DEFLATORS);

    public static final List<Quantity> IN_SPONSORS_ACCOUNTS =
            List.of(Quantity.PENSION_EXPENSE, Quantity.SPONSOR_CASH, Quantity.NET_PENSION_ASSET);

    private static final List<Quantity> OF_THE_FUND =
            List.of(Quantity.FUNDING_LEVEL, Quantity.CONTRIBUTION_RATE, Quantity.CONTRIBUTION, Quantity.DEFICIT);

    @Override
    public Kind kind() {
        return Kind.DEFINED_BENEFIT;
    }

    @Override
    public <R> R match(Function<DefinedBenefitModel, R> definedBenefit, Function<AccountModel, R> account) {
        return definedBenefit.apply(this);
    }

    @Override
    public Set<Series> series(Economy economy, List<Strategy> strategies) {
        Set<Series> series = new TreeSet<>(economy.hasDeflators() ? Set.of(Series.DEFLATOR) : Set.of());
        strategies.forEach(strategy -> series.addAll(strategy.fund().needs()));
        if (series.contains(HedgeSeries.RATE_GAIN) && economy.provides().contains(Market.TURBULENCE)) {
            series.add(Market.TURBULENCE);
        }
        return series;
    }

    @Override
    public List<Measure> measures() {
        return MEASURES;
    }

    @Override
    public Set<Measure> summaries() {
        return Set.of(Measure.MEAN_EXCESS_LOSS);
    }

    @Override
    public List<Quantity> quantities(Reporting reporting) {
        return reporting.accounts() == null
                ? OF_THE_FUND
                : Stream.concat(OF_THE_FUND.stream(), IN_SPONSORS_ACCOUNTS.stream())
                        .toList();
    }

    @Override
    public int powerSums() {
        return 0;
    }

    @Override
    public List<Measure> tradeOff() {
        return List.of(Measure.costOf(hasLastingPayroll), Measure.MEAN_SHORTFALL);
    }

    @Override
    public List<Measure> earlyMeasures() {
        return List.of(Measure.SHORTFALL_PROBABILITY, Measure.costOf(hasLastingPayroll));
    }

    @Override
    public boolean hasFundingLevel() {
        return true;
    }
}
