package dev.ballast.files.study;

import dev.ballast.domain.scheme.Gompertz;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.files.series.ServiceTableFile;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;

/** The scheme of {@code kind: stationary}. Defaults are those of Ngwira (2004) appendix B. */
final class StationaryFormat {
    private static final Key<Double> FORCE = Key.optional(
                    "force", NumberShapes.above(0, 1), "The force of mortality at retirement age.")
            .orElse(Gompertz.NGWIRA.force());
    private static final Key<Double> SLOPE = Key.optional(
                    "slope", NumberShapes.above(0, 1), "The yearly growth of its logarithm.")
            .orElse(Gompertz.NGWIRA.slope());
    private static final Key<Integer> LAST_AGE = Key.optional(
                    "last_age", NumberShapes.AGE, "The age of the last payment.")
            .orElse(Gompertz.NGWIRA.lastAge());
    private static final Key<Gompertz> MORTALITY = Key.optional(
                    "mortality",
                    Shapes.mapping(
                            List.of(FORCE, SLOPE, LAST_AGE),
                            fields -> new Gompertz(fields.get(FORCE), fields.get(SLOPE), fields.get(LAST_AGE))),
                    "Gompertz mortality in retirement.")
            .orElse(Gompertz.NGWIRA);

    private static final Key<Integer> ENTRY_AGE = Key.optional(
                    "entry_age", NumberShapes.AGE, "The age of the youngest members.")
            .orElse(25);
    private static final Key<Integer> RETIREMENT_AGE = Key.optional(
                    "retirement_age", NumberShapes.AGE, "The age at which pensions start.")
            .orElse(65);
    private static final Key<Double> ACCRUAL = Key.optional(
                    "accrual",
                    NumberShapes.above(0, 1),
                    "The pension for a year of service, as a share of final salary.")
            .orElse(1.0 / 60);
    private static final Key<Double> PAYROLL = Key.optional(
                    "payroll", NumberShapes.POSITIVE_MONEY, "Total salaries in the first year.")
            .orElse(1.0);
    private static final Key<StationaryScheme.Leavers> LEAVERS = Key.optional(
                    "leavers",
                    Shapes.choice(StationaryScheme.Leavers.class),
                    "Whether leavers keep a deferred pension.")
            .orElse(StationaryScheme.Leavers.DEFERRED);
    private static final Key<Increases> INCREASES = Key.optional(
                    "increases", IncreasesFormat.SHAPE, "Increases to pensions in payment.")
            .orElse(new Increases(Increases.Index.PRICES, 0, 0.05));
    private static final Key<Increases> REVALUATION = Key.optional(
                    "revaluation", IncreasesFormat.SHAPE, "Increases to deferred pensions.")
            .orElse(Increases.following(Increases.Index.PRICES));
    private static final Key<Double> DISCOUNT = Key.optional(
            "discount", NumberShapes.RATE, "A fixed real rate for valuations, in place of the scenario's real yield.");

    private static final Key<ServiceTableFile.Exits> EXITS = Key.optional(
            "exits",
            Shapes.choice(ServiceTableFile.Exits.class),
            "Whether exits are numbers of members, as is usual, or yearly chances.");
    private static final Key<ServiceTableFile.Salaries> SALARIES = Key.optional(
            "salaries",
            Shapes.choice(ServiceTableFile.Salaries.class),
            "Whether salaries are levels, as is usual, yearly rises, or factors of 1 plus the rise.");

    private StationaryFormat() {}

    static Shape<StationaryScheme> shape(StudyFiles files) {
        Key<ServiceTable> table = Key.required(
                "service_table",
                StudyFiles.orFileName(files.table(
                        List.of(EXITS, SALARIES, RatesFormat.UNIT),
                        (named, fields) -> ServiceTableFile.read(
                                named,
                                new ServiceTableFile.Options(
                                        fields.find(EXITS), fields.find(SALARIES), fields.find(RatesFormat.UNIT)),
                                files.notes()))),
                "A table of members, exits and salaries by age.");
        return Shapes.mapping(
                List.of(
                        table,
                        ENTRY_AGE,
                        RETIREMENT_AGE,
                        ACCRUAL,
                        PAYROLL,
                        LEAVERS,
                        INCREASES,
                        REVALUATION,
                        MORTALITY,
                        DISCOUNT),
                fields -> new StationaryScheme(
                        fields.get(table),
                        fields.get(ENTRY_AGE),
                        fields.get(RETIREMENT_AGE),
                        fields.get(ACCRUAL),
                        fields.get(PAYROLL),
                        fields.get(LEAVERS),
                        fields.get(INCREASES),
                        fields.get(REVALUATION),
                        fields.get(MORTALITY),
                        fields.find(DISCOUNT).orElse(null)));
    }
}
