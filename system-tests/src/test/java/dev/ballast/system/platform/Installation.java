package dev.ballast.system.platform;

import dev.ballast.domain.Version;
import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The distribution archive, unpacked where a user might put it, and started through a link from some other folder. */
final class Installation {
    static final Path COMMAND = unpack();

    private Installation() {}

    /** Its temporary files go under the working folder, so that a test can see what is left of them. It lives too briefly to repay the slow compiler. */
    static Launched launch(Path workingFolder, Object... arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(COMMAND), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .directory(workingFolder.toFile());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment()
                .put(
                        "BALLAST_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Xmx512m -Djava.io.tmpdir=" + workingFolder.toRealPath());
        return new Launched("ballast-" + arguments[0], command);
    }

    static URI awaitReady(Launched serve) {
        return URI.create(serve.awaitOutput("Ballast is ready at (\\S+)\n"));
    }

    /** Processes that name the folder in their arguments, as PostgreSQL does its data. */
    static List<ProcessHandle> processesUsing(Path folder) {
        String name = folder.getFileName().toString();
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line -> line.contains(name))
                        .isPresent())
                .toList();
    }

    private static Path unpack() {
        try {
            Path home = Files.createDirectories(Path.of("target/my programs")).toAbsolutePath();
            String name = "ballast-" + Version.CURRENT;
            Path archive = Checkout.file("services/standalone/target/" + name + ".tar.gz");
            new Launched("tar", new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", home.toString()))
                    .awaitExit()
                    .succeeded();
            Files.deleteIfExists(home.resolve("link"));
            return Files.createSymbolicLink(home.resolve("link"), Path.of(name, "bin", "ballast"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
