package dev.ballast.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.standalone.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A command that has been run, and what it printed. */
public record Invocation(int status, String out, String err) {
    /** In this JVM, so only for commands that start no platform. */
    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter(), err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    public Invocation succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Standard output on one line, so that a test does not depend on where it wraps. */
    public String words() {
        return out.replaceAll("\\s+", " ");
    }
}
