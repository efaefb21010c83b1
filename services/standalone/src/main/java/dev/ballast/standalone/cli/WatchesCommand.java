package dev.ballast.standalone.cli;

import dev.ballast.gateway.watches.Watch;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.standalone.summary.WatchReport;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast watches}. */
@Command(name = "watches", description = "Lists the watches on a server, or prints one's funding history.")
final class WatchesCommand extends ServerCommand {
    @Parameters(paramLabel = "WATCH", arity = "0..1", description = "A watch's id.")
    private @Nullable UUID id;

    @Option(names = "--csv", description = "Prints CSV, to full precision.")
    private boolean csv;

    @Option(names = "--stop", description = "Stops the watch. Its history stays.")
    private boolean stop;

    @Override
    void execute() {
        WatchClient client = new WatchClient(server());
        if (id == null) {
            if (stop) {
                throw CommandFailedException.badInput("--stop needs a watch. Give its id.");
            }
            out().print(WatchReport.list(client.all(), csv));
        } else {
            Watch watch = stop ? client.stop(id) : client.find(id);
            WatchReport report = new WatchReport(watch, client.history(id), client.alerts(id));
            out().print(csv ? report.csv() : report.text());
        }
    }
}
