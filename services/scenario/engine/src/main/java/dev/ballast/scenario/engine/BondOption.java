package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import java.util.List;
import org.hipparchus.special.Erf;

/**
 * A call on a zero-coupon bond, struck at its forward price, in closed form.
 *
 * @param expiry in years
 * @param term what the bond then has left to run
 */
record BondOption(Market market, int expiry, int term) {
    /**
     * One order of ordinary and turbulent years up to the expiry. Given that, every shock is normal.
     *
     * @param bond the variance of the bond's deflated log price
     * @param strike the same for the strike
     * @param ratio the variance of the log of one over the other
     */
    private record Years(double chance, double bond, double strike, double ratio) {}

    double strike() {
        return opening(expiry + term) / opening(expiry);
    }

    /**
     * Jamshidian's {@code P erf(s / sqrt 8)}, for the bond's price {@code P} and the deviation {@code s} of its log at the expiry. With
     * heavy tails, it is the mean of Black's formula over every order of years. In each, the bond and the strike are worth
     * {@code P exp(variance / 2)}, over the mean of that factor.
     */
    double price() {
        HullWhite rate = market.nominal();
        if (!market.heavyTails().exist()) {
            return opening(expiry + term) * Erf.erf(rate.deviation(expiry) * rate.sensitivity(term) / Math.sqrt(8));
        }
        List<Years> orders = List.of(new Years(1, 0, 0, 0));
        for (int left = expiry; left > 0; left--) {
            orders = withYear(orders, left);
        }
        double
                bondMean =
                        orders.stream()
                                .mapToDouble(years -> years.chance() * Math.exp(years.bond() / 2))
                                .sum(),
                strikeMean =
                        orders.stream()
                                .mapToDouble(years -> years.chance() * Math.exp(years.strike() / 2))
                                .sum();
        return opening(expiry + term)
                * orders.stream()
                        .mapToDouble(years -> years.chance()
                                * black(
                                        Math.exp(years.bond() / 2) / bondMean,
                                        Math.exp(years.strike() / 2) / strikeMean,
                                        Math.sqrt(years.ratio())))
                        .sum();
    }

    /** Each order followed by each kind of year, which starts some years before the expiry. */
    private List<Years> withYear(List<Years> orders, int left) {
        HullWhite rate = market.nominal();
        double bond = rate.integralVariance(left + term) - rate.integralVariance(left + term - 1),
                strike = rate.integralVariance(left) - rate.integralVariance(left - 1),
                ratio =
                        Math.pow(
                                rate.sensitivity(term) * rate.deviation(1) * Math.exp(-rate.reversion() * (left - 1)),
                                2);
        List<HeavyTails.Regime> regimes = market.heavyTails().regimes();
        return orders.stream()
                .flatMap(before -> regimes.stream()
                        .map(year -> new Years(
                                before.chance() * year.chance(),
                                before.bond() + year.variance() * bond,
                                before.strike() + year.variance() * strike,
                                before.ratio() + year.variance() * ratio)))
                .toList();
    }

    private double opening(int years) {
        return Math.exp(market.opening().nominal().logPrice(years));
    }

    private static double black(double asset, double strike, double deviation) {
        double above = Math.log(asset / strike) / deviation + deviation / 2;
        return (asset * Erf.erfc(-above / Math.sqrt(2)) - strike * Erf.erfc((deviation - above) / Math.sqrt(2))) / 2;
    }
}
