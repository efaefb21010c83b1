package dev.ballast.fund.engine.collateral;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.path.HedgeSeries;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;

/** What backs one hedge on one tile: its pool, the assets that can top the pool up, and what its swaps have earned. */
public final class PostedCollateral {
    /** A leg that stands for a ladder can be asked to lose more than it is worth. The steady part then takes the rest. */
    private static final double LEAST_GROWTH = 0.01;

    /** The eligible assets' legs follow those of the swaps. */
    private static final int RATES = 0, PAID = 1, RECEIVED = 2;

    private final Investment.LiabilityHedge hedge;
    private final Tile tile;
    private final Loadings loadings;
    private final BridgeDraws draws;
    private final CollateralBridge bridge;

    /** The eligible assets other than cash, and their weights in the mix. */
    private final List<String> assets;

    private final double[] weights;
    private final double inCash;
    private final int firstEligible;

    public PostedCollateral(Investment.LiabilityHedge hedge, Market market, long seed, Tile tile) {
        this.hedge = hedge;
        this.tile = tile;
        loadings = new Loadings(market, hedge);
        draws = new BridgeDraws(seed);
        assets = hedge.collateral().stream()
                .filter(asset -> !asset.equals(Investment.CASH) && hedge.mix().weight(asset) > 0)
                .toList();
        weights = assets.stream().mapToDouble(hedge.mix()::weight).toArray();
        inCash = hedge.collateral().contains(Investment.CASH) ? hedge.mix().weight(Investment.CASH) : 0;
        firstEligible = hedge.inflation() > 0 ? RECEIVED + 1 : RATES + 1;
        bridge = new CollateralBridge(firstEligible + weights.length, loadings.draws());
        for (int asset = 0; asset < weights.length; asset++) {
            bridge.loadings[firstEligible + asset] = loadings.ofAsset(assets.get(asset));
        }
    }

    public Year in(int year) {
        return new Year(year);
    }

    /** One year's rows. */
    public final class Year {
        private final int year;
        private final double[][] eligible;
        private final double[] cash, turbulence, rateGain, rateSize, rateDuration;
        private final double[] inflationGain, paidSize, paidDuration, receivedSize, receivedDuration, indexation;

        private Year(int year) {
            this.year = year;
            eligible = assets.stream()
                    .map(asset -> tile.column(Series.growthOf(asset))[year])
                    .toArray(double[][]::new);
            cash = tile.column(Series.growthOf(Investment.CASH))[year];
            turbulence = tile.rowOr(Market.TURBULENCE, year, 1);
            rateGain = tile.column(HedgeSeries.RATE_GAIN)[year];
            rateSize = tile.column(HedgeSeries.RATE_SIZE)[year];
            rateDuration = tile.column(HedgeSeries.RATE_DURATION)[year];
            inflationGain = tile.rowOr(HedgeSeries.INFLATION_GAIN, year, 0);
            paidSize = tile.rowOr(HedgeSeries.PAID_SIZE, year, 0);
            paidDuration = tile.rowOr(HedgeSeries.PAID_DURATION, year, 0);
            receivedSize = tile.rowOr(HedgeSeries.RECEIVED_SIZE, year, 0);
            receivedDuration = tile.rowOr(HedgeSeries.RECEIVED_DURATION, year, 0);
            indexation = tile.rowOr(HedgeSeries.INDEXATION, year, 0);
        }

        /** What the swaps earn in a scenario if they are held all year, when they are struck on so much liability. */
        public double gain(int i, double hedged) {
            return hedged * (hedge.rates() * rateGain[i] + hedge.inflation() * inflationGain[i]);
        }

        /** Tests a scenario that starts the year with a pool, and so much invested in the mix. */
        public boolean runsOut(int i, double hedged, double pool, double invested) {
            double perCash = 1 / cash[i],
                    opening = pool + inCash * invested,
                    closing = opening + gain(i, hedged) * perCash;
            for (int asset = 0; asset < weights.length; asset++) {
                double amount = weights[asset] * invested, growth = eligible[asset][i] * perCash;
                hold(firstEligible + asset, amount, growth);
                opening += amount;
                closing += amount * growth;
            }
            bridge.opening.total = opening;
            bridge.closing.total = closing;
            holdSwaps(i, hedged, perCash);
            return bridge.runsOut(draws.key(tile.firstScenario() + i, year), turbulence[i]);
        }

        /**
         * What a fund whose collateral has just been found to run out has at the year's end, less what it would have had by holding
         * on. It has spent that collateral and owes the overshoot, wherever markets go afterwards.
         */
        public double effectOfCut(int i) {
            return -(bridge.closing.total + bridge.overshoot()) * cash[i];
        }

        private void holdSwaps(int i, double hedged, double perCash) {
            double bond = legGrowth(rateGain[i] * perCash, rateSize[i]);
            hold(RATES, hedged * hedge.rates() * rateSize[i], bond);
            loadings.ofNominalBond(rateDuration[i], bridge.loadings[RATES]);
            if (hedge.inflation() > 0) {
                // One short rate moves both nominal legs, each by its own duration.
                double paid = rateDuration[i] > 0 ? Math.pow(bond, paidDuration[i] / rateDuration[i]) : 1;
                double notional = hedged * hedge.inflation();
                hold(PAID, -notional * paidSize[i], paid);
                hold(
                        RECEIVED,
                        notional * receivedSize[i],
                        legGrowth(inflationGain[i] * perCash + paidSize[i] * (paid - 1), receivedSize[i]));
                loadings.ofNominalBond(paidDuration[i], bridge.loadings[PAID]);
                loadings.ofLinkedBond(receivedDuration[i], indexation[i], bridge.loadings[RECEIVED]);
            }
        }
    }

    private void hold(int leg, double amount, double growth) {
        bridge.opening.legs[leg] = amount;
        bridge.closing.legs[leg] = amount * growth;
    }

    /** Over cash, of a leg that earned so much more than cash. */
    private static double legGrowth(double gain, double size) {
        return size > 0 ? Math.max(LEAST_GROWTH, 1 + gain / size) : 1;
    }
}
