package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.Require;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.search.Search;
import dev.ballast.domain.search.Space;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Solvers;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import dev.ballast.files.yaml.YamlParser;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** The study's {@code search}, and the strategies that its candidates stand for. */
public final class SearchFormat {

    static final String NAME = "search";

    private static final int MOST_VARIABLES = 30;
    private static final Place CANDIDATE = Place.of(NAME);

    private static final Key<BigDecimal> FROM = Key.required("from", NumberShapes.EXACT, "The least value.");
    private static final Key<BigDecimal> TO = Key.required("to", NumberShapes.EXACT, "The greatest.");
    private static final Key<BigDecimal> STEP = Key.optional(
            "step",
            NumberShapes.EXACT,
            "The gap between values: 1 for whole years. The default is about a thousandth of the range.");
    private static final Key<Map<String, Fields>> VARIABLES = Key.required(
            "variables",
            Shapes.mapping(List.of(FROM, TO, STEP), fields -> fields).byName(),
            "The range of each variable under fund.");

    private static final Key<List<String>> OF = Key.required("of", Shapes.TEXT.oneOrMore(), "The variables to add up.");
    private static final Key<BigDecimal> SUM_AT_MOST =
            Key.optional("at_most", NumberShapes.EXACT, "The most that they may come to.");
    private static final Key<BigDecimal> SUM_AT_LEAST = Key.optional("at_least", NumberShapes.EXACT, "The least.");
    private static final Key<List<Fields>> SUMS = Key.optional(
                    "sums",
                    Shapes.mapping(List.of(OF, SUM_AT_MOST, SUM_AT_LEAST), fields -> fields)
                            .list(),
                    "Limits on the totals of variables, such as illiquid assets.")
            .orElse(List.of());

    private static final Key<List<Measure>> BEST = Key.required(
            "best", CriteriaFormat.MEASURE.oneOrMore(), "The measure to do best on, or two for their frontier.");
    private static final Key<Map<Measure, Double>> AT_MOST = Key.optional(
                    "at_most", CriteriaFormat.BOUNDS, "Upper bounds, by measure.")
            .orElse(Map.of());
    private static final Key<Map<Measure, Double>> AT_LEAST =
            Key.optional("at_least", CriteriaFormat.BOUNDS, "Lower bounds.").orElse(Map.of());
    private static final Key<Integer> YEAR = Key.optional(
            "year", NumberShapes.whole(1, Limits.YEARS), "The report year to judge by. The default is the last.");
    private static final Key<Double> MARGIN = Key.optional(
                    "margin",
                    NumberShapes.between(0, 5),
                    "Standard errors by which a candidate must keep within each bound.")
            .orElse(2.0);
    private static final Key<Integer> SCENARIOS = Key.optional(
                    "scenarios", NumberShapes.whole(100, 1_000_000), "How many each candidate is tried on.")
            .orElse(4096);
    private static final Key<Integer> ROUNDS = Key.optional(
                    "rounds", NumberShapes.whole(2, 200), "The most rounds of candidates.")
            .orElse(40);

    private SearchFormat() {}

    static Key<Fields> key(StudyContext context) {
        return Key.optional(
                NAME,
                Shapes.mapping(
                                List.of(VARIABLES, SUMS, BEST, AT_MOST, AT_LEAST, YEAR, MARGIN, SCENARIOS, ROUNDS),
                                fields -> fields)
                        .map(fields -> checked(fields, context.solvers())),
                "A hunt for the best values of the fund's variables.");
    }

    /** Gives each point's strategy, or none where the fund's rules refuse its values. */
    public static Function<Space.Point, Optional<Strategy>> strategies(Study study, Search search, Solvers solvers) {
        Node template = YamlParser.parseFile(CANDIDATE.file(), search.fundTemplate());
        Shape<FundPolicy> shape = fundOf(study, solvers);
        return point -> new Problems()
                .attempt(() -> new Strategy(
                        point.name(), shape.read(Variables.fill(template, values(point, CANDIDATE))), false));
    }

    /** For a study with no strategies of its own to compare. */
    static StrategiesFormat.Choices middle(Fields fields, Solvers solvers) {
        Choice middle = new Choice(
                "The middle of the ranges",
                values(solvers.middle(space(fields)).orElseThrow(), fields.placeOf(VARIABLES)),
                fields.place());
        return new StrategiesFormat.Choices(List.of(middle), Set.of(), List.of());
    }

