package dev.ballast.accounting;

import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.Ceiling;
import dev.ballast.domain.accounts.Deferral;
import java.util.List;

/**
 * Where the sponsor stands on a balance-sheet date: all that the next period's cost depends on.
 *
 * @param rate the single equivalent discount rate
 * @param restriction the effect of the asset ceiling
 * @param netLoss not yet amortized under ASC 715, like the prior service
 */
public record BalanceSheet(
        double obligation,
        double assets,
        double rate,
        double restriction,
        double netLoss,
        List<Deferral.Layer> priorService) {

    /** ASC 715-30-35-24: losses within this share of the greater of obligation and assets are not amortized. */
    private static final double CORRIDOR = 0.1;

    /** Money into the fund, or out if negative, with the years from then to the period's end. */
    public record Flow(double amount, double yearsLeft) {}

    /**
     * What happens in a period.
     *
     * @param netAccrual the value at its start of its service, after members' contributions
     * @param members benefits and members' contributions, which move the obligation and the assets alike
     * @param sponsor the sponsor's contributions and the running costs, which move only the assets
     */
    public record Period(
            double years, double netAccrual, double administration, List<Flow> members, List<Flow> sponsor) {

        /** A year to come, with its payments in the middle and its running costs met by the sponsor. */
        public static Period year(double netAccrual, double administration, double netOutgo, double contributions) {
            return new Period(
                    1,
                    netAccrual,
                    administration,
                    List.of(new Flow(-netOutgo, 0.5)),
                    List.of(new Flow(contributions, 0.5)));
        }

        private static double sum(List<Flow> flows) {
            return flows.stream().mapToDouble(Flow::amount).sum();
        }

        private double interest(double rate, double balance, List<Flow> flows) {
            double interest = balance * (Math.pow(1 + rate, years) - 1);
            for (Flow flow : flows) {
                interest += flow.amount() * (Math.pow(1 + rate, flow.yearsLeft()) - 1);
            }
            return interest;
        }
    }

    /** The parts of profit or loss that follow from the opening position. Income is negative. */
    public record Cost(
            double service,
            double administration,
            double interestOnObligation,
            double returnOnAssets,
            double interestOnCeiling,
            double lossAmortized,
            double priorServiceAmortized) {

        public double total() {
            return service
                    + administration
                    + interestOnObligation
                    + returnOnAssets
                    + interestOnCeiling
                    + lossAmortized
                    + priorServiceAmortized;
        }
    }

    /** IAS 19.123 credits the assets with the discount rate, and ASC 715 with the expected return. */
    public Cost cost(Accounting terms, double expectedReturn, Period period) {
        double credited = terms.standard().defers() ? expectedReturn : rate;
        double beyondCorridor = Math.max(0, Math.abs(netLoss) - CORRIDOR * Math.max(obligation, assets));
        return new Cost(
                period.netAccrual() * Math.pow(1 + rate, period.years()),
                period.administration(),
                period.interest(rate, obligation, period.members()),
                -period.interest(credited, assets, period.members()) - period.interest(credited, 0, period.sponsor()),
                period.interest(rate, restriction, List.of()),
                Math.copySign(beyondCorridor, netLoss)
                        * Math.min(1, period.years() / terms.deferral().years()),
                priorService.stream()
                        .mapToDouble(layer -> layer.amortizedOver(period.years()))
                        .sum());
    }

    /** At the end of a projected year, by when any minimum funding is taken to have been paid. */
    public BalanceSheet after(Accounting terms, Period year, Cost cost, double owed, double held, double newRate) {
        double expectedDeficit = obligation
                - assets
                + cost.service()
                + cost.interestOnObligation()
                + cost.returnOnAssets()
                - Period.sum(year.sponsor());
        return new BalanceSheet(
                owed,
                held,
                newRate,
                new Ceiling(terms.closing().ceiling().recoverable(), 0).restriction(terms.standard(), held - owed),
                terms.standard().defers() ? netLoss - cost.lossAmortized() + owed - held - expectedDeficit : 0,
                Deferral.Layer.after(priorService, year.years()));
    }

    /** Negative for a liability. */
    public double netAsset() {
        return assets - obligation - restriction;
    }
}
