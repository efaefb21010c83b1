package dev.ballast.domain.watch;

import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.PricedLiability;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A watched scheme's liability on one day.
 *
 * @param priced its value if benefits have been paid as expected
 * @param settled the share of that which has been bought out by paying more than was expected, as a transfer does
 * @param unpaid benefits that were expected and not paid, and so are still owed in cash
 * @param rateRisk what it loses for each 1 of a small rise in all yields, as a share of itself
 * @param inflationRisk what it gains likewise from expected inflation
 * @param year the flows of the year between anniversaries that the day is in
 */
public record Owed(double priced, double settled, double unpaid, double rateRisk, double inflationRisk, Year year) {

    /** In years. A risk below it is only rounding, and nothing can be said to hedge it. */
    private static final double LEAST_RISK = 1e-6;

    /** Outgo and normal cost are net of what members pay. */
    public record Year(double outgo, double normalCost, double payroll) {
        public static Year of(PricedLiability liability) {
            return new Year(liability.outgo(), liability.normalCost(), liability.payroll());
        }
    }

    /** With benefits paid as expected. */
    public static Owed of(PricedLiability liability) {
        Ladder ladder = liability.ladder();
        double inflationRisk = timesTerm(ladder.linked()) / ladder.total();
        return new Owed(
                ladder.total(),
                0,
                0,
                timesTerm(ladder.fixed()) / ladder.total() + inflationRisk,
                inflationRisk,
                Year.of(liability));
    }

    /**
     * The same scheme on a later day. Payments beyond those expected clear any arrears, and then settle a share of the rest.
     *
     * @param accrued the benefits earned since, none of which has been settled
     * @param underpaid what was expected to be paid since, less what was
     */
    public Owed next(PricedLiability liability, double accrued, double underpaid) {
        Owed later = of(liability);
        double arrears = unpaid + underpaid;
        double gone = settled * (later.priced - accrued) + Math.max(0, -arrears);
        return new Owed(
                later.priced,
                gone / later.priced,
                Math.max(0, arrears),
                later.rateRisk,
                later.inflationRisk,
                later.year);
    }

    /** The part that moves with the market. */
    public double unsettled() {
        return priced * (1 - settled);
    }

    public double total() {
        return unsettled() + unpaid;
    }

    /** Some assets' sensitivity to rates, over its own. Empty if it has none. */
    public Optional<Double> ratesHedgedBy(double sensitivity) {
        return ratio(sensitivity, rateRisk);
    }

    public Optional<Double> inflationHedgedBy(double sensitivity) {
        return ratio(sensitivity, inflationRisk);
    }

    private Optional<Double> ratio(double sensitivity, double risk) {
        return Math.abs(risk) > LEAST_RISK ? Optional.of(sensitivity / (risk * total())) : Optional.empty();
    }

    private static double timesTerm(List<Double> byTerm) {
        return IntStream.range(0, byTerm.size())
                .mapToDouble(term -> term * byTerm.get(term))
                .sum();
    }
}
