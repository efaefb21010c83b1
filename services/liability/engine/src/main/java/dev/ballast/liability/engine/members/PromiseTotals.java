package dev.ballast.liability.engine.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Every promise of a scheme, summed by its rules and by the year in which it starts. Its size depends on those and on the
 * horizon, and not on the members.
 */
final class PromiseTotals {

    private record Start(PaymentRules rules, int year) {}

    private record Valued(ValuationItem item, int year) {}

    private final Map<Integer, List<PaidBenefits>> paid = new HashMap<>();
    private final Map<Valued, List<ValuedBenefits>> valued = new HashMap<>();

    static PromiseTotals of(ValuationInputs inputs, double tolerance) {
        return of(inputs, tolerance, sink -> SchemePromises.generate(inputs, sink));
    }

    /** Of whichever promises a source sends to its sink. The tolerance is that of {@link PaymentShapes}. */
    static PromiseTotals of(ValuationInputs inputs, double tolerance, Consumer<Consumer<Promise>> source) {
        Map<Start, StartingBenefits> starts = new LinkedHashMap<>();
        source.accept(promise -> promise.payments()
                .forEachStream((payable, shareAtYearEnd) -> starts.computeIfAbsent(
                                new Start(
                                        new PaymentRules(promise.revaluation(), promise.increases(), shareAtYearEnd),
                                        promise.payments().start()),
                                start -> new StartingBenefits(start.rules(), start.year()))
                        .add(promise, payable)));
        PromiseTotals totals = new PromiseTotals();
        starts.values().forEach(benefits -> totals.add(benefits, inputs, tolerance));
        return totals;
    }

    List<PaidBenefits> startingIn(int year) {
        return paid.getOrDefault(year, List.of());
    }

    /** Whatever counts in an item at a year's valuation, of the benefits that start then or later. */
    List<ValuedBenefits> countedIn(ValuationItem item, int year) {
        return valued.getOrDefault(new Valued(item, year), List.of());
    }

    private void add(StartingBenefits benefits, ValuationInputs inputs, double tolerance) {
        if (benefits.start() <= inputs.lastValuationYear()) {
            benefits.paid()
                    .ifPresent(payments -> paid.computeIfAbsent(benefits.start(), unused -> new ArrayList<>())
                            .add(payments));
        }
        boolean sameEveryYear = benefits.isAllPastService();
        for (ValuationItem item : FundingFormulas.items(inputs.basis().method())) {
            Optional<ValuedBenefits> counted = Optional.empty();
            for (int year = 0; year <= Math.min(benefits.start(), inputs.lastValuationYear()); year++) {
                counted = sameEveryYear && year > 0
                        ? counted
                        : benefits.valued(item, year, inputs.financial(), tolerance);
                if (counted.isPresent()) {
                    valued.computeIfAbsent(new Valued(item, year), unused -> new ArrayList<>())
                            .add(counted.get());
                }
            }
        }
    }
}
