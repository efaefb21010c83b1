package dev.ballast.files.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.measure.Better;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import dev.ballast.domain.measure.Unit;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Strategy;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.MoneyKind;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The study's {@code decisions}. Each part that they are checked against is empty if it has problems of its own. */
record CriteriaFormat(
        Optional<Economy> economy,
        Optional<Scheme> scheme,
        Optional<List<Strategy>> strategies,
        Optional<Report> report,
        List<Choice> grid) {
    private static final int MOST = 20;

    static final Shape<Measure> MEASURE = Shapes.choice(Measure.class).named("measure");

    static final Shape<Map<Measure, Double>> BOUNDS = byMeasure(MoneyKind.AS_MEASURE.of(NumberShapes.ANY))
            .map(bounds -> {
                bounds.forEach((measure, bound) -> Require.that(
                        measure.unit() != Unit.SHARE
                                || bound
                                        <= (measure.key().endsWith("probability")
                                                ? 1
                                                : measure == Measure.MEAN_FUNDING_LEVEL ? 10 : 1.5),
                        "A bound of %s on %s is %s per cent.",
                        "For " + Decimals.plain(bound) + " per cent, write " + Decimals.plain(bound) + "%.",
                        bound,
                        measure.key(),
                        100 * bound));
                return bounds;
            });

    Key<Criteria> key() {
        Key<Integer> year = Key.optional(
                "year", NumberShapes.whole(1, Limits.YEARS), "The report year to judge by. The default is the last.");
        Key<List<Measure>> measures = Key.optional(
                "measures",
                MEASURE.oneOrMore(),
                "Those to trade against each other. The default is cost and mean_shortfall.");
        Key<List<Criteria.Preference>> choices = Key.optional(
                        "choose", preference().list(), "Ways to pick one strategy.")
                .orElse(List.of());
        Key<String> across = Key.optional(
                "across",
                Shapes.TEXT,
                "In a grid of two variables, the one whose best value is sought. The default is the first.");
        Key<Map<Measure, List<Double>>> levels = Key.optional(
                        "levels",
                        byMeasure(MoneyKind.AS_MEASURE.of(NumberShapes.ANY).oneOrMore()),
                        "By measure, the values whose indifference curves are wanted.")
                .orElse(Map.of());
        Key<Double> minimum = Key.optional(
                        "sponsor_minimum",
                        MoneyKind.OTHER.of(NumberShapes.ANY),
                        "For a guaranteed account: the least certainty equivalent at which the sponsor takes part.")
                .orElse(0.0);
        return Shapes.section(
                "decisions",
                Shapes.mapping(List.of(year, measures, choices, across, levels, minimum), fields -> {
                    Require.that(
                            fields.get(choices).size() <= MOST
                                    && fields.get(levels).values().stream().allMatch(some -> some.size() <= MOST),
                            "There are more than %s choices, or levels of a measure.",
                            "Ask for fewer.",
                            MOST);
                    Optional<Criteria.Plane> plane = fields.placeOf(across)
                            .build(() -> plane(
                                    fields.find(across), fields.find(measures).orElse(usuallyMapped())));
                    Require.that(
                            plane.isPresent()
                                    || strategies.isEmpty()
                                    || !(fields.isWritten(across) || fields.isWritten(levels)),
                            "Indifference curves need a grid of two variables, each with several numbers.",
                            "Give one under strategies, or leave across and levels out.");
                    Criteria criteria = new Criteria(
                            fields.find(year)
                                    .or(() -> report.map(Report::lastYear))
                                    .orElse(1),
                            fields.find(measures)
                                    .orElse(scheme.map(
                                                    known -> known.fundModel().tradeOff())
                                            .orElse(List.of())),
                            fields.get(choices),
                            plane.orElse(null),
                            fields.get(levels),
                            fields.get(minimum));
                    report.ifPresent(known -> Require.that(
                            known.years().contains(criteria.year()),
                            "Year %s is not a report year.",
                            "Add it to report.years.",
                            criteria.year()));
                    criteria.allMeasures().forEach(measure -> requireMeasured(measure, criteria.year()));
                    return criteria;
                }),
                "How the strategies are judged.");
    }

    private void requireMeasured(Measure measure, int year) {
        Require.that(
                economy.isEmpty()
                        || scheme.isEmpty()
                        || strategies.isEmpty()
                        || measure.appliesTo(economy.get(), scheme.get(), strategies.get(), year),
                "This study has no %s in year %s.",
                "Choose from: "
                        + MeasureOrder.ALL.stream()
                                .filter(other -> economy.isPresent()
                                        && scheme.isPresent()
                                        && strategies.isPresent()
                                        && other.appliesTo(economy.get(), scheme.get(), strategies.get(), year))
                                .map(Measure::key)
                                .collect(joining(", "))
                        + ".",
                measure.key(),
                year);
    }

    /** Where there is a payroll, the two risks of Ngwira (2004) section 6.3. */
    private List<Measure> usuallyMapped() {
        return scheme.map(known -> known.hasLastingPayroll()
                        ? List.of(Measure.EXCESS_CONTRIBUTION_RATE, Measure.MEAN_SHORTFALL)
                        : known.fundModel().tradeOff())
                .orElse(List.of());
    }

    private Optional<Criteria.Plane> plane(Optional<String> wanted, List<Measure> mapped) {
        List<String> variables =
                grid.isEmpty() ? List.of() : List.copyOf(grid.get(0).values().keySet());
        List<String> varied = variables.stream()
                .filter(variable -> grid.stream()
                                .map(choice -> choice.values().get(variable))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        if (varied.size() != 2
                || !grid.stream()
                        .allMatch(choice -> varied.stream()
                                .allMatch(variable -> choice.number(variable).isPresent()))) {
            return Optional.empty();
        }
        String across = wanted.orElse(varied.get(0));
        Require.that(
                varied.contains(across),
                "The grid does not vary %s.",
                Wording.suggest(across, varied),
                Wording.quote(across));
        String up = varied.get(1 - varied.indexOf(across));
        NavigableMap<Double, NavigableMap<Double, String>> rows = new TreeMap<>();
        grid.forEach(choice -> rows.computeIfAbsent(choice.number(up).orElseThrow(), unused -> new TreeMap<>())
                .put(choice.number(across).orElseThrow(), choice.name()));
        return Optional.of(new Criteria.Plane(
                across,
                List.copyOf(requireNonNull(rows.firstEntry()).getValue().keySet()),
                up,
                List.copyOf(rows.keySet()),
                rows.values().stream().map(row -> List.copyOf(row.values())).toList(),
                mapped));
    }

    private static Shape<Criteria.Preference> preference() {
        Key<String> name =
                Key.optional("name", Shapes.TEXT, "What the result calls it. The default is its own terms, in words.");
        Key<Measure> best = Key.optional("best", MEASURE, "The measure to do best on.");
        Key<Map<Measure, Double>> weights = Key.optional(
                "weights", byMeasure(NumberShapes.POSITIVE), "Or several, each with what a unit of it counts for.");
        Key<Map<Measure, Double>> atMost =
                Key.optional("at_most", BOUNDS, "Upper bounds, by measure.").orElse(Map.of());
        Key<Map<Measure, Double>> atLeast =
                Key.optional("at_least", BOUNDS, "Lower bounds.").orElse(Map.of());
        return Shapes.mapping(
                List.of(name, best, weights, atMost, atLeast), fields -> fields.requireOneOf(best, weights), fields -> {
                    String aim = fields.find(best)
                            .map(measure -> (measure.better() == Better.LOWER ? "The lowest " : "The highest ")
                                    + measure.words())
                            .orElseGet(() -> fields.get(weights).entrySet().stream()
                                    .map(weight -> Decimals.plain(weight.getValue()) + " of "
                                            + weight.getKey().words())
                                    .collect(joining(" and ", "The best by ", "")));
                    String bounds = Stream.concat(
                                    bounds(fields.get(atMost), " at most "), bounds(fields.get(atLeast), " at least "))
                            .collect(joining(" and "));
                    return new Criteria.Preference(
                            fields.find(name).orElse(aim + (bounds.isEmpty() ? "" : " with " + bounds)),
                            fields.find(best)
                                    .map(measure -> Map.of(measure, 1.0))
                                    .orElseGet(() -> fields.get(weights)),
                            fields.get(atMost),
                            fields.get(atLeast));
                });
    }

    private static Stream<String> bounds(Map<Measure, Double> bounds, String relation) {
        return bounds.entrySet().stream()
                .map(bound -> bound.getKey().words()
                        + relation
                        + (bound.getKey().unit() == Unit.SHARE
                                ? Decimals.plain(100 * bound.getValue()) + "%"
                                : Decimals.plain(bound.getValue())));
    }

    static <T> Shape<Map<Measure, T>> byMeasure(Shape<T> value) {
        return Shape.of(
                node -> {
                    Map<Measure, T> values = new HashMap<>();
                    value.byName()
                            .read(node)
                            .forEach((name, each) ->
                                    values.put(MEASURE.read(new Node.Scalar(node.place(), name)), each));
                    Require.that(!values.isEmpty(), "No measure is named.", "Give at least one, or remove the key.");
                    return MeasureOrder.sorted(values);
                },
                value.byName()::schema);
    }
}
