package dev.ballast.standalone.cli;

import dev.ballast.domain.study.Study;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.standalone.embedded.DataFolder;
import dev.ballast.standalone.embedded.Platform;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ballast run}. */
@Command(
        name = "run",
        description = "Runs a study and prints a summary. By default it starts its own Kafka and PostgreSQL.")
final class RunCommand extends Subcommand {
    @Mixin
    private final StudyArguments study = new StudyArguments();

    @Mixin
    private final ResultOutput output = new ResultOutput();

    @Option(names = "--direct", description = "Runs in one process with no broker or database, for the same result.")
    private boolean direct;

    @Option(
            names = "--server",
            paramLabel = "URL",
            converter = ServerAddress.class,
            description = ServerAddress.DESCRIPTION)
    private @Nullable ApiClient server;

    @Option(names = "--detach", description = "With --server: prints only the run's id, and does not wait.")
    private boolean detach;

    @Override
    void execute() throws IOException {
        refuseClashingOptions();
        LoadedStudy loaded = study.load();
        output.strictness().refuseAny(loaded.study().warnings());
        output.prepare();
        if (direct) {
            output.deliver(runDirect(loaded.study()), out(), err());
        } else if (server == null) {
            err().println("Starting Kafka, PostgreSQL and the five services...");
            try (Platform platform = Platform.start(DataFolder.temporary(), Optional.empty())) {
                ApiClient embedded = new ApiClient(platform.address());
                output.deliver(await(embedded, embedded.submit(loaded).id()), out(), err());
            }
        } else if (detach) {
            out().println(server.submit(loaded).id());
        } else {
            UUID run = server.submit(loaded).id();
            err().println("Started run " + run + ". It carries on if you stop waiting.");
            output.deliver(await(server, run), out(), err());
        }
    }

    private byte[] runDirect(Study resolved) {
        try (ProgressBar progress = new ProgressBar(err())) {
            return ResultJson.write(DirectRun.run(resolved, progress));
        }
    }

    private byte[] await(ApiClient client, UUID run) {
        try (ProgressBar progress = new ProgressBar(err())) {
            return client.awaitResult(run, progress);
        }
    }

    private void refuseClashingOptions() {
        if (direct && server != null) {
            throw CommandFailedException.badInput("--direct runs here and --server runs elsewhere. Give one of them.");
        }
        if (detach && server == null) {
            throw CommandFailedException.badInput("--detach leaves a run on a server. Add --server URL.");
        }
        if (detach && output.isWanted()) {
            throw CommandFailedException.badInput(
                    "--detach does not wait for files. Give --out to \"ballast result\" instead.");
        }
    }
}
