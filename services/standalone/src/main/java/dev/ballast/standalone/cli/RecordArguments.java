package dev.ballast.standalone.cli;

import dev.ballast.domain.economy.History;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.FileSource;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.files.scenarios.HistoryFile;
import dev.ballast.files.scenarios.HistoryKind;
import dev.ballast.files.scenarios.HistoryOptions;
import dev.ballast.files.series.RateUnit;
import dev.ballast.report.layout.Rounding;
import dev.ballast.scenario.engine.estimate.MarketEstimates;
import dev.ballast.scenario.engine.estimate.MarketRecord;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.CommandFailedException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that say what a market did, for the commands that estimate or test the market economy. */
final class RecordArguments {
    private static final int ENOUGH_YEARS = 10;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A history: returns or index levels, inflation and yields, from yearly to monthly.")
    private @Nullable String file;

    @Option(
            names = "--market",
            paramLabel = "FILE",
            description =
                    "Market data, for the curves, credit spread or price index that the history lacks. May be repeated.")
    private List<String> marketFiles = new ArrayList<>();

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "Of the market data, where a file does not say or has several.")
    private @Nullable String currency;

    @Option(
            names = "--assets",
            paramLabel = "NAME",
            split = ",",
            description = "The growth assets to keep. Default: all.")
    private List<String> assets = new ArrayList<>();

    @Option(names = "--from", paramLabel = "YEAR", description = "The first year to use.")
    private int from = 0;

    @Option(names = "--to", paramLabel = "YEAR", description = "The last year to use.")
    private int to = 9999;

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

    int yieldTerm() {
        return yieldTerm;
    }

    /** Says how it read the files. Only what has enough years for an estimate is kept. */
    MarketRecord read(PrintWriter err) {
        if (yieldTerm < 1) {
            throw CommandFailedException.badInput("--yield-term must be 1 or more.");
        }
        if (from < 0 || from > to) {
            throw CommandFailedException.badInput("--from and --to must be years, in order.");
        }
        if (file == null && marketFiles.isEmpty()) {
            throw CommandFailedException.badInput(
                    "There is nothing to read. Give a history, or market data with --market.");
        }
        Notes notes = new Notes();
        MarketRecord history = file == null ? MarketRecord.EMPTY : history(file, notes);
        MarketRecord all =
                chosenAssets(history.filledFrom(marketData(history, notes))).between(from, to);
        MarketRecord record = all.keeping(shock -> all.years(shock).size() >= MarketEstimates.FEWEST_YEARS);
        if (record.shocks().isEmpty()) {
            throw CommandFailedException.badInput(String.join("\n", notes.sentences()) + "\nAn estimate needs at least "
                    + MarketEstimates.FEWEST_YEARS + " whole years, and this has "
                    + all.shocks().stream()
                            .mapToInt(shock -> all.years(shock).size())
                            .max()
                            .orElse(0) + ". Give a longer history.");
        }
        all.shocks().forEach(shock -> warnIfShort(shock, all.years(shock).size(), notes));
        strictness.report(notes, err);
        return record;
    }

    private MarketRecord history(String path, Notes notes) {
        HistoryOptions options = new HistoryOptions(Optional.ofNullable(unit), units, statedKinds(), where);
        History history = Place.of(path)
                .build(() -> HistoryFile.read(
                                path, table.read(path), (table.sheet() + " " + name).strip(), options, notes)
                        .byRole());
        if (!history.assets().contains(Investment.CASH)) {
            notes.state(
                    "Growth assets need a column of cash, to measure their premia against. Add one, or name one with --column cash=COLUMN.");
        }
        return MarketRecord.of(history);
    }

    private MarketRecord marketData(MarketRecord history, Notes notes) {
        MarketFiles files = new MarketFiles(MarketFiles.Options.NONE, new StandardSolvers(), notes);
        Problems.readAll(marketFiles, path -> files.add(path, FileSource.named(path)));
        List<Snapshot> snapshots = files.snapshots(
                Optional.ofNullable(currency).map(code -> code.toUpperCase(Locale.ROOT)), Optional.empty());
        List<String> currencies =
                snapshots.stream().map(Snapshot::currency).distinct().sorted().toList();
        if (currencies.size() > 1) {
            throw CommandFailedException.badInput(
                    "The market data is in " + String.join(" and ", currencies) + ". Choose one with --currency.");
        }
        MarketRecord record = MarketRecord.of(snapshots, yieldTerm)
                .keeping(shock -> !history.shocks().contains(shock));
        if (!marketFiles.isEmpty()) {
            notes.state(files.contents().strip());
            if (record.shocks().isEmpty()) {
                notes.warn(
                        "unused_file",
                        Place.of("--market"),
                        "The market data adds nothing.",
                        "Give what the history lacks, for each December: a curve quoted at " + yieldTerm
                                + " years, a credit spread, or the price index.");
            } else {
                notes.state("The last figures of each December give " + Rounding.list(record.shocks())
                        + ". Nothing else in the market data is used.");
            }
        }
        return record;
    }

    private MarketRecord chosenAssets(MarketRecord record) {
        List<String> known = record.growthAssets();
        for (String asset : assets) {
            if (!known.contains(asset)) {
                throw Place.of("--assets")
                        .refuse(
                                "The history has no growth asset " + Wording.quote(asset) + ".",
                                Wording.suggest(asset, known));
            }
        }
        return record.keeping(shock -> assets.isEmpty() || assets.contains(shock) || !known.contains(shock));
    }

    private static void warnIfShort(String shock, int years, Notes notes) {
        if (years < ENOUGH_YEARS) {
            notes.warn(
                    "short_history",
                    Place.of(shock),
                    "There are only " + years + " whole years, so "
                            + (years < MarketEstimates.FEWEST_YEARS
                                    ? "it is left out."
                                    : "the estimates are mostly chance."),
                    "Give " + ENOUGH_YEARS + " or more.");
        }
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
}
