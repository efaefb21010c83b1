package dev.ballast.fund.engine;

import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.SponsorDefault;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.domain.study.Study;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fund in each scenario of a tile. Strategies take turns with it, so that the hot loops allocate nothing.
 *
 * <p>Assets never go below zero. When they cannot meet a year's benefits the sponsor pays the rest at once, and that
 * top-up counts as a contribution, so that running out never looks cheap.
 */
final class Fund {
    /** As a share of opening assets. A fund that exactly meets its liability must not be failed for its last bits. */
    private static final double ROUNDING = 1e-10;

    private final Tile tile;
    private final Timing timing;
    private final ContributionRecord paid;
    private final double[] assets;
    private final double[] nothing;
    private final double[] ranOut;
    private final double[] collateralRanOut;

    private final DefaultRecord defaults;
    private final Milestone target, stop;
    private final double targetLevel;
    private final boolean followsTarget, followsStop, followsCollateral, followsDefaults;
    private final double[] totalRiskyShares;
    private double[] riskyShares;
    private @Nullable SponsorDefault sponsor;
    private boolean paysInArrears;
    private int year;
    private double openingAssets;

    Fund(Tile tile, Study study) {
        this.tile = tile;
        timing = study.model().scheme().timing();
        paid = new ContributionRecord(
                tile.size(), study.model().economy().longRun().netOfWages());
        assets = new double[tile.size()];
        nothing = new double[tile.size()];
        ranOut = new double[tile.size()];
        collateralRanOut = new double[tile.size()];
        defaults = new DefaultRecord(tile);
        target = new Milestone(tile.size());
        stop = new Milestone(tile.size());
        targetLevel = study.reporting().report().targetFundingLevel();
        totalRiskyShares = new double[tile.size()];
        riskyShares = nothing;
        followsStop = study.asksFor(Measure.CONTRIBUTIONS_STOP_PROBABILITY)
                || study.asksFor(Measure.YEARS_UNTIL_CONTRIBUTIONS_STOP);
        followsCollateral = study.strategies().stream()
                .anyMatch(each -> each.fund().investment().hedge().isPresent());
        followsDefaults =
                study.strategies().stream().anyMatch(each -> each.fund().sponsorDefault() != null);
        followsTarget = study.asksFor(Measure.FULL_FUNDING_PROBABILITY) || study.asksFor(Measure.YEARS_TO_FULL_FUNDING);
    }

    void open(FundPolicy policy) {
        year = 0;
        openingAssets = policy.opening().assets(tile.liability(0)[0]);
        Arrays.fill(assets, openingAssets);
        Arrays.fill(ranOut, 0);
        if (followsCollateral) {
            Arrays.fill(collateralRanOut, 0);
        }
        paid.open();
        sponsor = policy.sponsorDefault();
        paysInArrears = policy.paysInArrears();
        if (followsDefaults) {
            defaults.open();
        }
        observeTarget();
    }

    void advance(NormalContribution normal, ContributionRule contributions, InvestmentRule investment) {
        review(normal, contributions);
        if (followsStop) {
            stop.observe(year, paid::asksNoMoreThanNormal);
        }
        double[] growth = investment.growth(tile, year, assets);
        investment.riskyShares().ifPresent(this::hold);
        paid.beginYear();
        roll(paysInArrears ? nothing : paid.agreed(), tile.base(year), tile.outgo(year), growth);
        investment.settle(assets, collateralRanOut);
        if (timing != Timing.END_OF_YEAR) {
            topUp(timing, growth);
        }
        if (paysInArrears) {
            receive(paid.agreed(), tile.base(year));
        }
        Optional<double[]> closingOutgo = tile.closingOutgo(year);
        closingOutgo.ifPresent(this::pay);
        if (timing == Timing.END_OF_YEAR || closingOutgo.isPresent()) {
            topUp(Timing.END_OF_YEAR, growth);
        }
        paid.endYear();
        if (sponsor != null) {
            defaults.endYear(sponsor, year, assets, negligible());
        }
        year++;
        observeTarget();
    }

