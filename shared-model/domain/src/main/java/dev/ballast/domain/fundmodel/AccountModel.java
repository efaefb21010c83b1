package dev.ballast.domain.fundmodel;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Vasicek;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.StakeSums;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Reporting;
import dev.ballast.domain.study.Strategy;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** A member's savings, shared with the sponsor who guarantees them, and judged by what each party gets. */
public record AccountModel(SavingsAccount scheme) implements FundModel {
    public static final List<Measure> MEASURES = List.of(
            Measure.RISKY_SHARE,
            Measure.AVERAGE_RISKY_SHARE,
            Measure.MEAN_FUND,
            Measure.MEAN_MEMBER,
            Measure.MEAN_SPONSOR,
            Measure.CERTAINTY_EQUIVALENT_MEMBER,
            Measure.CERTAINTY_EQUIVALENT_SPONSOR,
            Measure.CREDIT_EXPOSURE,
            Measure.PEAK_CREDIT_EXPOSURE);

    @Override
    public Kind kind() {
        return Kind.ACCOUNT;
    }

    @Override
    public <R> R match(Function<DefinedBenefitModel, R> definedBenefit, Function<AccountModel, R> account) {
        return account.apply(this);
    }

    /** An account steps by months in an economy that does. With yearly steps, the yield on cash is the year's return on it. */
    @Override
    public Set<Series> series(Economy economy, List<Strategy> strategies) {
        boolean monthly = economy instanceof Vasicek;
        Series cashYield = monthly ? Series.CASH_YIELD : Series.growthOf(Investment.CASH);
        Set<Series> series = new TreeSet<>();
        for (Strategy strategy : strategies) {
            series.addAll(strategy.fund().investment().needs());
            if (strategy.fund().investment() instanceof Cppi cppi) {
                series.add(cppi.atCashYield() ? cashYield : Series.LONG_YIELD);
            }
        }
        return monthly ? series.stream().map(Series::monthly).collect(toSet()) : series;
    }

    @Override
    public List<Measure> measures() {
        return MEASURES;
    }

    @Override
    public Set<Measure> summaries() {
        return Set.of(Measure.CERTAINTY_EQUIVALENT_MEMBER, Measure.CERTAINTY_EQUIVALENT_SPONSOR);
    }

    @Override
    public List<Quantity> quantities(Reporting reporting) {
        return List.of();
    }

    @Override
    public int powerSums() {
        return StakeSums.SIZE;
    }

    @Override
    public List<Measure> tradeOff() {
        return List.of(Measure.CERTAINTY_EQUIVALENT_MEMBER, Measure.CERTAINTY_EQUIVALENT_SPONSOR);
    }

    @Override
    public List<Measure> earlyMeasures() {
        return List.of(Measure.MEAN_MEMBER, Measure.MEAN_SPONSOR);
    }

    @Override
    public boolean hasFundingLevel() {
        return false;
    }
}
