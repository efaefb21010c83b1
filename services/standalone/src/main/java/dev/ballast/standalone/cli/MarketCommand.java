package dev.ballast.standalone.cli;

import picocli.CommandLine.Command;

/** {@code ballast market}. */
@Command(
        name = "market",
        description = "Publishes market data, or estimates the market economy from a history.",
        subcommands = {PublishCommand.class, EstimateCommand.class})
final class MarketCommand {}
