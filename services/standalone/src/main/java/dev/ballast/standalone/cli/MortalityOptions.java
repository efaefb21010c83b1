package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.BadInputException;
import dev.ballast.files.FileSource;
import dev.ballast.files.mortality.MortalityReview;
import dev.ballast.files.study.MortalityFormat;
import dev.ballast.files.yaml.Node;
import dev.ballast.standalone.CommandFailedException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose and adjust a life table. Each is read as the study's key of the same name is. */
final class MortalityOptions {
    private static final String BUILT_IN = "makeham";

    /** Without improvement, any year gives the same rates. */
    private static final int ANY_YEAR = 2000;

    @Mixin
    private final TableArguments layout = new TableArguments();

    @Mixin
    private final RateArguments rates = new RateArguments();

    @Option(names = "--continued-by", paramLabel = "FILE", description = "The table for older ages.")
    private @Nullable String continuedBy;

    @Option(
            names = "--continued-name",
            paramLabel = "WORDS",
            description = "As --name, for that table. Alone, it is in the same file.")
    private @Nullable String continuedName;

    @Option(names = "--continued-from", paramLabel = "N", description = "The age at which it takes over.")
    private @Nullable String continuedFrom;

    @Option(names = "--scale", paramLabel = "X", description = "Multiplies each chance of dying.")
    private @Nullable String scale;

    @Option(names = "--age-rating", paramLabel = "N", description = "Years added to the age.")
    private @Nullable String ageRating;

    @Option(
            names = "--improvement",
            paramLabel = "RATE|FILE",
            description = "Yearly falls in mortality. Needs --base-year and --year.")
    private @Nullable String improvement;

    @Option(names = "--improvement-name", paramLabel = "WORDS", description = "As --name, for that file.")
    private @Nullable String improvementName;

    @Option(names = "--improvement-unit", paramLabel = "UNIT", description = "As --unit, for that file.")
    private @Nullable String improvementUnit;

    @Option(
            names = "--improvement-column",
            paramLabel = "NAME",
            description = "Where that file has a column for each sex.")
    private @Nullable String improvementColumn;

    @Option(
            names = "--improvement-sign",
            paramLabel = "HOW",
            description =
                    "How it writes a fall of 2%%: falls_positive (0.02), falls_negative (-0.02), multiplier (0.98)"
                            + " or cumulative (0.98 of the year before).")
    private @Nullable String improvementSign;

    @Option(names = "--improvement-content", paramLabel = "improvement", description = "As --content, for that file.")
    private @Nullable String improvementContent;

    @Option(names = "--base-year", paramLabel = "YEAR", description = "The year that the table's rates are for.")
    private @Nullable String baseYear;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The calendar year in which the life has the given age.")
    private @Nullable Integer year;

    int year() {
        return requireNonNullElse(year, ANY_YEAR);
    }

    /** A table with all of these adjustments. */
    Mortality adjusted(String table, MortalityReview review) {
        return format(review, true).shape().read(keys("--table", table).node());
    }

    /** The same, for the years before a pension starts. A name of its own replaces --name. */
    Mortality beforeRetirement(String table, @Nullable String name, MortalityReview review) {
        Node.Mapping keys = keys("--table-before", table)
                .put("table", "--name-before", name)
                .node()
                .without("continued_by")
                .without("continued_from");
        try {
            return format(review, true).shapeBeforeRetirement().read(keys);
        } catch (BadInputException refusal) {
            throw refusal.saying(
                    "This is the file of --table-before, whose table --name-before chooses in place of --name.");
        }
    }

    /** Another table, as it stands. */
    static Mortality ofSpouse(String table, @Nullable String name, MortalityReview review) {
        try {
            Node.Mapping keys = source("--spouse-table", table)
                    .put("table", "--spouse-name", name)
                    .node();
            if (keys.get("improvement").isPresent()) {
                throw CommandFailedException.badInput(
                        "The spouse's table cannot be improved here. Value the pension in a study.");
            }
            return format(review, false).shape().read(keys);
        } catch (BadInputException refusal) {
            throw refusal.saying("--spouse-table takes a study's keys in braces.");
        }
    }

    private OptionKeys keys(String option, String table) {
        if ((improvement == null) != (baseYear == null) || (improvement == null) != (year == null)) {
            throw CommandFailedException.badInput(
                    "--improvement, --base-year and --year go together. Give all three, or none.");
        }
        if (year != null && (year < 1800 || year > 2200)) {
            throw CommandFailedException.badInput("--year is out of range. Give a year from 1800 to 2200.");
        }
        OptionKeys keys = source(option, table)
                .put("continued_from", continuedFrom)
                .put("scale", scale)
                .put("age_rating", ageRating);
        layout.addTo(keys);
        rates.addTo(keys);
        if (continuedBy != null || continuedName != null) {
            OptionKeys next =
                    continuedBy == null ? new OptionKeys("--continued-name") : source("--continued-by", continuedBy);
            keys.with(
                    "continued_by",
                    next.put("table", "--continued-name", continuedName).node());
        }
        if (improvement != null) {
            keys.with(
                    "improvement",
                    OptionKeys.of("--improvement", improvement.matches("[-+.\\d]+%?") ? "rate" : "file", improvement)
                            .put("table", "--improvement-name", improvementName)
                            .put("unit", "--improvement-unit", improvementUnit)
                            .put("column", "--improvement-column", improvementColumn)
                            .put("sign", "--improvement-sign", improvementSign)
                            .put("content", "--improvement-content", improvementContent)
                            .put("base_year", baseYear)
                            .node());
        }
        if (improvement == null && keys.node().get("improvement").isPresent()) {
            throw CommandFailedException.badInput("Give the improvement with --improvement, --base-year and --year.");
        }
        return keys;
    }

    private static OptionKeys source(String option, String table) {
        return table.equals(BUILT_IN) ? OptionKeys.of(option, BUILT_IN, "") : OptionKeys.of(option, "file", table);
    }

    private static MortalityFormat format(MortalityReview review, boolean withOptions) {
        return MortalityFormat.forCommand(FileSource.inFolder(Path.of("")), review, withOptions);
    }
}
