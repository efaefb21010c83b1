package dev.ballast.domain.mortality;

import dev.ballast.domain.Require;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chance of dying within a year, at each whole age.
 *
 * <p>The first rate holds for younger ages. A table closes a year after its last age: whoever lives that long is paid
 * once more, and then dies.
 *
 * @param select for lives just selected: by age at selection from {@code firstSelectAge}, then by year since. May be empty
 */
public record LifeTable(int firstAge, List<Double> rates, int firstSelectAge, List<List<Double>> select) {
    /** Nobody outlives this, whatever a table says. */
    public static final int OLDEST = 130;

    public LifeTable {
        rates = List.copyOf(rates);
        select = select.stream().map(List::copyOf).toList();
        Require.that(!rates.isEmpty(), "The table has no rates.", "Give at least one.");
        Require.that(
                Stream.concat(rates.stream(), select.stream().flatMap(List::stream))
                        .allMatch(rate -> rate >= 0 && rate <= 1),
                "A chance of dying is outside 0 to 1.",
                "Check the rates and their unit.");
    }

    public static LifeTable ultimate(int firstAge, List<Double> rates) {
        return new LifeTable(firstAge, rates, 0, List.of());
    }

    /**
     * Gompertz–Makeham: a force of mortality of {@code a + b c^x} a year, so
     * {@code q(x) = 1 - exp(-a - b c^x (c - 1) / ln c)}.
     */
    public static LifeTable makeham(double a, double b, double c) {
        return ultimate(
                0,
                IntStream.range(0, OLDEST)
                        .mapToObj(age -> -Math.expm1(-a - b * Math.pow(c, age) * (c - 1) / Math.log(c)))
                        .toList());
    }

    public int lastAge() {
        return firstAge + rates.size() - 1;
    }

    public double at(int age) {
        return age > lastAge() ? 1 : rates.get(Math.max(0, age - firstAge));
    }

    /** The rates in the first years after selection at an age: none if the table has no such row. */
    public List<Double> selectedAt(int age) {
        return age >= firstSelectAge && age < firstSelectAge + select.size()
                ? select.get(age - firstSelectAge)
                : List.of();
    }
}
