package dev.ballast.options;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.JoinerPlan;
import dev.ballast.domain.fund.ThreeStage;
import dev.ballast.domain.scheme.Joiner;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Blake's (1998) way to fund a joiner's pension, if expectations come true. Equities build up duration; index-linked bonds then
 * take their place and keep it matched; anything paid above the least level rate goes into a portfolio of its own.
 *
 * <p>Money moves at the ends of years. Durations are in years, returns are yearly decimals, and a contribution rate is a
 * share of salary. The least fund is the one that the level rate builds.
 */
public final class ThreeStagePlan implements JoinerPlan {
    private static final int MOST_ROUNDS = 2000;

    /**
     * The member's position at the end of a year.
     *
     * @param contributions the value of those still to come
     * @param indexLinked the share of the fund in those bonds
     * @param bonds the share in conventional bonds. The rest is in equities
     */
    public record Year(
            double fund,
            double contributions,
            double liability,
            double fundDuration,
            double contributionDuration,
            double liabilityDuration,
            double indexLinked,
            double bonds,
            double expectedReturn) {
        public double assets() {
            return fund + contributions;
        }

        public double assetDuration() {
            return (fund * fundDuration + contributions * contributionDuration) / assets();
        }

        public double equity() {
            return Math.max(0, 1 - indexLinked - bonds);
        }
    }

    private final Joiner joiner;
    private final DurationEconomy economy;
    private final int years;

    /** By year from 1: eq. 32's share of the least fund that is in index-linked bonds. */
    private final double[] matched;

    private final double levelRate;

    /**
     * The matching shares depend on the fund, whose returns depend on the shares. So they are found by iteration from all
     * equities, moving half way to the new shares each round.
     */
    public ThreeStagePlan(Joiner joiner, DurationEconomy economy) {
        this.joiner = joiner;
        this.economy = economy;
        years = joiner.years();
        matched = new double[years + 1];
        double change = 1;
        for (int round = 0; change > 1e-12; round++) {
            Require.that(
                    round < MOST_ROUNDS,
                    "The contribution rate and the path to matching bonds do not settle.",
                    "Bring the durations nearer to the paper's.");
            double[] next = IntStream.rangeClosed(0, years)
                    .mapToDouble(this::shareThatMatches)
                    .toArray();
            change = IntStream.rangeClosed(0, years)
                    .mapToDouble(year -> Math.abs(next[year] - matched[year]))
                    .max()
                    .orElseThrow();
            Arrays.setAll(matched, year -> (matched[year] + next[year]) / 2);
        }
        levelRate = liabilityAtRetirement() / accumulated(years, this::leastReturn);
    }

    @Override
    public double levelRate() {
        return levelRate;
    }

    @Override
    public double liabilityAtRetirement() {
        return joiner.pensionValue(economy.nominalRate(), 0);
    }

    /** The years in which the least fund is all in equities. */
    public int firstStageYears() {
        return (int) IntStream.rangeClosed(1, years)
                .takeWhile(year -> matched[year] < 1e-9)
                .count();
    }

    /** The least fund and the excess together, at a contribution rate of at least the level one. */
    public Year at(int year, double rate) {
        DurationEconomy.Asset equity = economy.equity(), linked = economy.indexLinked();
        double bondDuration = thirdStageBondDuration();
        // Eq. 33: each asset's share of the excess is in proportion to its duration over its specific variance.
        double inEquity = equity.duration() / squared(equity),
                inLinked = linked.duration() / squared(linked),
                inBonds = bondDuration / squared(economy.bonds()),
                all = inEquity + inLinked + inBonds;
        double excessReturn = (inEquity * economy.equityReturn()
                        + inLinked * economy.indexLinkedReturn()
                        + inBonds * economy.bondReturn(bondDuration))
                / all;
        double least = levelRate * accumulated(year, this::leastReturn),
                excess = (rate - levelRate) * accumulated(year, unused -> excessReturn);
        double extra = year == 0 ? 0 : excess / (least + excess);
        double indexLinked = (1 - extra) * matched[year] + extra * inLinked / all,
                bonds = extra * inBonds / all,
                future = future(year, 0);
        return new Year(
                least + excess,
                rate * future,
                liabilityAtRetirement() * discount(year, years),
                (1 - indexLinked - bonds) * equity.duration() + indexLinked * linked.duration() + bonds * bondDuration,
                future == 0 ? 0 : future(year, 1) / future,
                liabilityDuration(year),
                indexLinked,
                bonds,
                (1 - extra) * leastReturn(year) + extra * excessReturn);
    }

