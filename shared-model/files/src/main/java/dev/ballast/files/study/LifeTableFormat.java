package dev.ballast.files.study;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.files.mortality.LifeTableChoice;
import dev.ballast.files.mortality.LifeTableFile;
import dev.ballast.files.mortality.RateKind;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.mortality.RatesCover;
import dev.ballast.files.mortality.SelectAges;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.Caption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A life table before any adjustment: from a file, from some rates or from a formula. */
record LifeTableFormat(StudyFiles files, boolean beforeRetirement) {
    /** With the sex that its file says it is for, and the titles and notes around it. */
    record Base(LifeTable table, String name, Optional<Sex> sex, List<String> remarks) {}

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

    static final Key<LifeTable> MAKEHAM = Key.optional(
            "makeham",
            Shapes.mapping(List.of(A, B, C), fields -> LifeTable.makeham(fields.get(A), fields.get(B), fields.get(C))),
            "A force of mortality a + b c^age.");
    static final Key<LifeTable> VALUES = Key.optional(
            "values",
            RatesFormat.steps(NumberShapes.SHARE)
                    .map(steps -> LifeTable.ultimate(steps.first(), steps.geometrically())),
            "Yearly chances of dying at some ages.");
    private static final Key<SelectAges> SELECT = Key.optional(
                    "select",
                    Shapes.either(
                            Shapes::isFlag,
                            Shapes.FLAG.map(used -> used ? SelectAges.DETECTED : SelectAges.UNUSED),
                            Shapes.choice(SelectAges.BY_WORD)),
                    "Whether lives start on the select rates, and what the ages of their rows mean.")
            .orElse(SelectAges.UNUSED);
    private static final Key<RateKind> KIND = Key.optional(
            "kind",
            Shapes.choice(RateKind.class),
            "What the numbers are, where no heading says. A step is the chance of dying before the next row's age.");
    private static final Key<RatesCover> RATES_COVER = Key.optional(
            "rates_cover",
            Shapes.choice(RatesCover.class),
            "Where ages are in steps or bands: the time that each rate is for.");
    private static final Key<Boolean> CONTENT = Key.optional(
                    "content",
                    Shapes.choice(Map.of("mortality", true)),
                    "Overrules a file that calls its rates something else.")
            .orElse(false);

    static final List<Key<?>> READING = List.of(RatesFormat.UNIT, KIND, RATES_COVER, SELECT, CONTENT);

    static RateReading reading(Fields fields, String wanted) {
        return new RateReading(
                wanted,
                fields.find(RatesFormat.UNIT),
                fields.find(KIND),
                fields.find(RATES_COVER),
                fields.get(SELECT),
                fields.get(CONTENT));
    }

    /** With more keys. The builder is given the table as a function of the sex, which chooses in a file that has both. */
    <T> Shape<T> shape(List<Key<?>> more, BiFunction<Function<Optional<Sex>, Base>, Fields, T> builder) {
        Shape<T> inFile = files.tables(
                with(READING, more),
                (named, fields) ->
                        builder.apply(sex -> fields.place().build(() -> inFile(named, fields, sex)), fields));
        Shape<T> inStudy = Shapes.mapping(
                with(List.of(MAKEHAM, VALUES), more),
                fields -> fields.requireOneOf(MAKEHAM, VALUES),
                fields -> builder.apply(sex -> inStudy(fields), fields));
        return Shapes.either(Shapes.having(MAKEHAM, VALUES), inStudy, StudyFiles.orFileName(inFile));
    }

    private static List<Key<?>> with(List<Key<?>> keys, List<Key<?>> more) {
        return Stream.concat(keys.stream(), more.stream()).toList();
    }

    private static Base inStudy(Fields fields) {
        return fields.find(MAKEHAM)
                .map(table -> new Base(table, "Makeham's law", Optional.empty(), List.of()))
                .orElseGet(() -> new Base(fields.get(VALUES), "the rates given by age", Optional.empty(), List.of()));
    }

    private Base inFile(StudyFiles.Named named, Fields fields, Optional<Sex> sex) {
        RateReading said = reading(fields, named.wanted());
        LifeTableChoice choice = new LifeTableChoice(named.file(), named.tables(), said, sex);
        LifeTableFile chosen = beforeRetirement ? choice.oneBeforeRetirement(files.notes()) : choice.one(files.notes());
        LifeTable table = chosen.read(said);
        Caption caption = chosen.caption();
        return new Base(
                table,
                caption.within(named.file()) + (table.select().isEmpty() ? "" : ", with its select rates"),
                chosen.sex(),
                chosen.source().table().remarks());
    }
}
