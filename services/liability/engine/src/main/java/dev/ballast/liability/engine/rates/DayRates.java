package dev.ballast.liability.engine.rates;

import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A basis in some markets of one day, each taken as a scenario. Every rate keeps its margin over the market's, as along scenarios.
 *
 * <p>Increases fall on anniversaries. So in the year under way, interest is earned over what is left of it, and an index grows
 * by what it already has and then as the market expects.
 */
public final class DayRates extends MovedRates {

    private final List<MarketDay> days;
    private final BaseMarket base;
    private final Elapsed elapsed;
    private final ExpectedPay pay;

    public DayRates(List<MarketDay> days, MarketState base, ExpectedPay pay) {
        this(
                days,
                new BaseMarket(base),
                Elapsed.between(base.date(), days.get(0).market().date()),
                pay);
    }

    private DayRates(List<MarketDay> days, BaseMarket base, Elapsed elapsed, ExpectedPay pay) {
        super(elapsed.years());
        this.days = days;
        this.base = base;
        this.elapsed = elapsed;
        this.pay = pay;
    }

    @Override
    public MovedRates inWholeYears() {
        return new DayRates(days, base, new Elapsed(elapsed.years(), 0), pay);
    }

    @Override
    public double shareGone() {
        return elapsed.share();
    }

    @Override
    Growth interest(Curve basis, int term) {
        Growth yearly = Growth.atMargin(
                basis.forward(year + term),
                base.interest(basis, year + term),
                inEachMarket(market ->
                        Math.exp(forward(market.nominal(), term) + (basis.corporate() ? market.credit() : 0))));
        return isUnderWay(term) ? overWhatIsLeft(yearly, unused -> 1) : yearly;
    }

    @Override
    Growth inflation(Curve assumed, int term) {
        return Growth.atMargin(
                assumed.forward(year + term),
                base.inflation(year + term),
                inEachMarket(market -> Math.exp(forward(market.inflation(), term))));
    }

    @Override
    Growth withGrowthSoFar(Increases.Index index, Growth expected, int term) {
        return isUnderWay(term) ? overWhatIsLeft(expected, day -> growthSoFar(index, day.inflation())) : expected;
    }

    private boolean isUnderWay(int term) {
        return term == 0 && elapsed.share() > 0;
    }

    /** Continuously compounded, for what is still to come of the year from a term. */
    private double forward(YieldCurve curve, int term) {
        double from = Math.max(0, term - elapsed.share()), until = term + 1 - elapsed.share();
        return (curve.logPrice(from) - curve.logPrice(until)) / (until - from);
    }

    private Growth overWhatIsLeft(Growth yearly, ToDoubleFunction<MarketDay> soFar) {
        double[] growth = new double[days.size()];
        Arrays.setAll(growth, i -> soFar.applyAsDouble(days.get(i)) * Math.pow(yearly.in(i), 1 - elapsed.share()));
        return new Growth(0, 1, growth);
    }

    private double growthSoFar(Increases.Index index, PastInflation inflation) {
        IndexHistory history = index == Increases.Index.CPI ? inflation.cpi() : inflation.prices();
        double then = history.at(elapsed.years());
        return index == Increases.Index.WAGES
                ? pay.level(elapsed.inYears(), history.today()) / pay.level(elapsed.years(), then)
                : history.today() / then;
    }

    private double[] inEachMarket(ToDoubleFunction<MarketState> figure) {
        return days.stream().map(MarketDay::market).mapToDouble(figure).toArray();
    }
}
