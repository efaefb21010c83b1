package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.Curve;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few joiners, whose entry age shares of pay show how everyone's moves with the market.
 *
 * <p>Every sex and age of joining has its own share of pay, and valuing them all in each year of each scenario would be slow. So
 * each is valued once under some large moves, and its changes there are written as a sum of multiples of a few joiners' changes.
 * Those joiners are chosen one at a time: next is always the one whose members are worst served so far.
 */
final class TypicalJoiners {

    /**
     * @param career the promises to one who joins today
     * @param rate the share of pay that funds them, on the opening basis
     * @param costs the scheme's future normal costs, each times the multiple of this joiner's change that it has
     */
    record Joiner(PromiseTotals career, double rate, PromiseTotals costs) {}

    private record Cost(int entryYear, int year) {}

    private static final double MOVE = 0.03;
    private static final int SHORT_END = 15;

    /** An error in a share of pay moves the liability far more than one in a shape of payments does. */
    private static final double TOLERANCE_SCALE = 0.006;

    private TypicalJoiners() {}

    /** Empty under any other method. The tolerance is that of {@link PaymentShapes}. */
    static List<Joiner> of(ValuationInputs inputs, double tolerance) {
        if (inputs.basis().method() != FundingMethod.ENTRY_AGE) {
            return List.of();
        }
        EntryAgeRates rates = new EntryAgeRates(inputs);
        Map<Life, Map<Cost, Double>> costs = costsByJoiner(inputs, rates);
        List<Life> lives = List.copyOf(costs.keySet());
        List<EntryAgeRates> moved = moves(inputs.basis().financial())
                .map(financial -> new EntryAgeRates(
                        ValuationInputs.of(inputs.scheme(), inputs.basis().with(financial), 0)))
                .toList();
        Representatives chosen = Representatives.of(
                lives.stream()
                        .map(life -> moved.stream()
                                .mapToDouble(other -> other.total(life) / rates.total(life) - 1)
                                .toArray())
                        .toList(),
                costs.values().stream()
                        .mapToDouble(own -> own.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .toArray(),
                TOLERANCE_SCALE * tolerance);
        return IntStream.range(0, chosen.places().size())
                .mapToObj(k -> {
                    Life life = lives.get(chosen.places().get(k));
                    return new Joiner(
                            PromiseTotals.of(rates.inputs(), tolerance, sink -> rates.promise(life, sink)),
                            rates.total(life),
                            PromiseTotals.of(
                                    inputs,
                                    tolerance,
                                    sink -> promise(List.copyOf(costs.values()), chosen.multiples()[k], sink)));
                })
                .toList();
    }

    private static Map<Life, Map<Cost, Double>> costsByJoiner(ValuationInputs inputs, EntryAgeRates rates) {
        Map<Life, Map<Cost, Double>> costs = new LinkedHashMap<>();
        SchemePromises.forEachActive(inputs, (group, entryYear) -> {
            Awards awards = new Awards();
            new InServiceProjection(inputs, group, entryYear, awards).recordAwards(rates.of(group.life()));
            awards.all().forEach((award, entitlement) -> {
                if (award.event() == Awards.Event.ENTRY_AGE_COST) {
                    entitlement
                            .amounts()
                            .values()
                            .forEach(amount -> costs.computeIfAbsent(
                                            EntryAgeRates.onJoining(group.life()), unused -> new LinkedHashMap<>())
                                    .merge(new Cost(entryYear, award.year()), amount, Double::sum));
                }
            });
        });
        return costs;
    }

    private static void promise(List<Map<Cost, Double>> costs, double[] multiples, Consumer<Promise> sink) {
        for (int joiner = 0; joiner < multiples.length; joiner++) {
            for (Map.Entry<Cost, Double> cost : costs.get(joiner).entrySet()) {
                int year = cost.getKey().year();
                sink.accept(new Promise(
                        Status.ACTIVE,
                        cost.getKey().entryYear(),
                        null,
                        BenefitType.ENTRY_AGE_COST,
                        Entitlement.of(0, BenefitSlice.earnedIn(year), cost.getValue()),
                        1,
                        multiples[joiner],
                        PaymentPattern.once(year)));
            }
        }
    }

    /** Interest and inflation, up and down, apart and against each other, and then at the short end alone. */
    private static Stream<Financial> moves(Financial basis) {
        UnaryOperator<Curve> lowerAtShortEnd = curve -> curve.minus(new Curve(IntStream.rangeClosed(0, SHORT_END)
                .mapToObj(year -> MOVE * (SHORT_END - year) / SHORT_END)
                .toList()));
        return Stream.of(
                basis.withDiscountMoved(MOVE),
                basis.withDiscountMoved(-MOVE),
                basis.withInflationMoved(MOVE),
                basis.withInflationMoved(-MOVE),
                basis.withDiscountMoved(MOVE).withInflationMoved(-MOVE),
                basis.withDiscountMoved(-MOVE / 2).withInflationMoved(MOVE / 2),
                basis.discountedAt(lowerAtShortEnd.apply(basis.afterRetirement())),
                basis.withSalaryGrowth(lowerAtShortEnd.apply(basis.salaryGrowth())));
    }
}
