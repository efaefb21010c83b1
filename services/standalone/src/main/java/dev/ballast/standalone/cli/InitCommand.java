package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.ballast.standalone.CommandFailedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ballast init}. */
@Command(name = "init", description = "Writes a starter study that runs as it stands.")
final class InitCommand extends Subcommand {
    private static final List<String> FILES = List.of("study.yaml", "payments.csv");

    @Parameters(paramLabel = "DIR", description = "The folder to write it in.")
    private Path folder = Path.of("");

    @Override
    void execute() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw CommandFailedException.badInput(folder + " is a file. Name a folder.");
        }
        for (String name : FILES) {
            if (Files.exists(folder.resolve(name))) {
                throw CommandFailedException.badInput(
                        folder.resolve(name) + " exists already, and nothing was written. Name another folder.");
            }
        }
        Files.createDirectories(folder);
        for (String name : FILES) {
            try (InputStream starter = requireNonNull(InitCommand.class.getResourceAsStream("/starter/" + name))) {
                Files.copy(starter, folder.resolve(name));
            }
        }
        out().println("Wrote " + String.join(" and ", FILES) + " in " + folder + ". Run it with:");
        out().println("  ballast run " + folder.resolve(FILES.get(0)));
    }
}
