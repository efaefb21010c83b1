package dev.ballast.standalone.cli;

import picocli.CommandLine.Command;

/** {@code ballast market}. */
@Command(
        name = "market",
        description = "Publishes market data, or estimates and tests the market economy on a history.",
        subcommands = {PublishCommand.class, EstimateCommand.class, BackTestCommand.class})
final class MarketCommand {}
