package dev.ballast.files.study;

import static dev.ballast.files.study.RatesFileFormat.BY;
import static dev.ballast.files.study.RatesFileFormat.INDEX;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Rates;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.study.RatesFileFormat.Content;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers by age, service or years to retirement: one value, a table, or a list of tables. */
record RatesFormat(StudyFiles files) {
    static final Key<RateUnit> UNIT =
            Key.optional("unit", Shapes.choice(RateUnit.class), "How the file writes rates that have no % sign.");

    static final Key<Double> INCLUDES = Key.optional(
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

    Shape<Rates> chances(Content cause) {
        return upTo(1, cause);
    }

    /** Multiples of a pension.  */
    Shape<Rates> factors() {
        return upTo(10, Content.FACTORS);
    }

    Shape<Rates> multiples() {
        return upTo(100, Content.MULTIPLES);
    }

    /** As yearly rises, whichever way it is written. */
    Shape<Rates> salaryScale() {
        Shape<Rates.Table> table =
                table(NumberShapes.ANY, List.of(INDEX, INCLUDES), Content.SALARY_SCALE, (written, fields) -> {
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

    private Shape<Rates> upTo(double most, Content content) {
        Shape<Double> value = NumberShapes.between(0, most);
        return rates(
                table(value, List.of(), content, (table, fields) -> {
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
            Content content,
            BiFunction<Rates.Table, Fields, Rates.Table> finish) {
        Key<Steps> values = Key.required("values", steps(value), "Values at some years, joined by straight lines.");
        Shape<Rates.Table> inline = Shapes.mapping(
                Stream.concat(Stream.of(BY, values), more.stream()).toList(),
                fields -> finish.apply(of(fields.find(BY).orElse(Rates.By.AGE), fields.get(values)), fields));
        Shape<Rates.Table> inFile = files.table(
                Stream.concat(content.keys().stream(), more.stream()).toList(),
                (table, fields) ->
                        finish.apply(new RatesFileFormat(table, fields, content).read(files.notes()), fields));
        return Shapes.either(Shapes.having(StudyFiles.FILE), inFile, inline);
    }

    private static Rates.Table of(Rates.By by, Steps steps) {
        return new Rates.Table(by, steps.first(), steps.inStraightLines());
    }
}
