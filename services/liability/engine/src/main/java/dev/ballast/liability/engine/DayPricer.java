package dev.ballast.liability.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.rates.DayRates;
import dev.ballast.liability.engine.rates.ExpectedPay;
import dev.ballast.liability.engine.rates.Ladders;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Values a scheme on days of the market economy. All the days of one date are valued together, as scenarios. */
final class DayPricer implements LiabilityPricer {

    private final RepricedScheme scheme;
    private final MarketState base;
    private final ExpectedPay pay;
    private final int lastYear;

    /** Takes the market that the scheme's basis was set in, and the years for which the scheme was compiled. */
    DayPricer(RepricedScheme scheme, MarketState base, int lastYear) {
        this.scheme = scheme;
        this.base = base;
        pay = scheme.pay(base);
        this.lastYear = lastYear;
    }

    @Override
    public List<PricedLiability> price(List<MarketDay> days) {
        PricedLiability[] priced = new PricedLiability[days.size()];
        IntStream.range(0, days.size())
                .boxed()
                .collect(groupingBy(place -> days.get(place).market().date()))
                .values()
                .forEach(places -> {
                    List<PricedLiability> ofDate =
                            priceOneDate(places.stream().map(days::get).toList());
                    IntStream.range(0, places.size()).forEach(i -> priced[places.get(i)] = ofDate.get(i));
                });
        return List.of(priced);
    }

    /** The day that the base market expects at an anniversary: its curves are the opening forward rates. */
    MarketDay expectedAt(int year) {
        LocalDate date = base.date().plusYears(year);
        return new MarketDay(
                new MarketState(
                        base.currency(),
                        date,
                        base.nominal().after(year),
                        base.inflation().after(year),
                        base.credit(),
                        base.levels()),
                expectedInflationUntil(date));
    }

    PastInflation expectedInflationUntil(LocalDate date) {
        Elapsed elapsed = Elapsed.between(base.date(), date);
        DoubleUnaryOperator prices = time -> Math.exp(-base.inflation().logPrice(time));
        DoubleUnaryOperator cpi = time -> IntStream.range(0, (int) Math.ceil(time))
                .mapToDouble(year -> Math.pow(scheme.definition().cpiOverPrices(year), Math.min(1, time - year)))
                .reduce(prices.applyAsDouble(time), (level, gap) -> level * gap);
        Function<DoubleUnaryOperator, IndexHistory> history = level -> new IndexHistory(
                IntStream.rangeClosed(1, elapsed.years())
                        .mapToObj(level::applyAsDouble)
                        .toList(),
                level.applyAsDouble(elapsed.inYears()));
        return new PastInflation(history.apply(prices), history.apply(cpi));
    }

    /**
     * The indices of some days of one date, to a year that is at most the next anniversary. What is left of the year under way
     * is as each day's market expects.
     */
    RealisedIndices indices(List<MarketDay> days, int years) {
        Elapsed elapsed = elapsed(days.get(0));
        return new RealisedIndices(
                index -> IntStream.rangeClosed(0, years)
                        .mapToObj(year -> days.stream()
                                .mapToDouble(day -> level(index, day, elapsed, year))
                                .toArray())
                        .toArray(double[][]::new),
                years,
                days.size());
    }

    private List<PricedLiability> priceOneDate(List<MarketDay> days) {
        Elapsed elapsed = elapsed(days.get(0));
        if (elapsed.years() < 0 || elapsed.years() > lastYear) {
            throw new CalculationException("The scheme cannot be valued on "
                    + days.get(0).market().date() + ". Use a study with a nearer valuation date.");
        }
        Sensitivities sensitivities = new Sensitivities(days.size());
        Map<Series, double[]> rows = scheme.along(indices(days, elapsed.years() + 1))
                .value(elapsed.years(), new DayRates(days, base, pay), Optional.of(sensitivities));
        if (!rows.values().stream().flatMapToDouble(DoubleStream::of).allMatch(Double::isFinite)) {
            throw new CalculationException("A valuation is not a finite number. " + SchemeProjection.REMEDY);
        }
        Ladders ladders = sensitivities.ladders(requireNonNull(rows.get(Series.LIABILITY)));
        Function<Series, double[]> flow = series -> rows.getOrDefault(series, new double[days.size()]);
        double[] outgo = flow.apply(Series.OUTGO), closingOutgo = flow.apply(Series.CLOSING_OUTGO);
        double[] normalCost = flow.apply(Series.NORMAL_COST), payroll = flow.apply(Series.PAYROLL);
        return IntStream.range(0, days.size())
                .mapToObj(i -> new PricedLiability(
                        ladders.of(i, elapsed.share()), outgo[i] + closingOutgo[i], normalCost[i], payroll[i]))
                .toList();
    }

    private double level(Increases.Index index, MarketDay day, Elapsed elapsed, int year) {
        if (index == Increases.Index.WAGES) {
            return pay.level(year, level(Increases.Index.PRICES, day, elapsed, year));
        }
        boolean isCpi = index == Increases.Index.CPI;
        IndexHistory history = isCpi ? day.inflation().cpi() : day.inflation().prices();

        if (year <= elapsed.years()) {
            return history.at(year);
        }
        double left = 1 - elapsed.share();
        double gap = isCpi ? Math.pow(scheme.definition().cpiOverPrices(elapsed.years()), left) : 1;
        return history.today() * gap * Math.exp(-day.market().inflation().logPrice(left));
    }

    private Elapsed elapsed(MarketDay day) {
        return Elapsed.between(base.date(), day.market().date());
    }
}
