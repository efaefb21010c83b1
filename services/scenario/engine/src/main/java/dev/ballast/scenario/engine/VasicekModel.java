package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.Vasicek;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Monthly Euler steps of the two yields, whose shocks are correlated. Rates are decimals a year, and each {@code Z} is
 * a standard normal. Equity grows by {@code exp((drift - volatility^2 / 2) / 12 + volatility Z / sqrt(12))} a month.
 */
record VasicekModel(Vasicek economy) implements ScenarioModel {
    private static final int MONTHS = Series.MONTHS;

    /** Only a wild volatility could take a month's return to -100%. */
    private static final double LEAST_GROWTH = 1e-6;

    @Override
    public Paths simulate(Shocks shocks, int years, Set<Series> wanted) {
        int size = shocks.scenarios(), steps = MONTHS * years;
        double[][] cashYield = new double[steps + 1][size], bondYield = new double[steps + 1][size];
        double[][] cash = new double[steps][size], bonds = new double[steps][size], equity = new double[steps][size];
        Arrays.fill(cashYield[0], economy.cash().mean());
        Arrays.fill(bondYield[0], bondAt(duration(0)).mean());
        double[] first = new double[size], second = new double[size];
        double root = Math.sqrt(1.0 / MONTHS),
                apart = Math.sqrt(1 - Math.pow(economy.correlation(), 2)),
                drift = (economy.equityDrift() - Math.pow(economy.equityVolatility(), 2) / 2) / MONTHS;
        for (int step = 0; step < steps; step++) {
            double[] shares = equity[step];
            shocks.draw(root, first);
            shocks.draw(root, second);
            shocks.draw(root * economy.equityVolatility(), shares);
            Arrays.setAll(second, i -> economy.correlation() * first[i] + apart * second[i]);
            Arrays.setAll(shares, i -> Math.exp(drift + shares[i]));
            advance(economy.cash(), 1, first, cashYield[step], cashYield[step + 1], cash[step]);
            advance(bondAt(duration(step)), duration(step), second, bondYield[step], bondYield[step + 1], bonds[step]);
        }
        Map<String, Cell> assets = Map.of(
                Wilkie.CASH,
                (step, i) -> cash[step][i],
                Wilkie.BONDS,
                (step, i) -> bonds[step][i],
                Wilkie.EQUITY,
                (step, i) -> equity[step][i],
                Vasicek.MARKET,
                (step, i) -> bonds[step][i] + economy.marketEquityShare() * (equity[step][i] - bonds[step][i]));
        Cell prices = (year, i) -> Math.pow(1 + economy.inflation(), year);
        Map<Series, Cell> cells = new HashMap<>(Map.of(
                Series.PRICES,
                prices,
                Series.WAGES,
                prices,
                Series.LONG_YIELD,
                (year, i) -> bondYield[MONTHS * year][i],
                Series.REAL_YIELD,
                (year, i) -> (1 + bondYield[MONTHS * year][i]) / (1 + economy.inflation()) - 1,
                Series.LONG_YIELD.monthly(),
                (step, i) -> bondYield[step][i],
                Series.CASH_YIELD.monthly(),
                (step, i) -> cashYield[step][i]));
        assets.forEach((asset, monthly) -> {
            cells.put(Series.growthOf(asset).monthly(), monthly);
            cells.put(
                    Series.growthOf(asset),
                    (year, i) -> IntStream.range(0, MONTHS)
                            .mapToDouble(month -> monthly.at(MONTHS * year + month, i))
                            .reduce(1, (a, b) -> a * b));
        });
        return Cell.tabulate(cells, wanted, years, size);
    }

    private double duration(int step) {
        return economy.horizon() == 0
                ? economy.bondDuration()
                : Math.max(0, Math.min(economy.bondDuration(), economy.horizon() - (double) step / MONTHS));
    }

    /**
     * Each parameter is interpolated linearly in duration, from cash's at one year or less to the bond's at its full
     * duration.
     */
    private Vasicek.Yield bondAt(double duration) {
        return economy.cash().towards(economy.bond(), Math.max(0, (duration - 1) / (economy.bondDuration() - 1)));
    }

    /**
     * {@code r' = r + reversion (mean - r) / 12 + volatility Z / sqrt(12)}, and a bond grows by
     * {@code 1 + r / 12 - duration (r' - r)}: Scheller and Pézier's eq. 2. The shocks come already divided by
     * {@code sqrt(12)}.
     */
    private static void advance(
            Vasicek.Yield model, double duration, double[] shocks, double[] before, double[] after, double[] growth) {
        for (int i = 0; i < before.length; i++) {
            after[i] = before[i]
                    + model.reversion() * (model.mean() - before[i]) / MONTHS
                    + model.volatility() * shocks[i];
            growth[i] = Math.max(LEAST_GROWTH, 1 + before[i] / MONTHS - duration * (after[i] - before[i]));
        }
    }
}
