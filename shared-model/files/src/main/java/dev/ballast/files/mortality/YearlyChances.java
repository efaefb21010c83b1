package dev.ballast.files.mortality;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Turns a column of any kind into chances of dying within a year. */
record YearlyChances(AgeTable source, Column values, RateReading said) {
    /** Past these a rate is far more likely to be a percentage. */
    private static final double MOST_FORCE = 10, MOST_BEFORE_OLD_AGE = 0.4;

    @FunctionalInterface
    private interface Spread {
        double yearly(double chance, int years);
    }

    Steps read() {
        return withoutPadding(
                switch (new KindOfRate(source, values, said).settle()) {
                    case LX -> fromSurvivors(source.readAtStarts(values, values::nonNegative));
                    case MX ->
                        fromCentralRates(row -> -Math.expm1(-RateUnit.read(values, row, said.unit(), MOST_FORCE)));
                    case PX -> fromChances(row -> 1 - chance(values, row, said.unit()));
                    default -> fromChances(row -> chance(values, row, said.unit()));
                });
    }

    static double chance(Column column, Row row, Optional<RateUnit> unit) {
        double chance = RateUnit.read(column, row, unit, 1);
        if (chance > 1) {
            // Placed at the column, so that it is reported once.
            throw column.place()
                    .refuse(
                            "Some of these are above 1, and so are not chances of dying.",
                            "Check the unit: percent, per_mille, basis_points or per_hundred_thousand.");
        }
        if (chance < 0) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " is not a chance of dying.",
                            "Give a rate from 0 to 1, or check the unit.");
        }
        return chance;
    }

    private Steps fromCentralRates(ToDoubleFunction<Row> cell) {
        Steps starts = source.readAtStarts(values, cell);
        return new StepCover(source, values, starts.points()).forCentralRates(said.statedCover())
                        == RatesCover.WHOLE_STEP
                ? overSteps(starts, (chance, years) -> chance)
                : source.read(values, cell);
    }

    private Steps fromChances(ToDoubleFunction<Row> cell) {
        Steps written = source.read(values, cell), starts = source.readAtStarts(values, cell);
        StepCover steps = new StepCover(source, values, starts.points());
        Optional<RatesCover> cover = steps.forChances(said.statedCover());
        if (cover.equals(Optional.of(RatesCover.WHOLE_STEP))) {
            return overSteps(starts, YearlyChances::atConstantForce);
        }
        if (said.unit().isEmpty()
                && written.points().subMap(20, 71).values().stream()
                        .anyMatch(chance -> chance > MOST_BEFORE_OLD_AGE && chance < 1)) {
            throw values.place()
                    .refuse(
                            "These rates would have many people die each year before 70.",
                            "Beside the file's name, set unit to percent or per_mille, or to decimal if that is meant.");
        }
        if (cover.isEmpty()) {
            steps.refuseIfTooHeavyForOneYear();
        }
        return written;
    }

    /** Zeros or dashes after the last rate are padding: they cannot mean that nobody dies. */
    private static Steps withoutPadding(Steps steps) {
        return steps.points().descendingMap().entrySet().stream()
                .filter(point -> point.getValue() > 0)
                .findFirst()
                .map(last -> new Steps(steps.points().headMap(last.getKey(), true)))
                .orElse(steps);
    }

    /** The last step is as long as the one before it, unless nobody survives it. */
    private static Steps overSteps(Steps starts, Spread spread) {
        NavigableMap<Integer, Double> yearly = new TreeMap<>();
        starts.points().forEach((start, chance) -> {
            int usualEnd = chance == 1
                    ? start + 1
                    : 2 * start - requireNonNullElse(starts.points().lowerKey(start), start - 1);
            int until = requireNonNullElse(starts.points().higherKey(start), usualEnd);
            fill(yearly, start, until, spread.yearly(chance, until - start));
        });
        return new Steps(yearly);
    }

    private Steps fromSurvivors(Steps survivors) {
        NavigableMap<Integer, Double> yearly = new TreeMap<>();
        survivors.points().forEach((age, alive) -> {
            Map.Entry<Integer, Double> next = survivors.points().higherEntry(age);
            if (alive > 0) {
                int until = next == null ? age + 1 : next.getKey();
                fill(yearly, age, until, atConstantForce(next == null ? 1 : 1 - next.getValue() / alive, until - age));
            }
        });
        if (yearly.isEmpty()) {
            throw values.place().refuse("Nobody is alive at any age.", "Check this column.");
        }
        return new Steps(yearly);
    }

    private static double atConstantForce(double chance, int years) {
        return years == 1 ? chance : 1 - Math.pow(1 - chance, 1.0 / years);
    }

    private static void fill(Map<Integer, Double> yearly, int from, int until, double chance) {
        for (int age = from; age < until; age++) {
            yearly.put(age, chance);
        }
    }
}
