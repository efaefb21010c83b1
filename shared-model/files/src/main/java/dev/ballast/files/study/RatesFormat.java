package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Rates;
import dev.ballast.files.Wording;
import dev.ballast.files.members.MemberField;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers by age, service or years to retirement: one value, a table, or a list of tables. */
record RatesFormat(StudyFiles files) {
    static final Key<RateUnit> UNIT =
            Key.optional("unit", Shapes.choice(RateUnit.class), "How the file writes rates that have no % sign.");

    private static final Key<Rates.By> BY = Key.optional(
            "by",
            Shapes.choice(Rates.By.class),
            "What the values depend on. The default is age, or what a file's heading says.");
    private static final Shape<String> COLUMN_NAME = Shape.of(Shapes.TEXT::read, Shapes::textOrInteger);
    private static final Key<String> YEARS_COLUMN =
            Key.optional("by_column", COLUMN_NAME, "The column that holds those years.");
    private static final Key<String> COLUMN =
            Key.optional("column", COLUMN_NAME, "The column of values. Not needed if there is only one.");
    private static final Key<Map<String, String>> WHERE = Key.optional(
                    "where", COLUMN_NAME.byName(), "Keeps only the rows with these values in these columns.")
            .orElse(Map.of());
    private static final Key<Boolean> INDEX = Key.optional(
                    "index", Shapes.FLAG, "Whether the values are salaries on some scale, and not yearly rises.")
            .orElse(false);
    private static final Key<Double> INCLUDES = Key.optional(
                    "includes", NumberShapes.RATE, "General growth that the table has in it, to be taken out.")
            .orElse(0.0);

    /** Values at some whole years, as in {@code { 20: 10%, 40: 5% }}. */
    static Shape<Steps> steps(Shape<Double> value) {
        return value.byName().map(written -> {
            NavigableMap<Integer, Double> points = new TreeMap<>();
            written.forEach((year, number) -> {
                Require.that(
                        year.matches("\\d{1,3}"),
                        "%s is not a whole number of years.",
                        "Write the table like { 20: 10%, 40: 5% }.",
                        Wording.quote(year));
                points.put(Integer.parseInt(year), number);
            });
            Require.that(!points.isEmpty(), "The table is empty.", "Give at least one value.");
            return new Steps(points);
        });
    }

    Shape<Rates> chances() {
        return upTo(1, 1);
    }

    /** Multiples of a pension. A file's unmarked values above 2 are taken to be percentages. */
    Shape<Rates> factors() {
        return upTo(10, 2);
    }

    Shape<Rates> multiples() {
        return upTo(100, 100);
    }

    /** As yearly rises, whichever way it is written. */
    Shape<Rates> salaryScale() {
        Shape<Rates.Table> table = table(
                NumberShapes.ANY,
                List.of(INDEX, INCLUDES),
                fields -> fields.get(INDEX) ? Double.MAX_VALUE : RateUnit.PLAUSIBLE_RATE,
                (written, fields) -> {
                    List<Double> values = written.values();
                    IntToDoubleFunction growth =
                            i -> fields.get(INDEX) ? values.get(i + 1) / values.get(i) : 1 + values.get(i);
                    List<Double> rises = IntStream.range(0, values.size())
                            .mapToObj(i -> fields.get(INDEX) && i + 1 == values.size()
                                    ? 0
                                    : growth.applyAsDouble(i) / (1 + fields.get(INCLUDES)) - 1)
                            .toList();
                    Require.that(
                            rises.stream().allMatch(rise -> Math.abs(rise) < 0.9),
                            "The scale all but doubles or wipes out a salary in one year.",
                            "If its values are salaries, set index to true.");
                    return new Rates.Table(written.by(), written.first(), rises);
                });
        return rates(table, NumberShapes.RATE);
    }

    private Shape<Rates> upTo(double most, double plausible) {
        Shape<Double> value = NumberShapes.between(0, most);
        return rates(
                table(value, List.of(), fields -> plausible, (table, fields) -> {
                    Require.that(
                            table.values().stream().allMatch(each -> each >= 0 && each <= most),
                            "The table has a value outside 0 to %s.",
                            "Check its column and unit.",
                            most);
                    return table;
                }),
                value);
    }

    private static Shape<Rates> rates(Shape<Rates.Table> table, Shape<Double> flat) {
        return Shapes.either(node -> node instanceof Node.Sequence, table.list(), table.map(List::of))
                .map(Rates::new)
                .orScalar(flat.map(Rates::flat));
    }

    private Shape<Rates.Table> table(
            Shape<Double> value,
            List<Key<?>> more,
            ToDoubleFunction<Fields> plausible,
            BiFunction<Rates.Table, Fields, Rates.Table> finish) {
        Key<Steps> values = Key.required("values", steps(value), "Values at some years, joined by straight lines.");
        Shape<Rates.Table> inline = Shapes.mapping(
                Stream.concat(Stream.of(BY, values), more.stream()).toList(),
                fields -> finish.apply(of(fields.find(BY).orElse(Rates.By.AGE), fields.get(values)), fields));
        Shape<Rates.Table> inFile = files.table(
                Stream.concat(Stream.of(BY, YEARS_COLUMN, COLUMN, WHERE, UNIT), more.stream())
                        .toList(),
                (table, fields) -> finish.apply(read(table, fields, plausible.applyAsDouble(fields)), fields));
        return Shapes.either(Shapes.having(StudyFiles.FILE), inFile, inline);
    }

    private static Rates.Table read(Table whole, Fields fields, double plausible) {
        Table table = fields.placeOf(WHERE).build(() -> whole.where(fields.get(WHERE)));
        Optional<Column> ages = table.findFirst(MemberField.AGE.names()),
                service = table.findFirst(MemberField.SERVICE.names());
        Rates.By by = fields.find(BY).orElseGet(() -> {
            Require.that(
                    ages.isPresent() != service.isPresent(),
                    "The headings of %s do not say whether it is by age or by service.",
                    "Set by to age, service or years_to_retirement.",
                    table.file());
            return ages.isPresent() ? Rates.By.AGE : Rates.By.SERVICE;
        });
        Column years = fields.placeOf(YEARS_COLUMN)
                .build(() -> fields.find(YEARS_COLUMN)
                        .map(table::column)
                        .or(() -> by == Rates.By.AGE ? ages : by == Rates.By.SERVICE ? service : Optional.empty())
                        .orElse(table.columns().get(0)));
        Column values = fields.placeOf(COLUMN)
                .build(() -> fields.find(COLUMN).map(table::column).orElseGet(() -> onlyValues(table, years)));
        return of(
                by, Steps.read(table, years, values, row -> RateUnit.read(values, row, fields.find(UNIT), plausible)));
    }

    private static Column onlyValues(Table table, Column years) {
        List<Column> numeric = table.columns().stream()
                .filter(column -> column.index() != years.index() && table.hasNumbersIn(column))
                .toList();
        Require.that(
                numeric.size() == 1,
                "%s does not have just one column of values.",
                "Set column to the name or number of one of: " + table.listing() + ".",
                table.file());
        return numeric.get(0);
    }

    private static Rates.Table of(Rates.By by, Steps steps) {
        return new Rates.Table(by, steps.first(), steps.inStraightLines());
    }
}
