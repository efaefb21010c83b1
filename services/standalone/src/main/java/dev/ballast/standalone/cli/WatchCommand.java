package dev.ballast.standalone.cli;

import dev.ballast.gateway.watches.Watch;
import dev.ballast.standalone.client.WatchClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast watch}. */
@Command(
        name = "watch",
        description = "Has a server value and rerun a study on each new market snapshot, and prints the watch's id.")
final class WatchCommand extends ServerCommand {
    @Mixin
    private final StudyArguments study = new StudyArguments();

    @Override
    void execute() {
        WatchClient client = new WatchClient(server());
        Watch watch = client.start(study.load());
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
