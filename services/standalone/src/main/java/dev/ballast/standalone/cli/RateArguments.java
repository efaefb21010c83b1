package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.study.MortalityFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a command can be told about a life table's rates. Each option is the study's key of the same name. */
final class RateArguments {
    @Option(
            names = "--name",
            paramLabel = "WORDS",
            description = "Words from the table's name, in a file that has several, such as \"2021-2023 female\".")
    private @Nullable String name;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of the table's rates: decimal, percent, per_mille, basis_points or per_hundred_thousand.")
    private @Nullable String unit;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "What its numbers are, where no heading says: qx, px, mx, lx or step.")
    private @Nullable String kind;

    @Option(
            names = "--rates-cover",
            paramLabel = "HOW",
            description = "Where ages are in steps or bands: one_year or whole_step.")
    private @Nullable String ratesCover;

    @Option(
            names = "--select",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "HOW",
            description =
                    "The life has just been selected. Where the file leaves it in doubt: by_selection_age or by_attained_age. With ultimate_ before either, only the ultimate rates are used.")
    private @Nullable String select;

    @Option(
            names = "--content",
            paramLabel = "mortality",
            description = "Overrules a file that calls its rates something else.")
    private @Nullable String content;

    void addTo(OptionKeys keys) {
        keys.put("table", "--name", name)
                .put("unit", unit)
                .put("kind", kind)
                .put("rates_cover", ratesCover)
                .put("select", select)
                .put("content", content);
    }

    /** With more words from the table's name. */
    RateReading reading(String sheet) {
        return MortalityFormat.reading(
                keys().node().without("table"), (sheet + " " + requireNonNullElse(name, "")).strip());
    }

    private OptionKeys keys() {
        OptionKeys keys = new OptionKeys("--name");
        addTo(keys);
        return keys;
    }
}
