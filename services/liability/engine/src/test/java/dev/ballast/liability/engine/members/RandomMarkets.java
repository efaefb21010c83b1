package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.InflationVolatility;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.watch.Watching;
import dev.ballast.fixtures.Markets;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.liability.engine.CompiledScheme;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.rates.CurveMoves;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A random market with a basis set in it, and later markets that have moved by up to 3 points. */
final class RandomMarkets {

    static final LocalDate START = Markets.TODAY;
    private static final List<Double> TERMS = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 40.0);

    private final Random random;
    private final double beforeSpread, afterSpread, payMargin;
    private final boolean corporate, payFollowsPrices;
    private final Curve gap;
    private final InflationVolatility volatility;
    final Market market;

    RandomMarkets(long seed) {
        random = new Random(new SplittableRandom(~seed).nextLong());
        beforeSpread = random.nextDouble(0, 0.03);
        afterSpread = random.nextDouble(0, 0.01);
        payMargin = random.nextDouble(0, 0.015);
        corporate = random.nextBoolean();
        payFollowsPrices = seed % 5 != 1;
        gap = new Curve(List.of(0.01, 0.01, 0.01, 0.004, 0.001));
        volatility = List.of(
                        InflationVolatility.NONE,
                        InflationVolatility.flat(0.015),
                        new InflationVolatility(List.of(0.03, 0.02, 0.01)))
                .get(random.nextInt(3));
        market = Markets.usual()
                .from(new MarketState(
                        "GBP",
                        START,
                        sloping(random.nextDouble(0.01, 0.05)),
                        sloping(random.nextDouble(0.02, 0.04)),
                        0.01,
                        Map.of()));
    }

    /** As an actuary would set it some whole years on: the day's curves with the same spreads, and the gap's dates. */
    Financial basisIn(MarketState day, int year) {
        Curve interest = Curve.of(day.nominal().shifted(corporate ? day.credit() : 0)), rpi = Curve.of(day.inflation());
        Curve discount = corporate ? interest.asCorporate() : interest;
        return new Financial(
                discount.plus(beforeSpread),
                discount.plus(afterSpread),
                rpi,
                rpi.minus(gap.after(year)),
                payFollowsPrices ? rpi.plus(payMargin) : Curve.flat(0.035),
                volatility,
                payFollowsPrices);
    }

    Financial openingBasis() {
        return basisIn(market.opening(), 0);
    }

    /** Half of the moves are the whole 3 points, and each curve twists as well. */
    MarketState moved(LocalDate date) {
        MarketState opening = market.opening();
        return new MarketState(
                "GBP",
                date,
                moved(opening.nominal()),
                moved(opening.inflation()),
                random.nextDouble(0, 0.03),
                Map.of());
    }

    /** A basis takes past pay back from today's at the first year's growth, so a move that spares that year leaves the past alone. */
    MarketDay stressedAfterFirstYear() {
        MarketState moved = moved(START);
        double first = market.opening().inflation().spot(1),
                change = moved.inflation().spot(1) - first;
        YieldCurve inflation = YieldCurve.of(TERMS, term -> moved.inflation().spot(term) - change / term);
        return new MarketDay(moved.with(moved.nominal(), inflation, moved.credit()), PastInflation.NONE);
    }

    /** Each year's inflation is from -2% to 14%, and published CPI does not keep to the assumed gap. */
    PastInflation inflationUntil(LocalDate date) {
        Elapsed elapsed = Elapsed.between(START, date);
        Supplier<IndexHistory> history = () -> {
            List<Double> levels = new ArrayList<>(List.of(1.0));
            IntStream.range(0, elapsed.years()).forEach(year -> levels.add(levels.get(year) * yearOfInflation()));
            return new IndexHistory(
                    levels.subList(1, levels.size()),
                    levels.get(elapsed.years()) * Math.pow(yearOfInflation(), elapsed.share()));
        };
        return new PastInflation(history.get(), history.get());
    }

    /** Scenarios whose rates and real rates are each up to 3 points from their expected paths. */
    Paths scenarios(int years, int count) {
        Map<Series, double[][]> columns = new HashMap<>();
        for (Series series :
                List.of(Market.NOMINAL_FACTOR, Market.REAL_FACTOR, Market.CREDIT_SPREAD, Series.PRICES, Series.WAGES)) {
            boolean isIndex = series.equals(Series.PRICES) || series.equals(Series.WAGES);
            double start = isIndex
                    ? 1
                    : series.equals(Market.CREDIT_SPREAD) ? market.opening().credit() : 0;
            double[][] rows = new double[years + 1][count];
            Arrays.fill(rows[0], start);
            for (int year = 1; year <= years; year++) {
                double[] before = rows[year - 1];
                Arrays.setAll(rows[year], i -> isIndex ? before[i] * yearOfInflation() : start + move());
            }
            columns.put(series, rows);
        }
        return Paths.of(columns);
    }

    /** The whole market of one scenario in some year. */
    MarketState in(Paths scenarios, int scenario, int year) {
        List<Double> terms =
                IntStream.rangeClosed(1, 150).asDoubleStream().boxed().toList();
        Function<AffineCurve, YieldCurve> spots =
                curve -> YieldCurve.of(terms, term -> -curve.logPrices(scenarios, year, term)[scenario] / term);
        YieldCurve nominal = spots.apply(market.nominalCurve().orElseThrow()), real = spots.apply(market.realCurve());
        return new MarketState(
                "GBP",
                START.plusYears(year),
                nominal,
                YieldCurve.of(terms, term -> nominal.spot(term) - real.spot(term)),
                scenarios.get(Market.CREDIT_SPREAD)[year][scenario],
                Map.of());
    }

    /** No wages are published, so they are as the basis expects, with any surprise in prices if they follow those. */
    PlainWorld.Past pastOf(PastInflation inflation) {
        return (index, year) -> {
            IndexHistory history = index == Increases.Index.CPI ? inflation.cpi() : inflation.prices();
            double growth = history.at(year + 1) / history.at(year);
            Financial basis = openingBasis();
            return index != Increases.Index.WAGES
                    ? growth
                    : (1 + basis.salaryGrowth().forward(year))
                            * (payFollowsPrices ? growth / (1 + basis.rpi().forward(year)) : 1);
        };
    }

    LiabilityPricer pricerOf(Scheme scheme) {
        FundPolicy inCash = new FundPolicy(
                new Opening.FundingLevel(1),
                new Contributions.Fixed(0.0, List.of()),
                new Investment.ConstantMix(Map.of("cash", 1.0)));
        return new LiabilityEngine(new StudyBuilder()
                        .economy(market)
                        .scheme(scheme)
                        .strategy(inCash, true)
                        .simulating(2, Watching.YEARS)
                        .build())
                .pricer();
    }

    Paths project(CompiledScheme scheme, Paths scenarios) {
        double[][] prices = scenarios.get(Series.PRICES);
        return scheme.project(
                scenarios, CurveMoves.byMarket(market, market.opening(), 0), prices.length - 1, prices[0].length);
    }

    private YieldCurve sloping(double level) {
        double slope = random.nextDouble(-0.01, 0.01);
        return YieldCurve.of(TERMS, term -> level + slope * Math.exp(-term / 8));
    }

    private YieldCurve moved(YieldCurve curve) {
        double move = move(), twist = random.nextDouble(-0.01, 0.01);
        return YieldCurve.of(TERMS, term -> curve.spot(term) + move + twist * Math.exp(-term / 4));
    }

    private double move() {
        return Math.max(-0.03, Math.min(0.03, random.nextDouble(-0.06, 0.06)));
    }

    private double yearOfInflation() {
        return 1 + Math.max(-0.02, Math.min(0.14, random.nextDouble(-0.04, 0.16)));
    }
}
