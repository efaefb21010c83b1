package dev.ballast.liability.engine.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.mortality.Survival;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.domain.watch.Watching;
import dev.ballast.liability.engine.CashFlowProjection;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A scenario, a stress and a watch all give what a fresh valuation would, when rates and inflation move by up to 3 points and a
 * year's inflation is from -2% to 14%. The promise is 0.25%, and these tests hold a fifth of that.
 */
class OneLiabilityTest {

    private static final Percentage NEAR = withinPercentage(0.05);
    private static final List<FundingMethod> METHODS = List.of(FundingMethod.values());

    static IntStream seeds() {
        return IntStream.range(100, 121);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void membersAlongAScenario(int seed) {
        RandomMarkets markets = new RandomMarkets(seed);
        RandomScheme random = members(seed, markets);
        int years = 9, year = seed % years;
        Paths economy = markets.scenarios(years, 1);

        Paths projected = markets.project(new MemberProjection(random.scheme, years), economy);

        Financial opening = markets.openingBasis();
        Map<Series, Double> plain = new PlainScheme(
                        random,
                        new PlainWorld(
                                year,
                                opening,
                                markets.basisIn(markets.in(economy, 0, year), year),
                                PlainWorld.pastOf(economy, 0, opening)))
                .series();
        plain.forEach((series, expected) -> assertThat(projected.get(series)[year][0])
                .as(series.name())
                .isCloseTo(expected, within(1e-6 + 5e-4 * Math.abs(expected))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void membersUnderAStressOrAtAWatchsAnniversary(int seed) {
        RandomMarkets markets = new RandomMarkets(seed);
        RandomScheme random = members(seed, markets);
        int year = seed % (Watching.YEARS + 1);
        MarketDay day = day(markets, RandomMarkets.START.plusYears(year));

        PlainWorld world = new PlainWorld(
                year, markets.openingBasis(), markets.basisIn(day.market(), year), markets.pastOf(day.inflation()));

        assertThat(value(markets.pricerOf(random.scheme), day))
                .isCloseTo(new PlainScheme(random, world).series().get(Series.LIABILITY), NEAR);
    }

    /** They are too many for the plain projection, and enough for payments to be held as a few shapes and joiners as a few ages. */
    @ParameterizedTest
    @EnumSource(names = {"PROJECTED_UNIT", "CURRENT_UNIT", "ENTRY_AGE", "TOTAL_SERVICE"})
    void aWorkforceOfEveryAgeUnderAStress(FundingMethod method) {
        for (int seed = 0; seed < 3; seed++) {
            RandomMarkets markets = new RandomMarkets(seed);
            MemberScheme scheme = new RandomScheme(seed + 10L * METHODS.indexOf(method), method, markets.openingBasis())
                    .withYoungWorkers();
            LiabilityPricer pricer = markets.pricerOf(scheme);
            for (int stress = 0; stress < 4; stress++) {
                MarketDay day = markets.stressedAfterFirstYear();
                Basis fresh = scheme.funding().with(markets.basisIn(day.market(), 0));

                assertThat(value(pricer, day))
                        .isCloseTo(FundingFormulas.liability(method, PresentValues.of(scheme, fresh)::total), NEAR);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cashFlowsAlongAScenarioAndAtAWatchsAnniversary(int seed) {
        RandomMarkets markets = new RandomMarkets(seed);
        CashFlowScheme scheme = cashFlows(seed, markets.openingBasis());
        int year = seed % (Watching.YEARS + 1);
        MarketDay day = day(markets, RandomMarkets.START.plusYears(year));
        Paths economy = markets.scenarios(Watching.YEARS, 1);
        Financial opening = markets.openingBasis();

        Paths projected = markets.project(new CashFlowProjection(scheme), economy);

        assertThat(projected.get(Series.LIABILITY)[year][0])
                .isCloseTo(
                        plain(
                                scheme,
                                new PlainWorld(
                                        year,
                                        opening,
                                        markets.basisIn(markets.in(economy, 0, year), year),
                                        PlainWorld.pastOf(economy, 0, opening))),
                        NEAR);
        assertThat(value(markets.pricerOf(scheme), day))
                .isCloseTo(
                        plain(
                                scheme,
                                new PlainWorld(
                                        year,
                                        opening,
                                        markets.basisIn(day.market(), year),
                                        markets.pastOf(day.inflation()))),
                        NEAR);
    }

    /** Each monthly payment is valued on its own date. The engine's yearly steps are then part of the difference, so the whole promise applies. */
    @ParameterizedTest
    @MethodSource("seeds")
    void monthlyPensionsBetweenAnniversaries(int seed) {
        RandomMarkets markets = new RandomMarkets(seed);
        Increases rule = List.of(
                        Increases.following(Increases.Index.RPI),
                        new Increases(Increases.Index.RPI, 0, 0.05),
                        Increases.NONE)
                .get(seed % 3);
        MemberScheme scheme =
                new RandomScheme(seed, FundingMethod.PROJECTED_UNIT, markets.openingBasis()).onePensioner(62, rule);
        MarketDay day = day(markets, RandomMarkets.START.plusDays(17 + 67L * (seed - 100)));

        assertThat(value(markets.pricerOf(scheme), day))
                .isCloseTo(monthByMonth(scheme, rule, markets, day), withinPercentage(0.25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingJumpsAtAnAnniversary(int seed) {
        RandomMarkets markets = new RandomMarkets(seed);
        FundingMethod method = List.of(
                        FundingMethod.PROJECTED_UNIT, FundingMethod.CURRENT_UNIT, FundingMethod.TOTAL_SERVICE)
                .get(seed % 3);
        LiabilityPricer pricer = markets.pricerOf(
                seed % 4 == 0
                        ? cashFlows(seed, markets.openingBasis())
                        : new RandomScheme(seed, method, markets.openingBasis()).scheme);
        MarketDay anniversary = day(markets, RandomMarkets.START.plusYears(2));
        MarketState then = anniversary.market();
        UnaryOperator<IndexHistory> dayBefore =
                index -> new IndexHistory(index.anniversaries().subList(0, 1), index.today());
        MarketDay eve = new MarketDay(
                new MarketState(
                        "GBP", then.date().minusDays(1), then.nominal(), then.inflation(), then.credit(), Map.of()),
                new PastInflation(
                        dayBefore.apply(anniversary.inflation().prices()),
                        dayBefore.apply(anniversary.inflation().cpi())));

        assertThat(value(pricer, eve)).isCloseTo(value(pricer, anniversary), withinPercentage(0.25));
    }

    /** A ladder's bonds and swaps gain what the liability does, for a small move in either curve at any term. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theLadderHedgesTheRepricedLiability(int seed) {
        RandomMarkets markets = new RandomMarkets(seed);
        LiabilityPricer pricer = markets.pricerOf(
                seed % 4 == 0 ? cashFlows(seed, markets.openingBasis()) : members(seed, markets).scheme);
        MarketDay day = day(markets, RandomMarkets.START.plusYears(seed % 3));
        MarketState market = day.market();
        Ladder ladder = pricer.price(List.of(day)).get(0).ladder();
        double small = 1e-7;
        List<Double> terms =
                IntStream.rangeClosed(1, 100).asDoubleStream().boxed().toList();

        for (int from : List.of(0, 3, 12)) {
            DoubleUnaryOperator logRise = term -> small * Math.max(0, term - from);
            UnaryOperator<YieldCurve> raised =
                    curve -> YieldCurve.of(terms, term -> curve.spot(term) + logRise.applyAsDouble(term) / term);
            ToDoubleFunction<List<Double>> gain = amounts -> IntStream.range(0, amounts.size())
                    .mapToDouble(term -> amounts.get(term) * logRise.applyAsDouble(term))
                    .sum();
            double onRates = -gain.applyAsDouble(ladder.fixed()) - gain.applyAsDouble(ladder.linked());

            assertThat(value(
                                    pricer,
                                    day.in(market.with(
                                            raised.apply(market.nominal()), market.inflation(), market.credit())))
                            - ladder.total())
                    .isCloseTo(onRates, withinPercentage(0.01));
            assertThat(value(
                                    pricer,
                                    day.in(market.with(
                                            market.nominal(), raised.apply(market.inflation()), market.credit())))
                            - ladder.total())
                    .isCloseTo(gain.applyAsDouble(ladder.linked()), within(1e-4 * Math.abs(onRates)));
        }
    }

    private static RandomScheme members(int seed, RandomMarkets markets) {
        return new RandomScheme(seed, METHODS.get(seed % METHODS.size()), markets.openingBasis());
    }

    private static CashFlowScheme cashFlows(int seed, Financial basis) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Increases rule = RandomScheme.increases(random);
        return new CashFlowScheme(
                random.doubles(random.nextInt(20, 80), 0, 100).boxed().toList(),
                List.of(Timing.values()).get(random.nextInt(3)),
                rule,
                basis.assumed(rule.index()),
                basis.afterRetirement(),
                0,
                basis.rpi().minus(basis.cpi()),
                basis.volatility());
    }

    private static MarketDay day(RandomMarkets markets, LocalDate date) {
        return new MarketDay(markets.moved(date), markets.inflationUntil(date));
    }

    private static double value(LiabilityPricer pricer, MarketDay day) {
        return pricer.price(List.of(day)).get(0).ladder().total();
    }

    /** Each payment, without the increases that it allowed for and with the world's. */
    private static double plain(CashFlowScheme scheme, PlainWorld world) {
        double total = 0, allowedFor = 1, delay = scheme.timing().delay();
        for (int year = 0; year < scheme.payments().size(); year++) {
            double assumed = PlainWorld.expectedIncrease(
                    scheme.increases(), 1 + scheme.assumedIndex().forward(year), 0);
            if (year >= world.now) {
                double atStart = world.growth(scheme.increases(), 0, year) * world.discount(0, year) / allowedFor;
                double atEnd = world.growth(scheme.increases(), 0, year + 1)
                        * world.discount(0, year + 1)
                        / allowedFor
                        / assumed;
                total += scheme.payments().get(year) * atStart * Math.pow(atEnd / atStart, delay);
            }
            allowedFor *= assumed;
        }
        return total;
    }

    /** Deaths fall evenly through each year, and the month under way counts for what is left of it. */
    private static double monthByMonth(MemberScheme scheme, Increases rule, RandomMarkets markets, MarketDay day) {
        Elapsed elapsed = Elapsed.between(RandomMarkets.START, day.market().date());
        Life life = scheme.members().get(0).life();
        double[] alive = scheme.funding()
                .demographic()
                .mortality()
                .pensioners()
                .of(life.sex())
                .bornIn(scheme.firstYear() - life.age())
                .survivalFrom(life.age());
        IndexHistory prices = day.inflation().prices();
        Curve discount = markets.basisIn(day.market(), 0).afterRetirement();
        double total = 0, pension = 1;
        for (int year = 0; year < alive.length; year++) {
            for (int month = 0; month < 12; month++) {
                double due = year + month / 12.0 - elapsed.inYears(), term = Math.max(0, due);
                double factor = IntStream.rangeClosed(0, (int) term)
                        .mapToDouble(whole -> Math.pow(1 + discount.forward(whole), -Math.min(1, term - whole)))
                        .reduce(1, (a, b) -> a * b);
                double survival = alive[year] + month / 12.0 * (Survival.at(alive, year + 1) - alive[year]);
                total += Math.max(0, Math.min(1, 1 + 12 * due)) * pension / 12 * survival * factor;
            }
            IntToDoubleFunction level = anniversary -> anniversary <= elapsed.years()
                    ? prices.at(anniversary)
                    : prices.today() * Math.exp(-day.market().inflation().logPrice(anniversary - elapsed.inYears()));
            double uncertainShare = Math.max(0, Math.min(1, year + 1 - elapsed.inYears()));
            pension *= PlainWorld.expectedIncrease(
                    rule,
                    rule.index() == Increases.Index.NONE
                            ? 1
                            : level.applyAsDouble(year + 1) / level.applyAsDouble(year),
                    scheme.funding().financial().volatility().at(Math.max(0, year - elapsed.years()))
                            * Math.sqrt(uncertainShare));
        }
        return total;
    }
}
