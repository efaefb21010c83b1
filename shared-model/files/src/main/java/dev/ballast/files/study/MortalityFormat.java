package dev.ballast.files.study;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.FileSource;
import dev.ballast.files.mortality.ImprovementFile;
import dev.ballast.files.mortality.LifeTableFile;
import dev.ballast.files.mortality.SelectAges;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A life table from a file, from some rates or from a formula, with its adjustments. */
public final class MortalityFormat {
    /** The Standard Ultimate Survival Model of the actuarial textbooks. */
    private static final Key<Double>
            A =
                    Key.optional("a", NumberShapes.SHARE, "The force that does not depend on age.")
                            .orElse(0.00022),
            B =
                    Key.optional("b", NumberShapes.above(0, 1), "The rest of the force, at birth.")
                            .orElse(2.7e-6),
            C =
                    Key.optional("c", NumberShapes.above(1, 2), "Its yearly growth factor.")
                            .orElse(1.124);

    private static final Key<LifeTable> MAKEHAM = Key.optional(
            "makeham",
            Shapes.mapping(List.of(A, B, C), fields -> LifeTable.makeham(fields.get(A), fields.get(B), fields.get(C))),
            "A force of mortality a + b c^age.");
    private static final Key<LifeTable> VALUES = Key.optional(
            "values",
            RatesFormat.steps(NumberShapes.SHARE)
                    .map(steps -> LifeTable.ultimate(steps.first(), steps.geometrically())),
            "Yearly chances of dying at some ages.");
    private static final Key<SelectAges> SELECT = Key.optional(
                    "select",
                    Shapes.either(
                            Shapes::isFlag,
                            Shapes.FLAG.map(used -> used ? SelectAges.DETECTED : SelectAges.UNUSED),
                            Shapes.choice(Map.of(
                                    "by_selection_age", SelectAges.SELECTION, "by_attained_age", SelectAges.ATTAINED))),
                    "Whether lives start on the select rates.")
            .orElse(SelectAges.UNUSED);
    private static final Key<Boolean> RATES_COVER = Key.optional(
            "rates_cover",
            Shapes.choice(Map.of("one_year", false, "whole_step", true)),
            "Where ages are in steps or bands: the time that each rate is for.");
    private static final Key<String> COLUMN = Key.optional(
            "column", Shapes.TEXT, "In a scale by age alone with several columns. Otherwise each sex takes its own.");
    private static final Key<Double> SCALE = Key.optional(
                    "scale", NumberShapes.between(0, 10), "Multiplies each chance of dying.")
            .orElse(1.0);
    private static final Key<Integer> AGE_RATING = Key.optional(
                    "age_rating", NumberShapes.whole(-30, 30), "Years added to each age.")
            .orElse(0);
    private static final Key<Double> MINIMUM = Key.optional(
                    "minimum", NumberShapes.SHARE, "A floor under the chance of dying.")
            .orElse(0.0);
    private static final Key<Integer> BASE_YEAR =
            Key.required("base_year", NumberShapes.whole(1800, 2200), "The year that the table's rates are for.");

    private final StudyFiles files;
    private final Optional<Sex> sex;
    private final Key<Improvement> improvement;

    /** The sex chooses between the tables or columns of a file that has both. */
    MortalityFormat(StudyFiles files, Optional<Sex> sex) {
        this.files = files;
        this.sex = sex;
        improvement = Key.optional("improvement", improvement(), "Yearly falls in mortality, followed by generation.")
                .orElse(Improvement.NONE);
    }

    /** Reads what a study would write under {@code mortality}, for a caller that has no study. */
    public static Mortality read(Node written, FileSource source) {
        return new MortalityFormat(new StudyFiles(source, 0), Optional.empty())
                .shape()
                .read(written);
    }

    Shape<Mortality> shape() {
        Shape<Mortality> inFile = files.tables(
                withAdjustments(RatesFormat.UNIT, SELECT, RATES_COVER),
                (named, fields) -> adjusted(
                        LifeTableFile.choose(named.file(), named.tables(), named.wanted(), sex)
                                .read(fields.find(RatesFormat.UNIT), fields.get(SELECT), fields.find(RATES_COVER)),
                        fields));
        Shape<Mortality> inStudy = Shapes.mapping(
                withAdjustments(MAKEHAM, VALUES),
                fields -> fields.requireOneOf(MAKEHAM, VALUES),
                fields -> adjusted(fields.find(MAKEHAM).orElseGet(() -> fields.get(VALUES)), fields));
        return Shapes.either(Shapes.having(MAKEHAM, VALUES), inStudy, StudyFiles.orFileName(inFile));
    }

    private List<Key<?>> withAdjustments(Key<?>... keys) {
        return Stream.concat(Stream.of(keys), Stream.of(SCALE, AGE_RATING, MINIMUM, improvement))
                .toList();
    }

    private Mortality adjusted(LifeTable table, Fields fields) {
        return new Mortality(
                table, fields.get(SCALE), fields.get(AGE_RATING), fields.get(improvement), fields.get(MINIMUM));
    }

    private Shape<Improvement> improvement() {
        Shape<Double> fall = NumberShapes.between(-RateUnit.PLAUSIBLE_RATE, RateUnit.PLAUSIBLE_RATE);
        Key<Steps> rate = Key.required(
                "rate",
                RatesFormat.steps(fall).orScalar(fall.map(flat -> new Steps(new TreeMap<>(Map.of(0, flat))))),
                "One rate, or rates at some ages.");
        return Shapes.either(
                Shapes.having(StudyFiles.FILE),
                files.table(
                        List.of(BASE_YEAR, RatesFormat.UNIT, COLUMN),
                        (table, fields) -> ImprovementFile.read(
                                table,
                                fields.find(COLUMN)
                                        .map(table::column)
                                        .or(() -> sex.flatMap(own -> table.findFirst(own.name(), own.name() + "s"))),
                                fields.get(BASE_YEAR),
                                fields.find(RatesFormat.UNIT))),
                Shapes.mapping(
                        List.of(rate, BASE_YEAR),
                        fields -> ImprovementFile.of(
                                fields.get(BASE_YEAR), fields.get(BASE_YEAR), List.of(fields.get(rate)))));
    }
}
