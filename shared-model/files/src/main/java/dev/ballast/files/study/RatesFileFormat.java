package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Rates;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.members.MemberField;
import dev.ballast.files.mortality.AgeLabels;
import dev.ballast.files.mortality.AgeLayouts;
import dev.ballast.files.series.Decrement;
import dev.ballast.files.series.RateSigns;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.UnusedColumns;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One column of a file, by age, service or years to retirement. */
final class RatesFileFormat {
    static final Key<Rates.By> BY = Key.optional(
            "by",
            Shapes.choice(Rates.By.class),
            "What the values depend on. The default is age, or what a file's heading says.");
    static final Key<Boolean> INDEX = Key.optional(
                    "index", Shapes.FLAG, "Whether the values are salaries on some scale, and not yearly rises.")
            .orElse(false);

    static final Shape<String> COLUMN_NAME = Shape.of(Shapes.TEXT::read, Shapes::textOrInteger);
    static final Key<Map<String, String>> WHERE = Key.optional(
                    "where", COLUMN_NAME.byName(), "Keeps only the rows with these values in these columns.")
            .orElse(Map.of());

    private static final Key<String> YEARS_COLUMN =
            Key.optional("by_column", COLUMN_NAME, "The column that holds those years.");
    private static final Key<String> COLUMN =
            Key.optional("column", COLUMN_NAME, "The column of values. Not needed if there is only one.");
    private static final Key<Integer> PER = Key.optional(
            "per", NumberShapes.whole(1, 1_000_000), "What each value is out of, such as 10000, in place of unit.");
    private static final Key<PaidEvery> FREQUENCY = Key.optional(
            "frequency",
            Shapes.choice(PaidEvery.class),
            "The period that each rate is for. Shorter ones are compounded to a year.");

    private static final String RATE = "rate";
    private static final Pattern STAYING =
            Pattern.compile("(?i)surviv|retention|persistenc|remain|stay|^p ?\\(?x\\)?$");
    private static final Pattern WITH_GENERAL_GROWTH =
            Pattern.compile("(?i)\\b(?<!not )(incl(ud\\w+|\\.)?|inclusive of) .{0,30}(inflation|general)");
    private static final Pattern REDUCTION = Pattern.compile("(?i)reduction|penalty");

    /** What a table is of, with the largest value that is taken for a decimal. A factor above 2 is likelier a percentage. */
    enum Content {
        WITHDRAWALS(Decrement.WITHDRAWAL),
        ILL_HEALTH(Decrement.ILL_HEALTH),
        RETIREMENTS(Decrement.RETIREMENT),
        FACTORS(2),
        MULTIPLES(100),
        SALARY_SCALE(RateUnit.PLAUSIBLE_RATE);

        private final double plausible;

        /** For yearly chances. */
        private final Optional<Decrement> cause;

        Content(double plausible) {
            this.plausible = plausible;
            cause = Optional.empty();
        }

        Content(Decrement cause) {
            plausible = 1;
            this.cause = Optional.of(cause);
        }

        List<Key<?>> keys() {
            return Stream.<Key<?>>of(BY, YEARS_COLUMN, COLUMN, WHERE, RatesFormat.UNIT, PER, FREQUENCY)
                    .filter(key -> key != FREQUENCY || accrues())
                    .toList();
        }

        private boolean accrues() {
            return cause.isPresent() || this == SALARY_SCALE;
        }
    }

    private final Table table;
    private final Fields fields;
    private final Content content;

    RatesFileFormat(Table whole, Fields fields, Content content) {
        table = fields.placeOf(WHERE).build(() -> AgeLayouts.withAgesDown(whole.where(fields.get(WHERE))));
        this.fields = fields;
        this.content = content;
    }

