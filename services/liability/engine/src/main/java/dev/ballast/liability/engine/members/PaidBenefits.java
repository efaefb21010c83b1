package dev.ballast.liability.engine.members;

import java.util.List;

/**
 * What the scheme really pays of the benefits with one start and one set of rules.
 *
 * @param payable the yearly amounts before any index, by years since the start and then for each of the links
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
record PaidBenefits(PaymentRules rules, List<SalaryLink> links, double[][] payable) {

    double[] payableAfter(int years) {
        return years < payable.length ? payable[years] : new double[links.size()];
    }
}
