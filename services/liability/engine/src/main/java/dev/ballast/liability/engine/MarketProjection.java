package dev.ballast.liability.engine;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Watching;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A compiled scheme in the market economy, from its valuation date or from a later one.
 *
 * <p>From a later date, the scheme is first taken through the whole years since as the base market expected them. Its money
 * is then scaled so that it opens at the liability that was rolled forward to the day.
 */
final class MarketProjection {
    private static final Set<Series> NOT_MONEY = Set.of(Series.VALUATION_RATE, Series.PAYROLL_ANNUITY);

    private final Study study;
    private final Market market;
    private final CompiledScheme scheme;
    private final MarketState base;
    private final int elapsed;
    private final List<PricedLiability> anniversaries;

    MarketProjection(Study study, Market market, CompiledScheme scheme) {
        this.study = study;
        this.market = market;
        this.scheme = scheme;
        base = study.workflow().roll() == null
                ? market.opening()
                : study.workflow().roll().base();
        elapsed = study.workflow().roll() == null ? 0 : study.workflow().roll().years();
        anniversaries =
                ExposureProbe.anniversaries(scheme, base, market.realWages().premium(), study.schemeYears());
    }

    CurveMoves curves(Paths economy) {
        return CurveMoves.byMarket(
                market, economy, base, elapsed, study.model().scheme().followsCredit());
    }

    Paths project(Paths economy, int scenarios) {
        int years = study.model().simulation().years();
        CurveMoves curves = curves(economy);
        Paths whole = scheme.project(
                withElapsedYears(economy, scenarios),
                year -> year < elapsed ? DiscountRatios.unmoved(scenarios) : curves.in(year - elapsed),
                elapsed + years,
                scenarios);
        double scale = study.workflow().roll() == null
                ? 1
                : study.workflow().roll().liability() / whole.get(Series.LIABILITY)[elapsed][0];
        Paths projected = Paths.of(whole.series().stream()
                .collect(toMap(
                        series -> series,
                        series -> Stream.of(whole.get(series))
                                .skip(elapsed)
                                .map(row -> NOT_MONEY.contains(series) ? row : Rows.scaled(row, scale))
                                .toArray(double[][]::new))));
        if (!study.fundSeries().contains(Series.RATE_HEDGE)) {
            return projected;
        }
        List<Ladder> ladders = anniversaries.subList(elapsed, elapsed + years).stream()
                .map(PricedLiability::ladder)
                .toList();
        return projected.with(new HedgeReturns(market, economy).of(ladders, curves, scenarios));
    }

    /** A study that is to be watched gives every anniversary that the watch will need. Any other gives today's. */
    Exposure exposure(Paths economy, double liability) {
        double longevity = scheme.longevityCost(study.reporting().stresses().longevity());
        if (study.workflow().roll() == null) {
            return new Exposure(
                    anniversaries.subList(0, study.workflow().watch() == null ? 1 : Watching.YEARS + 1), longevity);
        }
        DiscountRatios today = curves(economy).in(0);
        PricedLiability nearest = anniversaries.get(elapsed);
        Ladder moved = nearest.ladder().times(term -> today.fixed(term)[0], term -> today.linked(term)[0]);
        double scale = liability / moved.total();
        return new Exposure(
                List.of(new PricedLiability(
                        moved.times(term -> scale, term -> scale),
                        scale * nearest.outgo(),
                        scale * nearest.normalCost(),
                        scale * nearest.payroll())),
                longevity);
    }

    private Paths withElapsedYears(Paths economy, int scenarios) {
        Paths past = DeterministicEconomy.impliedBy(base, market.realWages().premium(), elapsed, scenarios);
        return Paths.of(past.series().stream()
                .filter(economy.series()::contains)
                .collect(toMap(
                        index -> index,
                        index -> Stream.concat(
                                        Stream.of(past.get(index)).limit(elapsed),
                                        Stream.of(economy.get(index))
                                                .map(row -> Rows.scaled(row, past.get(index)[elapsed][0])))
                                .toArray(double[][]::new))));
    }
}
