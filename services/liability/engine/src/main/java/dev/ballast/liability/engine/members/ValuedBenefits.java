package dev.ballast.liability.engine.members;

import java.util.List;

/**
 * The benefits with one start and one set of rules that count in an item at some valuation, in {@link PaymentShapes}.
 *
 * @param shapes each by years since the start
 * @param amounts of each shape, and then for each of the links
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
record ValuedBenefits(PaymentRules rules, int start, List<SalaryLink> links, double[][] shapes, double[][] amounts) {}
