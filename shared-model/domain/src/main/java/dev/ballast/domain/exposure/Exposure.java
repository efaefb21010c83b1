package dev.ballast.domain.exposure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.result.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A scheme at each anniversary of its valuation, if the opening market's forward rates come true. It travels in a result,
 * as figures.
 *
 * @param longevity the share by which the liability rises under the study's longevity stress, or 0 if that is not known
 */
public record Exposure(List<Anniversary> anniversaries, double longevity) {
    /** Later payments are counted at the last term. */
    public static final int TERMS = 101;

    private static final String PREFIX = "exposure.";

    /** The flows are those of the year that follows, net of what members pay. */
    public record Anniversary(Ladder ladder, double outgo, double normalCost, double payroll) {}

    public Exposure {
        anniversaries = List.copyOf(anniversaries);
    }

    public Ladder opening() {
        return anniversaries.get(0).ladder();
    }

    /** A ladder's figures have its terms as their years. */
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(Figure.opening(PREFIX + "longevity", longevity)));
        for (int year = 0; year < anniversaries.size(); year++) {
            Anniversary then = anniversaries.get(year);
            figures.add(new Figure("", year, PREFIX + "outgo", then.outgo(), null));
            figures.add(new Figure("", year, PREFIX + "normal_cost", then.normalCost(), null));
            figures.add(new Figure("", year, PREFIX + "payroll", then.payroll(), null));
            for (int term = 0; term < TERMS; term++) {
                figures.add(new Figure(
                        "",
                        term,
                        PREFIX + "fixed." + year,
                        then.ladder().fixed().get(term),
                        null));
                figures.add(new Figure(
                        "",
                        term,
                        PREFIX + "linked." + year,
                        then.ladder().linked().get(term),
                        null));
            }
        }
        return figures.stream()
                .filter(figure -> figure.value() != 0 || figure.measure().equals(PREFIX + "outgo"))
                .toList();
    }

    /** Empty if the figures hold none. */
    public static Optional<Exposure> in(List<Figure> figures) {
        Map<String, Map<Integer, Double>> byKey = figures.stream()
                .filter(figure -> figure.measure().startsWith(PREFIX))
                .collect(groupingBy(
                        figure -> figure.measure().substring(PREFIX.length()), toMap(Figure::year, Figure::value)));
        ToDoubleBiFunction<String, Integer> at =
                (key, year) -> byKey.getOrDefault(key, Map.of()).getOrDefault(year, 0.0);
        Function<String, List<Double>> byTerm = key -> IntStream.range(0, TERMS)
                .mapToObj(term -> at.applyAsDouble(key, term))
                .toList();
        return Optional.ofNullable(byKey.get("outgo"))
                .map(years -> new Exposure(
                        IntStream.range(0, years.size())
                                .mapToObj(year -> new Anniversary(
                                        new Ladder(byTerm.apply("fixed." + year), byTerm.apply("linked." + year)),
                                        at.applyAsDouble("outgo", year),
                                        at.applyAsDouble("normal_cost", year),
                                        at.applyAsDouble("payroll", year)))
                                .toList(),
                        at.applyAsDouble("longevity", 0)));
    }
}
