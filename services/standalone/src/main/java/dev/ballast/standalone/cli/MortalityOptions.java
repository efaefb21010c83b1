package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.FileSource;
import dev.ballast.files.Place;
import dev.ballast.files.study.MortalityFormat;
import dev.ballast.files.yaml.Node;
import dev.ballast.standalone.CommandFailedException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and adjust a life table. Each is read as the study's key of the same name is. */
final class MortalityOptions {
    private static final String BUILT_IN = "makeham";

    @Option(
            names = {"--name", "--sheet"},
            paramLabel = "WORDS",
            description = "Words from the table's name, in a file that has several, such as \"2021-2023 female\".")
    private @Nullable String name;

    @Option(
            names = "--select",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "HOW",
            description =
                    "The life has just been selected. Where the file leaves it in doubt: by_selection_age or by_attained_age.")
    private @Nullable String select;

    @Option(names = "--unit", paramLabel = "UNIT", description = "Of the table's rates: decimal, percent or per_mille.")
    private @Nullable String unit;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "Where no number settles it: point or comma.")
    private @Nullable String decimalMark;

    @Option(names = "--scale", paramLabel = "X", description = "Multiplies each chance of dying.")
    private @Nullable String scale;

    @Option(names = "--age-rating", paramLabel = "N", description = "Years added to the age.")
    private @Nullable String ageRating;

    @Option(
            names = "--improvement",
            paramLabel = "RATE|FILE",
            description = "Yearly falls in mortality. Needs --base-year and --year.")
    private @Nullable String improvement;

    @Option(names = "--improvement-unit", paramLabel = "UNIT", description = "As --unit, for that file.")
    private @Nullable String improvementUnit;

    @Option(
            names = "--improvement-column",
            paramLabel = "NAME",
            description = "Where that file has a column for each sex.")
    private @Nullable String improvementColumn;

    @Option(
            names = "--rates-cover",
            paramLabel = "HOW",
            description = "Where ages are in steps or bands: one_year or whole_step.")
    private @Nullable String ratesCover;

    @Option(names = "--base-year", paramLabel = "YEAR", description = "The year that the table's rates are for.")
    private @Nullable String baseYear;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The calendar year in which the life has the given age.")
    private @Nullable Integer year;

    /** The generation of a life of some age, under a table with all of these adjustments. */
    Cohort cohort(String table, int age) {
        if ((improvement == null) != (baseYear == null) || (improvement == null) != (year == null)) {
            throw CommandFailedException.badInput(
                    "--improvement, --base-year and --year go together. Give all three, or none.");
        }
        if (year != null && (year < 1800 || year > 2200)) {
            throw CommandFailedException.badInput("--year is out of range. Give a year from 1800 to 2200.");
        }
        Map<String, Node> keys = keys(table);
        put(keys, "table", "--name", name);
        put(keys, "select", "--select", select);
        put(keys, "unit", "--unit", unit);
        put(keys, "decimal_mark", "--decimal-mark", decimalMark);
        put(keys, "rates_cover", "--rates-cover", ratesCover);
        put(keys, "scale", "--scale", scale);
        put(keys, "age_rating", "--age-rating", ageRating);
        if (improvement != null) {
            Map<String, Node> terms = new LinkedHashMap<>();
            put(terms, improvement.matches("[-+.\\d]+%?") ? "rate" : "file", "--improvement", improvement);
            put(terms, "unit", "--improvement-unit", improvementUnit);
            put(terms, "column", "--improvement-column", improvementColumn);
            put(terms, "base_year", "--base-year", baseYear);
            keys.put("improvement", new Node.Mapping(Place.of("--improvement"), terms));
        }
        return read(keys).bornIn(requireNonNullElse(year, 2000) - age);
    }

    /** Another table, as it stands. */
    static Cohort unadjusted(String table, @Nullable String name) {
        Map<String, Node> keys = keys(table);
        put(keys, "table", "--spouse-name", name);
        return read(keys).bornIn(2000);
    }

    private static Map<String, Node> keys(String table) {
        Map<String, Node> keys = new LinkedHashMap<>();
        put(keys, table.equals(BUILT_IN) ? BUILT_IN : "file", "--table", table.equals(BUILT_IN) ? "" : table);
        return keys;
    }

    private static Mortality read(Map<String, Node> keys) {
        return MortalityFormat.read(new Node.Mapping(Place.of("--table"), keys), FileSource.inFolder(Path.of("")));
    }

    private static void put(Map<String, Node> keys, String key, String option, @Nullable String value) {
        if (value != null) {
            keys.put(key, new Node.Scalar(Place.of(option), value));
        }
    }
}
