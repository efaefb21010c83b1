package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.ballast.files.Wording;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.client.ApiClient;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that is about the runs on a platform that is up. */
abstract class ServerCommand extends Subcommand {
    @Option(
            names = "--server",
            required = true,
            paramLabel = "URL",
            converter = ServerAddress.class,
            description = ServerAddress.DESCRIPTION)
    private @Nullable ApiClient server;

    ApiClient server() {
        return requireNonNull(server);
    }

    static UUID runId(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw CommandFailedException.badInput(
                    Wording.quote(text) + " is not a run's id. \"ballast runs\" lists them.");
        }
    }
}
