package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.domain.watch.Roll;
import dev.ballast.domain.watch.Watching;
import dev.ballast.liability.engine.rates.CurveMoves;
import dev.ballast.liability.engine.rates.Sensitivities;
import dev.ballast.marketrisk.Portfolios;
import dev.ballast.marketrisk.Position;
import dev.ballast.marketrisk.StressTests;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A compiled scheme in the market economy, from its valuation date or from a later one.
 *
 * <p>From a later date, the scheme is first taken to the nearest anniversary, with the increases that inflation has brought. Its
 * money is then scaled so that it opens at the liability of the day itself.
 */
final class MarketProjection {

    private static final Set<Series> NOT_MONEY = Set.of(Series.VALUATION_RATE, Series.PAYROLL_ANNUITY);

    private final Study study;
    private final Market market;
    private final RepricedScheme scheme;
    private final Optional<Roll> roll;
    private final int elapsed;
    private final CurveMoves curves;
    private final DayPricer pricer;
    private final MarketDay today;

    MarketProjection(Study study, Market market, RepricedScheme scheme) {
        this.study = study;
        this.market = market;
        this.scheme = scheme;
        roll = Optional.ofNullable(study.workflow().roll());
        elapsed = study.workflow().elapsedYears();
        MarketState base = roll.map(Roll::base).orElse(market.opening());
        curves = CurveMoves.byMarket(market, base, elapsed);
        pricer = new DayPricer(scheme, base, study.schemeYears());
        today = new MarketDay(
                market.opening(),
                roll.map(Roll::inflation)
                        .orElseGet(() ->
                                pricer.expectedInflationUntil(market.opening().date())));
    }

    CurveMoves curves() {
        return curves;
    }

    LiabilityPricer pricer() {
        return pricer;
    }

    /** Of each focus strategy whose holdings are known. */
    List<MarketRisks> risks(Exposure exposure) {
        return study.strategies().stream()
                .filter(strategy ->
                        strategy.focus() && strategy.fund().investment().hasKnownMix())
                .map(strategy -> new StressTests(position(strategy.fund(), exposure), pricer, today)
                        .risks(strategy.name(), study.reporting().report().confidence()))
                .toList();
    }

    Paths project(Paths economy, int scenarios) {
        Paths projected = fromAnniversary(economy, scenarios);
        return roll.map(since -> scaled(projected, since.liability() / projected.get(Series.LIABILITY)[0][0]))
                .orElse(projected);
    }

    /** A study that is to be watched gives every anniversary that the watch will need. Any other gives today's. */
    Exposure exposure(double liability) {
        double longevity = scheme.longevityCost(study.reporting().stresses().longevity());
        if (roll.isEmpty()) {
            int years = study.workflow().watch() == null ? 0 : Watching.YEARS;
            return new Exposure(
                    pricer.price(IntStream.rangeClosed(0, years)
                            .mapToObj(pricer::expectedAt)
                            .toList()),
                    longevity);
        }
        PricedLiability priced = pricer.price(List.of(today)).get(0);
        // Benefits that were paid early or late have moved the liability since.
        double scale = liability / priced.ladder().total();
        return new Exposure(
                List.of(new PricedLiability(
                        priced.ladder().times(term -> scale, term -> scale),
                        priced.outgo(),
                        priced.normalCost(),
                        priced.payroll())),
                longevity);
    }

    private Position position(FundPolicy fund, Exposure exposure) {
        return new Position(
                market,
                fund.investment(),
                Portfolios.opening(fund, exposure.opening()),
                exposure.opening(),
                study.model().scheme().followsCredit(),
                exposure.longevity(),
                study.reporting().stresses());
    }

    private Paths fromAnniversary(Paths economy, int scenarios) {
        int years = study.model().simulation().years();
        RepricedScheme.Walk walk = scheme.along(
                pricer.indices(List.of(today), elapsed).followedBy(economy, scheme.definition(), years, scenarios));
        boolean hedged = study.fundSeries().contains(HedgeSeries.RATE_GAIN);
        HedgeReturns hedge = new HedgeReturns(market, economy);
        return Paths.byYear(years, year -> {
            Optional<Sensitivities> sensitivities =
                    hedged && year < years ? Optional.of(new Sensitivities(scenarios)) : Optional.empty();
            Map<Series, double[]> rows =
                    new HashMap<>(walk.value(elapsed + year, curves.in(economy, year), sensitivities));
            sensitivities.ifPresent(found ->
                    rows.putAll(hedge.in(year, found.ladders(requireNonNull(rows.get(Series.LIABILITY))))));
            return rows;
        });
    }

    private static Paths scaled(Paths projected, double scale) {
        return Paths.of(projected.series().stream()
                .collect(toMap(
                        series -> series,
                        series -> Stream.of(projected.get(series))
                                .map(row -> NOT_MONEY.contains(series) || HedgeSeries.includes(series)
                                        ? row
                                        : Rows.scaled(row, scale))
                                .toArray(double[][]::new))));
    }
}