    Rates.Table read(Notes notes) {
        TableSigns.requireRolesAmong(table, List.of("age", "service", "years_to_retirement", RATE));
        Map<Rates.By, Column> headed = new LinkedHashMap<>();
        table.findFirst(MemberField.AGE.names()).ifPresent(column -> headed.put(Rates.By.AGE, column));
        table.findFirst(MemberField.SERVICE.names()).ifPresent(column -> headed.put(Rates.By.SERVICE, column));
        table.findFirst("years to retirement").ifPresent(column -> headed.put(Rates.By.YEARS_TO_RETIREMENT, column));
        Rates.By by = fields.find(BY).orElseGet(() -> {
            List<Rates.By> said = headed.keySet().stream()
                    .filter(each -> each != Rates.By.YEARS_TO_RETIREMENT || headed.size() == 1)
                    .toList();
            Require.that(
                    said.size() == 1,
                    "The headings of %s do not say whether it is by age or by service.",
                    "Set by to age, service or years_to_retirement.",
                    table.file());
            return said.get(0);
        });
        Column years = fields.placeOf(YEARS_COLUMN)
                .build(() -> fields.find(YEARS_COLUMN)
                        .map(table::column)
                        .or(() -> Optional.ofNullable(headed.get(by)))
                        .orElseGet(() -> {
                            Column first = table.columns().get(0);
                            Require.that(
                                    !headed.containsValue(first),
                                    "The study's by contradicts the heading %s in %s.",
                                    "Take out by, or set by_column to the column that holds those years.",
                                    first.label(),
                                    table.file());
                            return first;
                        }));
        Column values = fields.placeOf(COLUMN)
                .build(() -> fields.find(COLUMN)
                        .map(table::column)
                        .or(() -> table.findFirst(RATE).filter(Column::hasRole))
                        .orElseGet(() -> onlyValues(years)));
        Steps steps = steps(years, values);
        if (content == Content.SALARY_SCALE && !fields.isWritten(RatesFormat.INCLUDES)) {
            TableSigns.find(table, values, WITH_GENERAL_GROWTH.asPredicate())
                    .ifPresent(text -> notes.warn(
                            "salary_scale_includes",
                            values.place(),
                            "The file says " + Wording.quote(text) + ", and salary_growth is added to these rises.",
                            "Set includes to the general growth that is in them, or to 0 if none is counted twice."));
        }
        // Any other column of numbers has been passed over by the choice of this one.
        UnusedColumns.warn(
                table,
                TableSigns.unexplained(table, List.of(years, values)).stream()
                        .filter(column -> !table.hasNumbersIn(column) && !fields.isWritten(COLUMN))
                        .toList(),
                notes);
        return new Rates.Table(by, steps.first(), steps.inStraightLines());
    }

    private Steps steps(Column years, Column values) {
        Require.that(
                !fields.isWritten(PER) || !fields.isWritten(RatesFormat.UNIT),
                "Both per and unit are given.",
                "Give one of them.");
        RateSigns signs = new RateSigns(table, values);
        Function<Row, Band> bands = AgeLabels.reader(years, table.rows());
        List<Double> written = List.copyOf(
                Steps.read(table, years, bands, values, values::number).points().values());
        boolean hasUnit = fields.isWritten(PER) || fields.isWritten(RatesFormat.UNIT);
        boolean isIndex = content == Content.SALARY_SCALE && fields.get(INDEX);
        if (content == Content.SALARY_SCALE && (isIndex || !hasUnit)) {
            signs.refuseGrowthFactors(written);
        }
        if (isIndex) {
            signs.requireSalaries(written);
            Require.that(!fields.isWritten(FREQUENCY), "An index of salaries has no frequency.", "Take frequency out.");
        } else {
            if (content == Content.SALARY_SCALE && !fields.isWritten(INDEX)) {
                signs.requireRises(written, hasUnit);
            }
            Problems problems = new Problems();
            if (!hasUnit && content != Content.MULTIPLES) {
                problems.check(signs::requireNoScale);
            }
            if (content.accrues() && !fields.isWritten(FREQUENCY)) {
                problems.check(signs::requireYearly);
            }
            problems.refuseIfAny();
        }
        Steps steps = Steps.read(table, years, bands, values, row -> yearly(decimal(values, row, isIndex)));
        refuseComplement(signs, steps);
        if (!fields.isWritten(COLUMN) && !values.hasRole()) {
            content.cause.ifPresent(cause -> signs.requireChancesOf(cause, steps));
        }
        return steps;
    }

    private double decimal(Column values, Row row, boolean isIndex) {
        return fields.find(PER)
                .filter(unused -> !values.isPerCent(row))
                .map(per -> values.number(row) / per)
                .orElseGet(() -> RateUnit.read(
                        values, row, fields.find(RatesFormat.UNIT), isIndex ? Double.MAX_VALUE : content.plausible));
    }

    /** Over {@code n} periods a chance {@code q} comes to {@code 1 - (1 - q)^n}, and a rise {@code g} to {@code (1 + g)^n - 1}. */
    private double yearly(double rate) {
        int periods = fields.find(FREQUENCY).map(PaidEvery::timesAYear).orElse(1);
        if (periods == 1 || rate > 1) {
            return rate;
        }
        return content.cause.isPresent() ? 1 - Math.pow(1 - rate, periods) : Math.pow(1 + rate, periods) - 1;
    }

    private void refuseComplement(RateSigns signs, Steps steps) {
        double mean = steps.points().values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        if (content.cause.isPresent() && mean > 0.5) {
            signs.refuseComplement(
                    STAYING,
                    "These look like the chances of staying.",
                    "Give the chances of leaving, which are 1 less each, under another heading.");
        } else if (content == Content.FACTORS && Collections.max(steps.points().values()) < 0.75) {
            signs.refuseComplement(
                    REDUCTION,
                    "These look like reductions, and would multiply the pension.",
                    "Give the share of the pension that is left, such as 0.96 for 4% off, under the heading factor.");
        }
    }

    private Column onlyValues(Column years) {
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
}
