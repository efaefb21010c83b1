package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A member scheme's {@code tranches}, by name and oldest first. */
final class TrancheFormat {
    private static final Key<Tranche.Formula> FORMULA = Key.optional(
                    "formula", Shapes.choice(Tranche.Formula.class), "How pension follows salary.")
            .orElse(Tranche.Formula.FINAL_SALARY);
    private static final Key<Double> ACCRUAL = Key.optional(
                    "accrual", NumberShapes.between(0, 0.2), "The share of salary that a year of service earns.")
            .orElse(0.0);
    private static final Key<Boolean> OPEN = Key.optional(
            "open", Shapes.FLAG, "Whether future service earns it. By default only the last tranche is open.");
    private static final Key<Integer> AVERAGE_YEARS = Key.optional(
                    "average_years", NumberShapes.whole(0, 10), "For final salary: how many last years are averaged.")
            .orElse(0);
    private static final Key<Double> BONUS = Key.optional(
                    "in_service_bonus",
                    NumberShapes.RATE,
                    "For career average: extra yearly revaluation while in service.")
            .orElse(0.0);
    private static final Key<Integer> RETIREMENT_AGE = Key.optional(
                    "retirement_age", NumberShapes.whole(30, 90), "When it is paid with no reduction.")
            .orElse(65);
    private static final Key<Increases> REVALUATION = Key.optional(
                    "revaluation", IncreasesFormat.SHAPE, "Increases before it starts.")
            .orElse(Increases.NONE);
    private static final Key<Increases> INCREASES = Key.optional(
                    "increases", IncreasesFormat.SHAPE, "Increases in payment.")
            .orElse(Increases.NONE);
    private static final Key<Double> LUMP_SUM = Key.optional(
                    "lump_sum",
                    NumberShapes.between(0, 50),
                    "Cash at retirement, as a multiple of the pension and on top of it.")
            .orElse(0.0);

    static final Shape<List<Tranche>> SHAPE = Shapes.mapping(
                    List.of(
                            FORMULA,
                            ACCRUAL,
                            OPEN,
                            AVERAGE_YEARS,
                            BONUS,
                            RETIREMENT_AGE,
                            REVALUATION,
                            INCREASES,
                            LUMP_SUM),
                    TrancheFormat::checked)
            .byName()
            .map(TrancheFormat::tranches);

    private TrancheFormat() {}

    private static Fields checked(Fields fields) {
        Key<?> foreign = fields.get(FORMULA) == Tranche.Formula.FINAL_SALARY ? BONUS : AVERAGE_YEARS;
        Require.that(
                !fields.isWritten(foreign),
                "The key %s belongs to the other formula.",
                "Remove it, or change formula.",
                foreign.name());
        Require.that(
                !fields.find(OPEN).orElse(false) || fields.get(ACCRUAL) > 0,
                "The tranche is open, and has no accrual.",
                "Add one, such as accrual: 1/60.");
        return fields;
    }

    private static List<Tranche> tranches(Map<String, Fields> byName) {
        Require.that(
                !byName.isEmpty() && byName.size() <= Limits.TRANCHES,
                "There are %s tranches.",
                "Give from 1 to " + Limits.TRANCHES + ".",
                byName.size());
        Require.that(
                !byName.containsKey(Tranche.OTHER),
                "The name %s is kept for benefits that belong to no tranche.",
                "Choose another.",
                Tranche.OTHER);
        List<Tranche> tranches = new ArrayList<>();
        byName.forEach((name, fields) -> tranches.add(new Tranche(
                fields.place().build(() -> MembersFormat.label(name)),
                fields.get(FORMULA),
                fields.get(ACCRUAL),
                fields.find(OPEN).orElse(tranches.size() == byName.size() - 1 && fields.get(ACCRUAL) > 0),
                fields.get(AVERAGE_YEARS),
                fields.get(BONUS),
                fields.get(RETIREMENT_AGE),
                fields.get(REVALUATION),
                fields.get(INCREASES),
                fields.get(LUMP_SUM))));
        return tranches;
    }
}
