package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The workings of a liability, year by year. Its lines sum to the value that the valuation gives. */
public final class Explanation {
    /**
     * One benefit in one year. Its value is the product of its three numbers.
     *
     * @param year from 0, the year that starts on the valuation date
     * @param probability the share of the year's instalments that is expected to be paid
     * @param amount for a whole year, averaged over the ways in which it could come to be paid
     */
    public record Line(int year, String tranche, String benefit, double probability, double amount, double discount) {
        public double value() {
            return probability * amount * discount;
        }
    }

    private record Key(int year, String tranche, BenefitType benefit) {}

    private record Sums(double probability, double expected, double value) {
        Sums plus(Sums other) {
            return new Sums(probability + other.probability, expected + other.expected, value + other.value);
        }
    }

    private final ValuationInputs inputs;
    private final double members;
    private final Map<Key, Sums> sums = new TreeMap<>(
            Comparator.comparingInt(Key::year).thenComparing(Key::benefit).thenComparing(Key::tranche));

    private Explanation(MemberScheme scheme, List<MemberGroup> groups, Basis basis) {
        inputs = ValuationInputs.of(scheme, basis, 0);
        members = groups.stream().mapToDouble(MemberGroup::count).sum();
    }

    /** For some of a scheme's members: usually the groups that one row is valued as. */
    public static List<Line> of(MemberScheme scheme, List<MemberGroup> groups, Basis basis) {
        Explanation explanation = new Explanation(scheme, groups, basis);
        SchemePromises.generate(explanation.inputs, groups, explanation::add);
        return explanation.sums.entrySet().stream()
                .map(entry -> line(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void add(Promise promise) {
        PromiseValuation valuation = new PromiseValuation(promise, inputs.financial());
        List<ValuationItem> items = ValuationItem.of(promise.type());
        double amount = FundingFormulas.liability(
                inputs.basis().method(), item -> items.contains(item) ? valuation.amount(item, 0) : 0);
        PaymentPattern payments = promise.payments();
        for (int year = payments.start(); amount != 0 && year < payments.end(); year++) {
            double paid = payments.atStartOf(year) + payments.atEndOf(year);
            double discounted = payments.atStartOf(year) * valuation.discount(year)
                    + payments.atEndOf(year) * valuation.discount(year + 1);
            double indexed = amount * valuation.indexationFactor().applyAsDouble(year);
            if (paid > 0) {
                double probability = promise.entitlement().members() / members * promise.probability() * paid;
                sums.merge(
                        new Key(year, promise.trancheName(), promise.type()),
                        new Sums(probability, indexed * paid, indexed * discounted),
                        Sums::plus);
            }
        }
    }

    private static Line line(Key key, Sums sums) {
        return new Line(
                key.year(),
                key.tranche(),
                key.benefit().label(),
                sums.probability(),
                sums.expected() / sums.probability(),
                sums.value() / sums.expected());
    }
}
