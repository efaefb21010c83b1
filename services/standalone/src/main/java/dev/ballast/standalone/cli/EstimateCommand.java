package dev.ballast.standalone.cli;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.files.study.MarketParametersFormat;
import dev.ballast.report.layout.PlainText;
import dev.ballast.scenario.engine.estimate.MarketEstimates;
import dev.ballast.scenario.engine.estimate.MarketRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast market estimate}. */
@Command(
        name = "estimate",
        description =
                "Estimates the market economy's parameters from a history or market data, and prints them for a study's economy.")
final class EstimateCommand extends Subcommand {
    @Mixin
    private RecordArguments files = new RecordArguments();

    @Override
    void execute() {
        MarketRecord record = files.read(err());
        MarketParameters estimates = MarketEstimates.from(record, files.yieldTerm());
        comment("Estimated from "
                + record.shocks().stream()
                        .map(shock -> shock + " " + record.years(shock).first() + " to "
                                + record.years(shock).last())
                        .collect(joining(", "))
                + ". Whatever is not here keeps its assumed default. A reversion needs "
                + MarketEstimates.YEARS_FOR_A_REVERSION
                + " years, and a correlation " + MarketEstimates.YEARS_FOR_A_CORRELATION + " in common.");
        record.shocks().stream()
                .filter(shock ->
                        estimates.find(shock, MarketParameters.Kind.VOLATILITY).isEmpty())
                .forEach(shock -> comment(
                        shock + " is left out: it shows too little persistence from year to year to be a yield."));
        out().print(MarketParametersFormat.write(estimates));
    }

    private void comment(String text) {
        PlainText.wrap(text).lines().forEach(line -> out().print("# " + line + "\n"));
    }
}
