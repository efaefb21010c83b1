package dev.ballast.files.study;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.files.mortality.ImprovementFile;
import dev.ballast.files.mortality.ImprovementSign;
import dev.ballast.files.mortality.ScaleTable;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A life table's {@code improvement}: a scale from a file, or some rates. */
final class ImprovementFormat {
    /** The name completes "improved from 2012 by". */
    record Scale(Improvement improvement, String name) {}

    private static final Key<Integer> BASE_YEAR =
            Key.required("base_year", NumberShapes.whole(1800, 2200), "The year that the table's rates are for.");
    private static final Key<String> COLUMN = Key.optional(
            "column", Shapes.TEXT, "In a scale by age alone with several columns. Otherwise each sex takes its own.");
    private static final Key<ImprovementSign> SIGN = Key.optional(
            "sign",
            Shapes.choice(ImprovementSign.class),
            "Whether the file writes a fall of 2% as 0.02, -0.02 or 0.98, or cumulatively as 0.98 of the year before's figure.");
    private static final Key<Boolean> CONTENT = Key.optional(
                    "content",
                    Shapes.choice(Map.of("improvement", true)),
                    "Overrules a file that calls its rates something else.")
            .orElse(false);

    private ImprovementFormat() {}

    /** A file is read once the sex of the lives is known. */
    static Shape<Function<Optional<Sex>, Scale>> shape(StudyFiles files) {
        Shape<Double> fall = NumberShapes.between(-RateUnit.PLAUSIBLE_RATE, RateUnit.PLAUSIBLE_RATE);
        Key<Steps> rate = Key.required(
                "rate",
                RatesFormat.steps(fall).orScalar(fall.map(flat -> new Steps(new TreeMap<>(Map.of(0, flat))))),
                "One rate, or rates at some ages.");
        return Shapes.either(
                Shapes.having(StudyFiles.FILE),
                files.tables(
                        List.of(BASE_YEAR, RatesFormat.UNIT, COLUMN, SIGN, CONTENT),
                        (named, fields) -> sex -> fields.place().build(() -> inFile(named, fields, sex))),
                Shapes.mapping(
                        List.of(rate, BASE_YEAR), fields -> sex -> inStudy(fields.get(rate), fields.get(BASE_YEAR))));
    }

    private static Scale inFile(StudyFiles.Named named, Fields fields, Optional<Sex> sex) {
        ImprovementFile reader = new ImprovementFile(
                fields.find(COLUMN), sex, fields.find(RatesFormat.UNIT), fields.find(SIGN), fields.get(CONTENT));
        ScaleTable scale = reader.choose(named.file(), named.tables(), named.wanted());
        return new Scale(
                reader.read(scale, fields.get(BASE_YEAR)), scale.caption().within(named.file()));
    }

    private static Scale inStudy(Steps rates, int baseYear) {
        return new Scale(
                ImprovementFile.of(baseYear, baseYear, List.of(rates)),
                rates.points().size() == 1
                        ? MortalityFormat.perCent(rates.points().firstEntry().getValue()) + " a year"
                        : "the rates given by age");
    }
}
