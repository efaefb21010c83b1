package dev.ballast.liability.engine.members;

/**
 * What the scheme really pays of the benefits with one start and one set of rules.
 *
 * @param payable the yearly amounts before any index, by years since the start and then for each of the salary years
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
record PaidBenefits(PaymentRules rules, int[] salaryYears, double[][] payable) {

    double[] payableAfter(int years) {
        return years < payable.length ? payable[years] : new double[salaryYears.length];
    }
}
