package dev.ballast.fund.engine.definedbenefit;

import java.util.Arrays;

/**
 * What the sponsor has paid so far, as rates.
 *
 * <p>An agreed rate usually holds for years, so those years are only counted, and added to the totals in one step when
 * the rate is about to change or a total is read.
 */
final class ContributionTotals implements FundTracker {
    private final double yearlyDiscount;
    private final double[] normal, agreed, topUps, total, excess;
    private double discount;
    private double annuity;
    private int pendingYears;
    private double pendingAnnuity;

    ContributionTotals(FundState fund, double discountRate) {
        yearlyDiscount = 1 / (1 + discountRate);
        normal = fund.normal();
        agreed = fund.agreed();
        topUps = fund.topUps();
        total = new double[agreed.length];
        excess = new double[agreed.length];
    }

    @Override
    public void opened(FundRules rules) {
        discount = 1;
        annuity = 0;
        pendingYears = 0;
        pendingAnnuity = 0;
        Arrays.fill(total, 0);
        Arrays.fill(excess, 0);
    }

    @Override
    public void reviewing() {
        addPendingYears();
    }

    @Override
    public void toppingUp(int scenario, double overdraft, double rate) {
        double aboveNormal = agreed[scenario] + topUps[scenario] - normal[scenario];
        total[scenario] += rate;
        excess[scenario] += discount * (Math.max(aboveNormal + rate, 0) - Math.max(aboveNormal, 0));
    }

    @Override
    public void yearEnded(FundRules rules) {
        pendingYears++;
        pendingAnnuity += discount;
        annuity += discount;
        discount *= yearlyDiscount;
    }

    double[] total() {
        addPendingYears();
        return total;
    }

    /** {@code sum of v^t max(0, paid - normal)}. */
    double[] excess() {
        addPendingYears();
        return excess;
    }

    /** {@code sum of v^t}, over the same years. */
    double annuity() {
        return annuity;
    }

    private void addPendingYears() {
        if (pendingYears == 0) {
            return;
        }
        double years = pendingYears, weight = pendingAnnuity;
        for (int i = 0; i < agreed.length; i++) {
            total[i] += years * agreed[i];
            excess[i] += weight * Math.max(agreed[i] - normal[i], 0);
        }
        pendingYears = 0;
        pendingAnnuity = 0;
    }
}