    /** Takes what the key read, once the rest of the study is known to be sound. */
    static Search read(Fields fields, Node fund, Study study, Solvers solvers) {
        return fields.place().build(() -> {
            Space space = space(fields);
            Require.that(
                    Set.copyOf(Variables.uses(fund).values())
                            .equals(fields.get(VARIABLES).keySet()),
                    "The fund's variables are %s.",
                    "Give a range to each of those, and to no other.",
                    new TreeSet<>(Variables.uses(fund).values()));
            Search search = new Search(
                    json(fund).toString(),
                    space,
                    fields.find(YEAR).orElse(study.reporting().report().lastYear()),
                    fields.get(BEST),
                    Stream.concat(bounds(fields.get(AT_MOST), 1), bounds(fields.get(AT_LEAST), -1))
                            .toList(),
                    fields.get(MARGIN),
                    fields.get(SCENARIOS),
                    fields.get(ROUNDS));
            Require.that(
                    study.reporting().report().years().contains(search.year()),
                    "Year %s is not a report year.",
                    "Add it to report.years.",
                    search.year());
            // The middle is the likeliest point to be sound, and its problem names the key to mend.
            fundOf(study, solvers)
                    .read(Variables.fill(fund, values(solvers.middle(space).orElseThrow(), fields.placeOf(VARIABLES))));
            return search;
        });
    }

    private static Shape<FundPolicy> fundOf(Study study, Solvers solvers) {
        return FundFormat.shape(
                Optional.of(study.model().economy()),
                Optional.of(study.model().scheme()),
                Optional.ofNullable(study.model().valuationDate()),
                Optional.of(solvers));
    }

    private static Fields checked(Fields fields, Solvers solvers) {
        Require.that(
                solvers.middle(space(fields)).isPresent(),
                "No values keep within all of the sums.",
                "Loosen one, or widen a range.");
        return fields;
    }

    private static Space space(Fields fields) {
        List<String> names = List.copyOf(fields.get(VARIABLES).keySet());
        Require.that(
                !names.isEmpty() && names.size() <= MOST_VARIABLES,
                "There are %s variables.",
                "Give from 1 to " + MOST_VARIABLES + ".",
                names.size());
        return new Space(
                Problems.readAll(
                        List.copyOf(fields.get(VARIABLES).entrySet()),
                        named -> named.getValue().place().build(() -> variable(named.getKey(), named.getValue()))),
                Problems.readAll(fields.get(SUMS), sum -> sum.place().build(() -> sums(sum, names))).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private static Space.Variable variable(String name, Fields range) {
        BigDecimal width = range.get(TO).subtract(range.get(FROM));
        return new Space.Variable(
                name,
                range.get(FROM),
                range.get(TO),
                range.find(STEP).orElse(BigDecimal.ONE.scaleByPowerOfTen(width.precision() - width.scale() - 4)));
    }

    private static List<Space.Sum> sums(Fields sum, List<String> names) {
        sum.get(OF)
                .forEach(name -> Require.that(
                        names.contains(name),
                        "There is no variable %s.",
                        Wording.suggest(name, names),
                        Wording.quote(name)));
        Require.that(
                sum.isWritten(SUM_AT_MOST) || sum.isWritten(SUM_AT_LEAST),
                "The sum has no limit.",
                "Give at_most or at_least.");
        List<Integer> places =
                sum.get(OF).stream().distinct().map(names::indexOf).toList();
        return Stream.concat(
                        sum.find(SUM_AT_MOST).map(limit -> new Space.Sum(places, 1, limit)).stream(),
                        sum.find(SUM_AT_LEAST).map(limit -> new Space.Sum(places, -1, limit)).stream())
                .toList();
    }

    private static Stream<Search.Bound> bounds(Map<Measure, Double> limits, int sign) {
        return limits.entrySet().stream().map(limit -> new Search.Bound(limit.getKey(), sign, limit.getValue()));
    }

    private static Map<String, Node> values(Space.Point point, Place place) {
        return point.values().entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        value -> new Node.Scalar(place, value.getValue().toPlainString())));
    }

    private static JsonNode json(Node node) {
        if (node instanceof Node.Mapping mapping) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            mapping.entries().forEach((key, value) -> object.set(key, json(value)));
            return object;
        }
        return node instanceof Node.Sequence list
                ? JsonNodeFactory.instance
                        .arrayNode()
                        .addAll(list.items().stream().map(SearchFormat::json).toList())
                : JsonNodeFactory.instance.textNode(((Node.Scalar) node).text());
    }
}
