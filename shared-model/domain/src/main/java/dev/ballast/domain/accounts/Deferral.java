package dev.ballast.domain.accounts;

import java.util.List;

/**
 * What ASC 715 needs besides the valuations.
 *
 * @param expectedReturn on the assets in the period
 * @param nextExpectedReturn the same in later years
 * @param years the actives' average remaining service, or the life expectancy of a scheme that has almost none
 * @param netLoss not yet amortized on the opening date; negative for a gain
 * @param priorService likewise, for each earlier amendment
 */
public record Deferral(
        double expectedReturn, double nextExpectedReturn, double years, double netLoss, List<Layer> priorService) {

    /** For the other standards, which defer nothing. */
    public static final Deferral NONE = new Deferral(0, 0, 1, 0, List.of());

    /** A cost that is written off in a straight line. */
    public record Layer(double amount, double years) {

        public double amortizedOver(double period) {
            return amount * Math.min(1, period / years);
        }

        public static List<Layer> after(List<Layer> layers, double period) {
            return layers.stream()
                    .filter(layer -> layer.years > period)
                    .map(layer -> new Layer(layer.amount - layer.amortizedOver(period), layer.years - period))
                    .toList();
        }
    }

    public Deferral {
        priorService = List.copyOf(priorService);
    }
}
