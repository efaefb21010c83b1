package dev.ballast.files.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.Require;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.BadInputException;
import dev.ballast.files.FileSource;
import dev.ballast.files.mortality.Continuation;
import dev.ballast.files.mortality.MortalityReview;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.study.ImprovementFormat.Scale;
import dev.ballast.files.study.LifeTableFormat.Base;
import dev.ballast.files.table.Answer;
import dev.ballast.files.yaml.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A life table with its continuation and its adjustments. */
public final class MortalityFormat {
    private static final String CONTINUED_BY = "continued_by";

    /** What a continuation in the same file need not say again. */
    private static final List<String> SHARED = List.of(
            "file",
            "sheet",
            "range",
            "heading_rows",
            "columns",
            "ignore",
            "decimal_mark",
            "unit",
            "kind",
            "rates_cover",
            "content");

    private static final Key<Integer> CONTINUED_FROM = Key.optional(
            "continued_from",
            NumberShapes.AGE,
            "The age at which continued_by takes over. Needed if the tables overlap.");
    private static final Key<Double> SCALE = Key.optional(
                    "scale", NumberShapes.between(0, 10), "Multiplies each chance of dying.")
            .orElse(1.0);
    private static final Key<Integer> AGE_RATING = Key.optional(
                    "age_rating", NumberShapes.whole(-30, 30), "Years added to each age.")
            .orElse(0);
    private static final Key<Double> MINIMUM = Key.optional(
                    "minimum", NumberShapes.SHARE, "A floor under the chance of dying.")
            .orElse(0.0);

    private final StudyFiles files;
    private final Optional<Sex> sex;
    private final Key<Function<Optional<Sex>, Base>> continuedBy;
    private final Key<Function<Optional<Sex>, Scale>> improvement;

    /** The sex chooses between the tables or columns of a file that has both. */
    MortalityFormat(StudyFiles files, Optional<Sex> sex) {
        this.files = files;
        this.sex = sex;
        continuedBy = Key.optional(
                CONTINUED_BY, continuation(files), "The table for older ages. Without a file, it is in the same one.");
        improvement = Key.optional(
                "improvement", ImprovementFormat.shape(files), "Yearly falls in mortality, followed by generation.");
    }

    /** For a command, which has no study. Its questions are answered with options, or else with keys. */
    public static MortalityFormat forCommand(FileSource source, MortalityReview review, boolean withOptions) {
        return new MortalityFormat(StudyFiles.forCommand(source, review, withOptions), Optional.empty());
    }

    /** Only the keys that say how to read a table's rates. */
    public static RateReading reading(Node written, String wanted) {
        return Shapes.mapping(LifeTableFormat.READING, fields -> LifeTableFormat.reading(fields, wanted))
                .read(written);
    }

    public Shape<Mortality> shape() {
        return shape(false);
    }

    /** Of a file's several columns for one sex, this takes the employees'. */
    public Shape<Mortality> shapeBeforeRetirement() {
        return shape(true);
    }

    static String perCent(double share) {
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    private Shape<Mortality> shape(boolean beforeRetirement) {
        Shape<Mortality> whole = new LifeTableFormat(files, beforeRetirement)
                .shape(
                        List.of(continuedBy, CONTINUED_FROM, SCALE, AGE_RATING, MINIMUM, improvement),
                        (table, fields) -> adjusted(continued(table.apply(sex), fields), fields));
        return Shape.of(node -> whole.read(sharingItsFile(node)), whole::schema);
    }

    private static Shape<Function<Optional<Sex>, Base>> continuation(StudyFiles files) {
        Shape<Function<Optional<Sex>, Base>> table =
                new LifeTableFormat(files.answeredWithKeys(), false).shape(List.of(), (base, fields) -> base);
        return Shape.of(table::read, () -> {
            ObjectNode schema = table.schema();
            schema.findParents("required").forEach(mapping -> ((ObjectNode) mapping).remove("required"));
            return schema;
        });
    }

    private static Node sharingItsFile(Node node) {
        if (!(node instanceof Node.Mapping first)
                || !(first.entries().get(CONTINUED_BY) instanceof Node.Mapping second)
                || Shapes.having(StudyFiles.FILE, LifeTableFormat.MAKEHAM, LifeTableFormat.VALUES)
                        .test(second)) {
            return node;
        }
        Map<String, Node> keys = new LinkedHashMap<>(second.entries());
        SHARED.forEach(key -> first.get(key).ifPresent(value -> keys.putIfAbsent(key, value)));
        return first.with(CONTINUED_BY, new Node.Mapping(second.place(), keys));
    }

    private Base continued(Base first, Fields fields) {
        if (!fields.isWritten(continuedBy)) {
            Require.that(
                    !fields.isWritten(CONTINUED_FROM),
                    "There is an age to continue from, but no table to continue with.",
                    "Add continued_by, or remove continued_from.");
            return first;
        }
        Base second;
        try {
            second = fields.get(continuedBy).apply(sex.or(first::sex));
        } catch (BadInputException refusal) {
            throw refusal.saying("The answer belongs inside continued_by.");
        }
        Continuation both = new Continuation(first.table(), second.table());
        int age = fields.find(CONTINUED_FROM).orElseGet(() -> {
            if (both.earliest() < both.latest()) {
                throw fields.placeOf(continuedBy)
                        .refuse(
                                "The two tables overlap, so the second could take over at any age from "
                                        + both.earliest() + " to " + both.latest() + ".",
                                "For pensioners, add "
                                        + files.written(Answer.of(CONTINUED_FROM.name(), both.earliest(), ""))
                                        + ". For lives who have yet to retire, give their retirement age.");
            }
            return both.earliest();
        });
        return new Base(
                fields.placeOf(continuedBy).build(() -> both.from(age)),
                first.name() + ", then from age " + age + " " + second.name(),
                first.sex(),
                first.remarks());
    }

    private Mortality adjusted(Base base, Fields fields) {
        Optional<Scale> scale = fields.find(improvement).map(forSex -> forSex.apply(sex.or(base::sex)));
        Mortality mortality = new Mortality(
                base.table(),
                fields.get(SCALE),
                fields.get(AGE_RATING),
                scale.map(Scale::improvement).orElse(Improvement.NONE),
                fields.get(MINIMUM));
        String name = base.name()
                + (mortality.scale() == 1 ? "" : ", times " + perCent(mortality.scale()))
                + (mortality.ageRating() == 0
                        ? ""
                        : String.format(Locale.ROOT, ", with ages rated %+d", mortality.ageRating()))
                + scale.map(used -> ", improved from " + used.improvement().baseYear() + " by " + used.name())
                        .orElse("")
                + (mortality.minimum() == 0 ? "" : ", and at least " + perCent(mortality.minimum()));
        files.mortality().remember(mortality, new MortalityReview.Origin(name, fields.place(), base.sex()));
        if (!fields.isWritten(SCALE) && !fields.isWritten(AGE_RATING)) {
            files.mortality().checkUnadjusted(mortality, base.remarks());
        }
        return mortality;
    }
}
