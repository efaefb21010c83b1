package dev.ballast.standalone.cli;

import dev.ballast.gateway.runs.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ballast cancel}. */
@Command(name = "cancel", description = "Cancels a run on a server.")
final class CancelCommand extends ServerCommand {
    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String run = "";

    @Override
    void execute() {
        Run cancelled = server().cancel(runId(run));
        out().println("Cancelled after " + cancelled.batchesDone() + " of " + cancelled.batches() + " batches.");
    }
}
