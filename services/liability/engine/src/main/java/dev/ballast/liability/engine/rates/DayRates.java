package dev.ballast.liability.engine.rates;

import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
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
    private final double realWageGrowth;

    /** Wages are taken to have outgrown prices by a yearly force. */
    public DayRates(List<MarketDay> days, MarketState base, double realWageGrowth) {
        this.days = days;
        this.base = new BaseMarket(base);
        this.realWageGrowth = realWageGrowth;
        elapsed = Elapsed.between(base.date(), days.get(0).market().date());
    }

    @Override
    public double shareGone() {
        return elapsed.share();
    }

    @Override
    Growth interest(Curve basis, int term) {
        int year = elapsed.years() + term;
        double margin = 1 + basis.forward(year) - base.interest(basis, year);
        return inEachMarket(day ->
                growth(day.market().nominal(), basis.corporate() ? day.market().credit() : 0, margin, term));
    }

    @Override
    Growth indexGrowth(Increases.Index index, Curve assumed, int term) {
        int year = elapsed.years() + term;
        double margin = 1 + assumed.forward(year) - base.inflation(year);
        return inEachMarket(day -> (term == 0 ? growthSoFar(index, day.inflation()) : 1)
                * growth(day.market().inflation(), 0, margin, term));
    }

    /** Over what is still to come of the year from a term, at the curve's forward rate for that time. */
    private double growth(YieldCurve curve, double spread, double margin, int term) {
        double from = Math.max(0, term - elapsed.share()), until = term + 1 - elapsed.share();
        double yearly = margin + Math.exp((curve.logPrice(from) - curve.logPrice(until)) / (until - from) + spread);
        return term == 0 ? Math.pow(yearly, until) : yearly;
    }

    private double growthSoFar(Increases.Index index, PastInflation inflation) {
        IndexHistory history = index == Increases.Index.CPI ? inflation.cpi() : inflation.prices();
        double realGrowth = index == Increases.Index.WAGES ? Math.exp(realWageGrowth * elapsed.share()) : 1;
        return realGrowth * history.today() / history.at(elapsed.years());
    }

    private Growth inEachMarket(ToDoubleFunction<MarketDay> factor) {
        return new Growth(0, 1, days.stream().mapToDouble(factor).toArray());
    }
}
