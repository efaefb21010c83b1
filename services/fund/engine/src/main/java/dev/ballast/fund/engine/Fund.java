package dev.ballast.fund.engine;

import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.domain.study.Study;
import java.util.Arrays;

/**
 * The fund in each scenario of a tile, and the running totals that measures are read from. Strategies take turns with
 * it, so that the hot loops allocate nothing.
 *
 * <p>Assets never go below zero. When they cannot meet a year's benefits the sponsor pays the rest at once, and that
 * top-up counts as a contribution, so that running out never looks cheap.
 *
 * <p>Each loop is kept short, and in a method of its own: the JIT vectorises only small bodies.
 */
final class Fund {
    private final Tile tile;
    private final Timing timing;
    private final double contributionDiscount;

    private final double[] assets, growth, agreedRate, topUp;
    private final double[] paidRate, totalRate, totalExcess, totalTopUps;

    private int year;
    private double openingAssets;
    private double normalRate;
    private double discount;
    private double annuity;

    Fund(Tile tile, Study study) {
        this.tile = tile;
        timing = study.scheme().timing();
        contributionDiscount = 1 / (1 + study.economy().longRun().netOfWages());
        assets = new double[tile.size()];
        growth = new double[tile.size()];
        agreedRate = new double[tile.size()];
        topUp = new double[tile.size()];
        paidRate = new double[tile.size()];
        totalRate = new double[tile.size()];
        totalExcess = new double[tile.size()];
        totalTopUps = new double[tile.size()];
    }

    void open(FundPolicy policy) {
        year = 0;
        discount = 1;
        annuity = 0;
        normalRate = policy.contributions().normalRate();
        openingAssets = policy.opening().assets(tile.liability(0)[0]);
        Arrays.fill(assets, openingAssets);
        Arrays.fill(totalRate, 0);
        Arrays.fill(totalExcess, 0);
        Arrays.fill(totalTopUps, 0);
    }

    /** One year of {@code f' = (f + contributions - benefits) * growth}, with the benefits paid when they fall due. */
    void advance(ContributionRule contributions, InvestmentRule investment) {
        contributions.review(tile, year, assets, agreedRate);
        investment.invest(tile, year, assets, growth);
        receive(tile.base(year));
        switch (timing) {
            case START_OF_YEAR -> {
                pay(tile.outgo(year));
                grow();
            }
            case MID_YEAR -> {
                halveGrowth();
                grow();
                pay(tile.outgo(year));
                grow();
            }
            case END_OF_YEAR -> {
                grow();
                pay(tile.outgo(year));
            }
        }
        countTopUps(tile.perBase(year));
        countContributions();
        annuity += discount;
        discount *= contributionDiscount;
        year++;
    }

    private void receive(double[] base) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] += agreedRate[i] * base[i];
        }
    }

    private void pay(double[] benefits) {
        for (int i = 0; i < assets.length; i++) {
            double left = assets[i] - benefits[i];
            assets[i] = Math.max(left, 0);
            topUp[i] = assets[i] - left;
        }
    }

    private void grow() {
        for (int i = 0; i < assets.length; i++) {
            assets[i] *= growth[i];
        }
    }

    private void halveGrowth() {
        for (int i = 0; i < growth.length; i++) {
            growth[i] = Math.sqrt(growth[i]);
        }
    }

    private void countTopUps(double[] perBase) {
        for (int i = 0; i < topUp.length; i++) {
            paidRate[i] = agreedRate[i] + topUp[i] * perBase[i];
            totalTopUps[i] += topUp[i];
        }
    }

    private void countContributions() {
        double normal = normalRate, weight = discount;
        for (int i = 0; i < paidRate.length; i++) {
            totalRate[i] += paidRate[i];
            totalExcess[i] += weight * Math.max(paidRate[i] - normal, 0);
        }
    }

    int year() {
        return year;
    }

    double openingAssets() {
        return openingAssets;
    }

    double[] assets() {
        return assets;
    }

    double[] liability() {
        return tile.liability(year);
    }

    /** The rate paid in the year just ended, any top-up included. */
    double[] paidRate() {
        return paidRate;
    }

    double[] totalRate() {
        return totalRate;
    }

    /** Rates paid above the normal rate, discounted to the start. */
    double[] totalExcess() {
        return totalExcess;
    }

    /** The value of 1 a year so far, discounted as the excess is. */
    double annuity() {
        return annuity;
    }

    double[] totalTopUps() {
        return totalTopUps;
    }
}
