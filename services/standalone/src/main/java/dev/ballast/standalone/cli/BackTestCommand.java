package dev.ballast.standalone.cli;

import dev.ballast.scenario.engine.estimate.BackTest;
import dev.ballast.scenario.engine.estimate.MarketEstimates;
import dev.ballast.scenario.engine.estimate.MarketRecord;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.summary.BackTestReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast market backtest}. */
@Command(
        name = "backtest",
        description =
                "Counts the years that fell outside the market economy's one-year ranges, calibrating it on the years before each.")
final class BackTestCommand extends Subcommand {
    @Mixin
    private RecordArguments files = new RecordArguments();

    @Override
    void execute() {
        MarketRecord record = files.read(err());
        BackTest test = new BackTest(record, files.yieldTerm());
        Map<String, List<BackTest.Trial>> trials = new LinkedHashMap<>();
        record.shocks().forEach(shock -> trials.put(shock, test.trials(shock)));
        trials.values().removeIf(List::isEmpty);
        if (trials.isEmpty()) {
            throw CommandFailedException.badInput("No year has " + MarketEstimates.FEWEST_YEARS
                    + " before it to estimate from. Give a longer history.");
        }
        out().print(new BackTestReport(trials).text());
    }
}