    private void hold(double[] shares) {
        riskyShares = shares;
        Arrays.setAll(totalRiskyShares, i -> (year == 0 ? 0 : totalRiskyShares[i]) + shares[i]);
    }

    private void observeTarget() {
        if (followsTarget) {
            double[] liability = liability();
            target.observe(year, i -> assets[i] >= targetLevel * liability[i] - negligible());
        }
    }

    private void review(NormalContribution normal, ContributionRule contributions) {
        boolean normalChanges = normal.changesIn(tile, year), adjustmentChanges = contributions.reviewsIn(year);
        if (normalChanges || adjustmentChanges) {
            paid.review((normalRates, adjustments) -> {
                if (normalChanges) {
                    normal.fill(tile, year, normalRates);
                }
                if (adjustmentChanges) {
                    contributions.review(tile, year, assets, adjustments);
                }
            });
        }
    }

    private void receive(double[] rate, double[] base) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] += rate[i] * base[i];
        }
    }

    private void pay(double[] benefits) {
        for (int i = 0; i < assets.length; i++) {
            assets[i] -= benefits[i];
        }
    }

    /** Ngwira (2004) eq. B.2, with benefits paid when they fall due. Each loop is short enough to be vectorised. */
    private void roll(double[] rate, double[] base, double[] benefits, double[] growth) {
        switch (timing) {
            case START_OF_YEAR -> {
                for (int i = 0; i < assets.length; i++) {
                    assets[i] = (assets[i] + rate[i] * base[i] - benefits[i]) * growth[i];
                }
            }
            case MID_YEAR -> {
                for (int i = 0; i < assets.length; i++) {
                    assets[i] = (assets[i] + rate[i] * base[i]) * growth[i] - benefits[i] * Math.sqrt(growth[i]);
                }
            }
            case END_OF_YEAR -> {
                for (int i = 0; i < assets.length; i++) {
                    assets[i] = (assets[i] + rate[i] * base[i]) * growth[i] - benefits[i];
                }
            }
        }
    }

    /** Takes each overdraft back to the day on which the benefits were paid, and has the sponsor meet it there. */
    private void topUp(Timing paidAt, double[] growth) {
        if (!anyNegative(assets)) {
            return;
        }
        double[] perBase = tile.perBase(year);
        for (int i = 0; i < assets.length; i++) {
            if (assets[i] < 0) {
                paid.topUp(i, -assets[i] * paidAt.growthUntilPaid(growth[i]) / growth[i] * perBase[i]);
                ranOut[i] = assets[i] < -negligible() ? 1 : ranOut[i];
                assets[i] = 0;
            }
        }
    }

    /** By the sign bits, which is several times faster than comparing each value. */
    private static boolean anyNegative(double[] values) {
        long signs = 0;
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            signs |= (Double.doubleToRawLongBits(values[i]) | Double.doubleToRawLongBits(values[i + 1]))
                    | (Double.doubleToRawLongBits(values[i + 2]) | Double.doubleToRawLongBits(values[i + 3]));
        }
        for (; i < values.length; i++) {
            signs |= Double.doubleToRawLongBits(values[i]);
        }
        return signs < 0;
    }

    int year() {
        return year;
    }

    double openingAssets() {
        return openingAssets;
    }

    /** An amount that is only rounding. */
    double negligible() {
        return ROUNDING * openingAssets;
    }

    double[] assets() {
        return assets;
    }

    double[] liability() {
        return tile.liability(year);
    }

    /** 1 where the fund has at some time run out, and 0 elsewhere. */
    double[] ranOut() {
        return ranOut;
    }

    double[] collateralRanOut() {
        return collateralRanOut;
    }

    DefaultRecord defaults() {
        return defaults;
    }

    Milestone target() {
        return target;
    }

    Milestone stop() {
        return stop;
    }

    double[] riskyShares() {
        return riskyShares;
    }

    double[] totalRiskyShares() {
        return totalRiskyShares;
    }

    double[] deflators() {
        return tile.column(Series.DEFLATOR)[year];
    }

    ContributionRecord paid() {
        return paid;
    }
}
