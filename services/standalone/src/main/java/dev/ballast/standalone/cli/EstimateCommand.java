package dev.ballast.standalone.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.scenarios.HistoryFile;
import dev.ballast.files.scenarios.HistoryKind;
import dev.ballast.files.scenarios.HistoryOptions;
import dev.ballast.files.series.RateUnit;
import dev.ballast.scenario.engine.MarketEstimates;
import dev.ballast.standalone.CommandFailedException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast market estimate}. */
@Command(
        name = "estimate",
        description =
                "Estimates the market economy's parameters from a history, and prints them for a study's economy.")
final class EstimateCommand extends Subcommand {
    private static final int FEWEST_YEARS = 5, ENOUGH_YEARS = 10;

    /** The most that a study takes for a short rate. */
    private static final double MOST_VOLATILITY = 0.1;

    @Parameters(
            paramLabel = "FILE",
            description = "Returns or index levels, inflation and yields, from yearly to monthly.")
    private String file = "";

    @Option(
            names = {"--name", "--table"},
            paramLabel = "WORDS",
            description = "Words from the table's name, in a file that has several.")
    private String name = "";

    @Option(names = "--unit", paramLabel = "UNIT", description = "Of its figures: decimal or percent.")
    private @Nullable RateUnit unit;

    @Option(names = "--units", paramLabel = "ROLE=UNIT", description = "The unit of one column. May be repeated.")
    private Map<String, RateUnit> units = new LinkedHashMap<>();

    @Option(
            names = "--kinds",
            paramLabel = "ROLE=KIND",
            description = "What a column holds, such as equity=index. May be repeated.")
    private Map<String, String> kinds = new LinkedHashMap<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keeps only such rows, as in country=UK. May be repeated.")
    private Map<String, String> where = new LinkedHashMap<>();

    @Mixin
    private TableArguments table = new TableArguments();

    @Mixin
    private Strictness strictness = new Strictness();

    @Option(
            names = "--yield-term",
            paramLabel = "YEARS",
            description = "The term of its long and real yields. Default: 10.")
    private int yieldTerm = 10;

    @Override
    void execute() {
        if (yieldTerm < 1) {
            throw CommandFailedException.badInput("--yield-term must be 1 or more.");
        }
        Notes notes = new Notes();
        HistoryOptions options = new HistoryOptions(Optional.ofNullable(unit), units, statedKinds(), where);
        History history = Place.of(file)
                .build(() -> HistoryFile.read(
                                file, table.read(file), (table.sheet() + " " + name).strip(), options, notes)
                        .byRole());
        if (history.length() < FEWEST_YEARS) {
            throw CommandFailedException.badInput(String.join("\n", notes.sentences()) + "\nAn estimate needs at least "
                    + FEWEST_YEARS + " whole years, and this has " + history.length() + ". Give a longer history.");
        }
        if (history.length() < ENOUGH_YEARS) {
            notes.warn(
                    "short_history",
                    Place.of(file),
                    "There are only " + history.length() + " whole years, so the estimates are mostly chance.",
                    "Give " + ENOUGH_YEARS + " or more.");
        }
        strictness.report(notes, err());
        MarketEstimates estimates = new MarketEstimates(history, yieldTerm);
        out().printf(
                        Locale.ROOT,
                        "# Estimated from %d to %d. Whatever is not here keeps its assumed default.%n",
                        history.firstYear(),
                        history.firstYear() + history.lostYears() + history.length() - 1);
        estimates.rates().forEach(this::printRate);
        out().printf(Locale.ROOT, "inflation_volatility: %.5f%n", estimates.inflationVolatility());
        Map<String, Market.Growth> assets = new LinkedHashMap<>(estimates.growth());
        Optional.ofNullable(assets.remove(Market.WAGES))
                .ifPresent(wages -> out().printf(
                                Locale.ROOT,
                                "wages: { real_growth: %.4f, volatility: %.4f }%n",
                                wages.premium(),
                                wages.volatility()));
        out().println(
                        history.assets().contains(Investment.CASH)
                                ? "growth_assets:"
                                : "# Growth assets need a column of cash, to measure their premia against. Add one, or name one with --column cash=COLUMN.");
        assets.forEach((asset, terms) -> out().printf(
                        Locale.ROOT,
                        "  %s: { premium: %.4f, volatility: %.4f }%n",
                        asset,
                        terms.premium(),
                        terms.volatility()));
        printCorrelations(estimates);
    }

    private Map<String, HistoryKind> statedKinds() {
        Map<String, HistoryKind> known = HistoryKind.byKey(), stated = new LinkedHashMap<>();
        kinds.forEach((role, word) -> stated.put(
                role,
                Optional.ofNullable(known.get(word))
                        .orElseThrow(() -> Place.of("--kinds")
                                .refuse(
                                        Wording.quote(word) + " is not a kind.",
                                        "Use one of: " + String.join(", ", known.keySet()) + "."))));
        return stated;
    }

    private void printRate(String shock, HullWhite rate) {
        if (rate.volatility() > MOST_VOLATILITY) {
            out().println("# " + shock
                    + " is left out: it shows too little persistence from year to year to be a yield.");
        } else {
            out().printf(
                            Locale.ROOT,
                            "%s: { reversion: %.4f, volatility: %.5f }%n",
                            shock,
                            rate.reversion(),
                            rate.volatility());
        }
    }

    private void printCorrelations(MarketEstimates estimates) {
        out().println("correlations:");
        estimates.correlations().stream()
                .collect(groupingBy(
                        Correlations.Pair::first,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                pair -> String.format(Locale.ROOT, "%s: %.3f", pair.second(), pair.value()),
                                joining(", "))))
                .forEach((first, others) -> out().println("  " + first + ": { " + others + " }"));
    }
}
