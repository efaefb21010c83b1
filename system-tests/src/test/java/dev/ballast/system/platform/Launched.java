package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.standalone.Invocation;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that a test started, with its output in files. Closing ends it, by its id. */
final class Launched implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    Launched(String name, ProcessBuilder command) throws IOException {
        Path logs = Files.createDirectories(Path.of("target/test-logs"));
        out = Files.createTempFile(logs, name, ".out");
        err = Files.createTempFile(logs, name, ".err");
        process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    long pid() {
        return process.pid();
    }

    /** Waits for a line on either stream, and returns the pattern's first group. */
    String awaitOutput(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return await().atMost(PATIENCE)
                .failFast(() -> assertThat(process.isAlive()).as(output()).isTrue())
                .until(() -> wanted.matcher(output()).results().findFirst(), Optional::isPresent)
                .orElseThrow()
                .group(1);
    }

    String output() {
        return text(out) + text(err);
    }

    Invocation awaitExit() {
        assertThat(process.onExit()).succeedsWithin(PATIENCE);
        return new Invocation(process.exitValue(), text(out), text(err));
    }

    /** SIGTERM, which the JVM treats as it does Ctrl-C. A build in the background ignores SIGINT, and so would its children. */
    Invocation interrupt() {
        process.destroy();
        return awaitExit();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        try {
            interrupt();
        } finally {
            process.destroyForcibly();
        }
    }

    private static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void signal(String name) {
        assertDoesNotThrow(() -> new Launched("kill", new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid())))
                .awaitExit()
                .succeeded();
    }

    /** On Linux. */
    long peakMebibytes() {
        return Long.parseLong(
                        text(Path.of("/proc/" + pid() + "/status")).replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1"))
                / 1024;
    }

    static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** The first of these programs that is installed. With none the test is skipped, unless tools are required. */
    static Path onPath(String... names) {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assertThat(program.isPresent() || !Boolean.getBoolean("ballast.tools.required"))
                .as(names[0] + " is on the PATH")
                .isTrue();
        assumeTrue(program.isPresent(), "There is no " + names[0] + " on the PATH.");
        return program.orElseThrow();
    }
}
