package dev.ballast.standalone.cli;

import java.io.IOException;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ballast result}. */
@Command(name = "result", description = "Waits for a run on a server, and fetches its result.")
final class ResultCommand extends ServerCommand {
    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String run = "";

    @Mixin
    private final ResultOutput output = new ResultOutput();

    @Override
    void execute() throws IOException {
        UUID id = runId(run);
        output.prepare();
        byte[] result;
        try (ProgressBar progress = new ProgressBar(err())) {
            result = server().awaitResult(id, progress);
        }
        output.deliver(result, out(), err());
    }
}
