package dev.ballast.fund.engine.collateral;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.market.Snapshot;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * How the market moves a price over a year. A price's <i>loadings</i> are what its log, over that of cash, gains for each unit of
 * some independent standard normal draws.
 *
 * <p>They come from the triangular root of the market's correlations. So a draw means the same to every strategy, and one that
 * holds only bonds needs only the first few.
 */
final class Loadings {
    /** Takes correlations a hair towards zero, so that shocks which move as one still have a root. */
    private static final double SHRINKAGE = 1e-6;

    private final Market market;
    private final List<String> shocks;
    private final RealMatrix root;

    /** The loadings of the two short rates, of the price index, and of the bank account. */
    private final double[] nominal, real, prices, bank;

    /** With as many draws as it takes to move a hedge and its collateral. */
    Loadings(Market market, Investment.LiabilityHedge hedge) {
        this.market = market;
        shocks = shocksNeeded(market, hedge);
        root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(
                                market.correlations().matrix(shocks))
                        .scalarMultiply(1 - SHRINKAGE)
                        .add(MatrixUtils.createRealIdentityMatrix(shocks.size()).scalarMultiply(SHRINKAGE)))
                .getL();
        nominal = ofShock(Snapshot.NOMINAL, market.nominal().deviation(1));
        real = ofShock(Snapshot.REAL, market.real().volatility());
        prices = ofShock(Snapshot.INFLATION, market.inflationVolatility());
        // Cash is a one-year bond, which has half a year left on average, and falls behind the bank as rates rise.
        bank = ofShock(
                Snapshot.NOMINAL,
                market.nominal().volatility() * market.nominal().sensitivity(0.5));
    }

    int draws() {
        return shocks.size();
    }

    void ofNominalBond(double duration, double[] loadings) {
        for (int draw = 0; draw < loadings.length; draw++) {
            loadings[draw] = -duration * nominal[draw];
        }
    }

    void ofLinkedBond(double duration, double indexation, double[] loadings) {
        for (int draw = 0; draw < loadings.length; draw++) {
            loadings[draw] = indexation * (prices[draw] + bank[draw]) - duration * real[draw];
        }
    }

    double[] ofAsset(String asset) {
        Market.Bond bond = market.bonds().get(asset);
        if (bond == null) {
            return sum(
                    bank,
                    ofShock(asset, requireNonNull(market.growth().get(asset)).volatility()));
        }
        double[] loadings = new double[draws()];
        if (bond.kind() == Market.Bond.Kind.INDEX_LINKED) {
            ofLinkedBond(market.realDuration(bond.duration()), 1, loadings);
        } else {
            ofNominalBond(market.nominalDuration(bond.duration()), loadings);
        }
        return bond.kind() == Market.Bond.Kind.CORPORATE
                ? sum(
                        loadings,
                        ofShock(
                                Snapshot.CREDIT,
                                -(bond.duration() - 1) * market.credit().deviation(1)))
                : loadings;
    }

    /** Zeros for a shock that nothing needs. */
    private double[] ofShock(String shock, double deviation) {
        return shocks.contains(shock)
                ? root.getRowVector(shocks.indexOf(shock))
                        .mapMultiply(deviation)
                        .toArray()
                : new double[draws()];
    }

    private static double[] sum(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] + second[i])
                .toArray();
    }

    /** The market's shocks in their own order, as far as the last that is needed. */
    private static List<String> shocksNeeded(Market market, Investment.LiabilityHedge hedge) {
        List<String> all = Market.shocks(market.growth().keySet()).stream()
                .filter(shock -> !shock.equals(Market.WAGES))
                .toList();
        int last = Stream.concat(
                        Stream.of(hedge.inflation() > 0 ? Snapshot.INFLATION : Snapshot.NOMINAL),
                        hedge.collateral().stream().map(asset -> lastShockOf(asset, market)))
                .mapToInt(all::indexOf)
                .max()
                .orElseThrow();
        return all.subList(0, last + 1);
    }

    private static String lastShockOf(String asset, Market market) {
        Market.Bond bond = market.bonds().get(asset);
        return bond == null
                ? asset
                : switch (bond.kind()) {
                    case NOMINAL -> Snapshot.NOMINAL;
                    case INDEX_LINKED -> Snapshot.INFLATION;
                    case CORPORATE -> Snapshot.CREDIT;
                };
    }
}
