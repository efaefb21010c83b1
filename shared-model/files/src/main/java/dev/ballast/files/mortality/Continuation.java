package dev.ballast.files.mortality;

import dev.ballast.domain.Require;
import dev.ballast.domain.mortality.LifeTable;
import java.util.List;
import java.util.stream.IntStream;

/** One life table that takes over from another, as a retirees' table does from an employees'. */
public record Continuation(LifeTable first, LifeTable second) {
    /** The first age at which the second can take over. */
    public int earliest() {
        return Math.max(first.firstAge() + 1, second.firstAge());
    }

    /** The last. It is before the earliest if the tables leave a gap. */
    public int latest() {
        return Math.min(first.lastAge() + 1, second.lastAge());
    }

    /** The first table's rates below an age, select ones included, and the second's ultimate rates from it. */
    public LifeTable from(int age) {
        Require.that(
                earliest() <= age && age <= latest(),
                "One table is for ages %s to %s and the next for %s to %s, so it cannot take over at %s.",
                earliest() <= latest()
                        ? "Set continued_from to an age from " + earliest() + " to " + latest() + "."
                        : "Name the younger table first, and one that meets it second.",
                first.firstAge(),
                first.lastAge(),
                second.firstAge(),
                second.lastAge(),
                age);
        List<List<Double>> select = IntStream.range(
                        first.firstSelectAge(),
                        Math.min(age, first.firstSelectAge() + first.select().size()))
                .mapToObj(selected -> first.selectedAt(selected).stream()
                        .limit((long) age - selected)
                        .toList())
                .toList();
        return new LifeTable(
                first.firstAge(),
                IntStream.rangeClosed(first.firstAge(), second.lastAge())
                        .mapToObj(each -> (each < age ? first : second).at(each))
                        .toList(),
                first.firstSelectAge(),
                select);
    }
}