    @Override
    public double guarantee(Contributions.Fixed paid) {
        return ImpliedGuarantee.of(paid, years, liabilityAtRetirement());
    }

    @Override
    public ThreeStage investment(double rate) {
        return new ThreeStage(
                rate,
                new Investment.DatedGlide(IntStream.rangeClosed(1, years)
                        .mapToObj(year -> at(year, rate))
                        .map(then -> new Investment.ConstantMix(Map.of(
                                Wilkie.EQUITY,
                                then.equity(),
                                Wilkie.INDEX_LINKED,
                                then.indexLinked(),
                                Wilkie.BONDS,
                                then.bonds())))
                        .toList()));
    }

    /**
     * Eq. 38. The member wants an excess return {@code m = priceOfRisk^2 / riskAversion}. With eq. 33's weights that needs
     * {@code sum((premium D - m) D / specificRisk^2) = 0} over the three assets, a quadratic in the bonds' duration
     * {@code D}. This is its larger root, or the longest bond if that is shorter.
     */
    public double thirdStageBondDuration() {
        double wanted = Math.pow(economy.priceOfRisk(), 2) / joiner.riskAversion(), premium = economy.premium();
        double others = Stream.of(economy.equity(), economy.indexLinked())
                        .mapToDouble(asset -> (premium * asset.duration() - wanted) * asset.duration() / squared(asset))
                        .sum()
                * squared(economy.bonds());
        return Math.min(
                economy.bonds().duration(),
                (wanted + Math.sqrt(Math.max(0, wanted * wanted - 4 * premium * others))) / (2 * premium));
    }

    /**
     * Eq. 32. Assets match the liability when the fund's duration is {@code D = (D_L (F + X) - D_X X) / F}, for a fund
     * {@code F} and future contributions {@code X}. The share is {@code (D_equity - D) / (D_equity - D_linked)}, kept
     * from 0 to 1.
     */
    private double shareThatMatches(int year) {
        double fund = accumulated(year, this::leastReturn),
                longest = economy.equity().duration();
        double needed = (liabilityDuration(year) * (fund + future(year, 0)) - future(year, 1)) / fund;
        return year == 0
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                1,
                                (longest - needed)
                                        / (longest - economy.indexLinked().duration())));
    }

    /** The pension's duration at retirement, plus the years until then. */
    private double liabilityDuration(int year) {
        return joiner.pensionValue(economy.nominalRate(), 1) / liabilityAtRetirement() + years - year;
    }

    /** {@code F(t) = F(t - 1) (1 + r(t)) + base(t)} from {@code F(0) = 0}: the fund at a contribution rate of 1. */
    private double accumulated(int until, IntToDoubleFunction returns) {
        double fund = 0;
        for (int year = 1; year <= until; year++) {
            fund = fund * (1 + returns.applyAsDouble(year)) + joiner.base(year);
        }
        return fund;
    }

    /**
     * {@code sum(k^power base(now + k) v(k))} at a contribution rate of 1, where {@code v(k)} discounts {@code k} years at
     * the least fund's returns. Power 0 gives the value of the contributions to come, and power 1 that times their duration.
     */
    private double future(int now, int power) {
        double total = 0, factor = 1;
        for (int term = 1; now + term <= years; term++) {
            factor /= 1 + leastReturn(now + term);
            int paid = joiner.mirrored() ? years + 1 - term : now + term;
            total += Math.pow(paid - now, power) * joiner.base(paid) * factor;
        }
        return total;
    }

    private double discount(int from, int until) {
        return IntStream.rangeClosed(from + 1, until)
                .mapToDouble(year -> 1 / (1 + leastReturn(year)))
                .reduce(1, (a, b) -> a * b);
    }

    private double leastReturn(int year) {
        return economy.equityReturn() + matched[year] * (economy.indexLinkedReturn() - economy.equityReturn());
    }

    private static double squared(DurationEconomy.Asset asset) {
        return asset.specificRisk() * asset.specificRisk();
    }
}
