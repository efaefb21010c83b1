package dev.ballast.standalone.cli;

import dev.ballast.gateway.watches.Watch;
import dev.ballast.standalone.client.WatchClient;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ballast watch}. */
@Command(
        name = "watch",
        description = "Has a server value and rerun a study on each new market snapshot, and prints the watch's id.")
final class WatchCommand extends ServerCommand {
    @Mixin
    private final StudyArguments study = new StudyArguments();

    @Option(
            names = "--continue",
            paramLabel = "WATCH",
            description =
                    "Continues that watch onto the study, from its valuation date. The history before then stays.")
    private @Nullable UUID continued;

    @Override
    void execute() {
        WatchClient client = new WatchClient(server());
        Watch watch = continued == null ? client.start(study.load()) : client.carryOn(continued, study.load());
        // Waits for the study's own run, so that a study that cannot succeed says so now.
        try (ProgressBar progress = new ProgressBar(err())) {
            server().awaitResult(watch.baseRun(), progress);
        }
        out().println(watch.id());
        err().println("The server is following the feed " + watch.feed()
                + ". Publish to it with \"ballast market publish\", and see the history with \"ballast watches "
                + watch.id() + "\".");
    }
}
