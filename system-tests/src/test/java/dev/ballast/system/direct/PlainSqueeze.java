package dev.ballast.system.direct;

import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A hedged fund's first year, a trading day at a time, in Hull and White's model with no premia. Every price is divided by the
 * bank account, so it is a martingale that starts at 1, and the opening curves drop out. Money is in units of the liability.
 */
final class PlainSqueeze {
    private static final int DAYS = 252;
    private static final List<String> SHOCKS = List.of("nominal", "real", "inflation", "credit", "equity");

    /** The shares of the liability that are due at a term, in all and linked to prices. */
    record Swap(double term, double value, double linked) {}

    /** The rest of the fund is in one asset, which is eligible or is not. */
    record Fund(double assets, double rates, double inflation, double leverage, String asset, boolean eligible) {}

    /** The chance that the collateral runs out, and the mean of any deficit at the year's end. */
    record Outcome(double chance, double deficit) {}

    private final Market market;
    private final List<Swap> swaps;
    private final RealMatrix root;
    private final List<Price> prices = new ArrayList<>();

    /** Its drift is the one that makes it a martingale before anyone knows whether the year is turbulent. */
    private final class Price {
        /** By day, then by independent shock. */
        private final double[][] volatility = new double[DAYS][];

        private final double[] drift = new double[DAYS];
        private double value;

        Price(DoubleFunction<double[]> byShockAtTime) {
            Arrays.setAll(volatility, day -> root.preMultiply(byShockAtTime.apply((day + 0.5) / DAYS)));
            double variance = 0, before = 0;
            for (int day = 0; day < DAYS; day++) {
                variance += DoubleStream.of(volatility[day])
                        .map(each -> each * each / DAYS)
                        .sum();
                double chance = market.heavyTails().chance(),
                        multiple = market.heavyTails().multiple();
                double after = Math.log(
                        (1 - chance) * Math.exp(variance / 2) + chance * Math.exp(multiple * multiple * variance / 2));
                drift[day] = before - after;
                before = after;
            }
            prices.add(this);
        }

        void step(int day, double[] moves) {
            double change = drift[day];
            for (int shock = 0; shock < moves.length; shock++) {
                change += volatility[day][shock] * moves[shock];
            }
            value *= Math.exp(change);
        }
    }

    private final Price cash;
    private final Price[] bonds, linkers;

    PlainSqueeze(Market market, List<Swap> swaps) {
        this.market = market;
        this.swaps = swaps;
        root = new CholeskyDecomposition(
                        MatrixUtils.createRealMatrix(market.correlations().matrix(SHOCKS)))
                .getL();
        cash = bond(1, 0);
        bonds = swaps.stream().map(swap -> bond(swap.term(), 0)).toArray(Price[]::new);
        linkers = swaps.stream()
                .map(swap -> swap.linked() == 0 ? cash : linker(swap.term()))
                .toArray(Price[]::new);
    }

    /** @param tilt a yearly drift added to the nominal shock, which makes rare squeezes common. Each path is weighted to undo it */
    List<Outcome> run(List<Fund> funds, int paths, double tilt) {
        Map<String, Price> assets = new HashMap<>();
        Price[] held = funds.stream()
                .map(fund -> assets.computeIfAbsent(fund.asset(), this::asset))
                .toArray(Price[]::new);
        SplittableRandom random = new SplittableRandom(7);
        double[] chance = new double[funds.size()],
                deficit = new double[funds.size()],
                moves = new double[SHOCKS.size()];
        for (int path = 0; path < paths; path++) {
            prices.forEach(price -> price.value = 1);
            double multiple = random.nextDouble() < market.heavyTails().chance()
                    ? market.heavyTails().multiple()
                    : 1;
            double[] collateral = new double[funds.size()];
            double nominalShock = 0;
            for (int day = 0; day < DAYS; day++) {
                Arrays.setAll(
                        moves,
                        shock -> multiple * (random.nextGaussian() / Math.sqrt(DAYS) + (shock == 0 ? tilt / DAYS : 0)));
                nominalShock += moves[0] / multiple;
                for (Price price : prices) {
                    price.step(day, moves);
                }
                markToMarket(funds, held, collateral);
            }
            double weight = Math.exp(tilt * (tilt / 2 - nominalShock)) / paths;
            for (int f = 0; f < funds.size(); f++) {
                Fund fund = funds.get(f);
                double others = fund.eligible() ? 0 : (fund.assets() - pool(fund)) * held[f].value;
                chance[f] += collateral[f] < 0 ? weight : 0;
                deficit[f] += weight * Math.max(0, liability() - others - collateral[f] * cash.value);
            }
        }
        return IntStream.range(0, funds.size())
                .mapToObj(f -> new Outcome(chance[f], deficit[f]))
                .toList();
    }

    /** Collateral is counted in units of cash. Once it is below zero the swaps are closed, and it stays as it is. */
    private void markToMarket(List<Fund> funds, Price[] held, double[] collateral) {
        double onRates = 0, onInflation = 0;
        for (int term = 0; term < bonds.length; term++) {
            onRates += swaps.get(term).value() * (bonds[term].value - cash.value);
            onInflation += swaps.get(term).linked() * (linkers[term].value - bonds[term].value);
        }
        for (int f = 0; f < collateral.length; f++) {
            if (collateral[f] >= 0) {
                Fund fund = funds.get(f);
                double pool = pool(fund), scale = pool * fund.leverage() / Math.max(fund.rates(), fund.inflation());
                double eligible = fund.eligible() ? (fund.assets() - pool) * held[f].value : 0;
                collateral[f] = pool
                        + (eligible + scale * (fund.rates() * onRates + fund.inflation() * onInflation)) / cash.value;
            }
        }
    }

    private double liability() {
        return IntStream.range(0, bonds.length)
                .mapToDouble(term -> swaps.get(term).value() * bonds[term].value
                        + swaps.get(term).linked() * (linkers[term].value - bonds[term].value))
                .sum();
    }

    private static double pool(Fund fund) {
        return Math.min(fund.assets(), Math.max(fund.rates(), fund.inflation()) / fund.leverage());
    }

    private Price asset(String name) {
        Market.Bond bond = market.bonds().get(name);
        if (bond == null) {
            return new Price(
                    time -> new double[] {0, 0, 0, 0, market.growth().get(name).volatility()});
        }
        return switch (bond.kind()) {
            case NOMINAL -> bond(bond.duration(), 0);
            case CORPORATE -> bond(bond.duration(), bond.duration() - 1);
            case INDEX_LINKED -> linker(bond.duration());
        };
    }

    private Price bond(double term, double spreadDuration) {
        HullWhite credit = market.credit();
        return new Price(time -> new double[] {
            volatility(market.nominal(), term - time),
            0,
            0,
            -spreadDuration * credit.volatility() * Math.exp(-credit.reversion() * (1 - time)),
            0
        });
    }

    private Price linker(double term) {
        return new Price(
                time -> new double[] {0, volatility(market.real(), term - time), market.inflationVolatility(), 0, 0});
    }

    private static double volatility(HullWhite rate, double timeLeft) {
        return -rate.volatility() * (1 - Math.exp(-rate.reversion() * timeLeft)) / rate.reversion();
    }
}
