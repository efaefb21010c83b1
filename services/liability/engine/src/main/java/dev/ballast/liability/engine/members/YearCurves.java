package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.RealisedIndices;
import dev.ballast.liability.engine.Rows;
import dev.ballast.liability.engine.rates.DiscountFactors;
import dev.ballast.liability.engine.rates.ExpectedIndex;
import dev.ballast.liability.engine.rates.MovedRates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The factors of one year's valuation in some scenarios, each worked out when it is first wanted. Times are years since the
 * scheme's valuation date.
 *
 * <p>{@code W}, {@code R} and {@code P} are wages, revaluation and increases: as they have turned out until this year, and as
 * expected from then. {@code v} and {@code u} discount to this year, before and after retirement. A yearly amount of 1 with pay
 * year {@code p} and salary year {@code f} that starts at {@code r} and is payable at {@code t} is worth {@code salary(p, f) start(r) payment(t)}.
 */
final class YearCurves {

    private final int year;
    private final MovedRates rates;
    private final FinancialAssumptions financial;
    private final RealisedIndices realised;
    private final DiscountFactors beforeRetirement, afterRetirement;
    private final Map<Increases, ExpectedIndex> indices = new HashMap<>();
    private final Map<Increases, Map<SalaryLink, double[]>> salaries = new HashMap<>();
    private final Map<PaymentRules, double[][]> payments = new HashMap<>();

    YearCurves(int year, MovedRates rates, FinancialAssumptions financial, RealisedIndices realised) {
        this.year = year;
        this.rates = rates;
        this.financial = financial;
        this.realised = realised;
        Financial basis = financial.definition();
        afterRetirement = new DiscountFactors(rates, basis.afterRetirement(), realised.scenarios());
        beforeRetirement = financial.hasOneDiscountCurve()
                ? afterRetirement
                : new DiscountFactors(rates, basis.beforeRetirement(), realised.scenarios());
    }

    /** {@code v}, by term from this year. */
    DiscountFactors beforeRetirement() {
        return beforeRetirement;
    }

    /** {@code u}, likewise. */
    DiscountFactors afterRetirement() {
        return afterRetirement;
    }

    /** A rule's index over its level in this year, by term from this year. */
    ExpectedIndex index(Increases rule) {
        return indices.computeIfAbsent(
                rule,
                unused -> new ExpectedIndex(
                        rates,
                        financial.increaseModel(),
                        rule,
                        financial.definition().assumed(rule.index()),
                        financial.definition().followsPrices(rule.index()),
                        realised.scenarios()));
    }

    /** {@code W(p) R(year) / R(f)}. */
    double[] salary(Increases revaluation, SalaryLink link) {
        return salaries.computeIfAbsent(revaluation, unused -> new HashMap<>())
                .computeIfAbsent(
                        link,
                        unused -> Rows.ratio(
                                level(Increases.WAGES, link.payYear()),
                                level(revaluation, year),
                                level(revaluation, link.salaryYear())));
    }

    /** Fills a row with {@code R(r) v(r) / (P(r) u(r))}, each index being over its level in this year. */
    void start(PaymentRules rules, int start, double[] factors) {
        int term = start - year;
        double[] revalued = index(rules.revaluation()).at(term),
                increased = index(rules.increases()).at(term);
        double[] before = beforeRetirement.at(term), after = afterRetirement.at(term);
        for (int i = 0; i < factors.length; i++) {
            factors[i] = revalued[i] * before[i] / (increased[i] * after[i]);
        }
    }

    /**
     * By term {@code n} up to a last one: {@code u(n) ((1 - s) P(n) + s P(n - 1))}, for the share {@code s} that is paid at
     * the end of each year. Term 0 is not used, since only the first part is paid at a benefit's start or at a valuation.
     */
    double[][] payments(PaymentRules rules, int lastTerm) {
        PaymentRules key = rules.inPayment();
        double[][] known = payments.getOrDefault(key, new double[1][]);
        if (known.length > lastTerm) {
            return known;
        }
        double[][] rows = Arrays.copyOf(known, lastTerm + 1);
        ExpectedIndex index = index(rules.increases());
        for (int term = known.length; term <= lastTerm; term++) {
            rows[term] = payment(rules.shareAtYearEnd(), index.at(term - 1), index.at(term), afterRetirement.at(term));
        }
        payments.put(key, rows);
        return rows;
    }

    private double[] level(Increases rule, int time) {
        return time <= year
                ? realised.level(rule, time)
                : Rows.product(realised.level(rule, year), index(rule).at(time - year));
    }

    private static double[] payment(double late, double[] earlier, double[] level, double[] discount) {
        double early = 1 - late;
        double[] prices = new double[discount.length];
        for (int i = 0; i < prices.length; i++) {
            prices[i] = discount[i] * (early * level[i] + late * earlier[i]);
        }
        return prices;
    }
}
