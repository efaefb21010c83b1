package dev.ballast.standalone.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.History;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.files.FileSource;
import dev.ballast.files.Place;
import dev.ballast.files.scenarios.HistoryFile;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import dev.ballast.scenario.engine.MarketEstimates;
import dev.ballast.standalone.CommandFailedException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast market estimate}. */
@Command(
        name = "estimate",
        description =
                "Estimates the market economy's parameters from a history, and prints them for a study's economy.")
final class EstimateCommand extends Subcommand {
    private static final int FEWEST_YEARS = 10;

    /** The most that a study takes for a short rate. */
    private static final double MOST_VOLATILITY = 0.1;

    @Parameters(paramLabel = "FILE", description = "Yearly or monthly returns, inflation and yields.")
    private String file = "";

    @Option(
            names = {"--name", "--sheet"},
            paramLabel = "WORDS",
            description = "Words from the table's name, in a file that has several.")
    private String name = "";

    @Option(names = "--unit", paramLabel = "UNIT", description = "Of its figures: decimal or percent.")
    private @Nullable RateUnit unit;

    @Option(
            names = "--yield-term",
            paramLabel = "YEARS",
            description = "The term of its long and real yields. Default: 10.")
    private int yieldTerm = 10;

    @Override
    void execute() {
        List<Table> tables = Tables.read(file, FileSource.named(file), TableOptions.NONE);
        History history = Place.of(file)
                .build(() -> HistoryFile.read(
                        file,
                        tables,
                        () -> Caption.choose(file, tables, Table::caption, name),
                        Optional.ofNullable(unit)));
        if (history.length() < FEWEST_YEARS || yieldTerm < 1) {
            throw CommandFailedException.badInput("An estimate needs at least " + FEWEST_YEARS
                    + " years of history, and a --yield-term of 1 or more.");
        }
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
                                : "# Growth assets need a column named cash, to measure their premia against.");
        assets.forEach((asset, terms) -> out().printf(
                        Locale.ROOT,
                        "  %s: { premium: %.4f, volatility: %.4f }%n",
                        asset,
                        terms.premium(),
                        terms.volatility()));
        printCorrelations(estimates);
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
