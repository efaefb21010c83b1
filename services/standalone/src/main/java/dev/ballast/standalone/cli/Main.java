package dev.ballast.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.Version;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Heap;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.CommandFailedException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code ballast} command. Quarkus starts only for the commands that need the platform. */
@QuarkusMain
@Command(
        name = "ballast",
        description = "Values a pension scheme, and simulates it under many funding and investment strategies.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            InitCommand.class,
            InspectCommand.class,
            AnnuityCommand.class,
            ExplainCommand.class,
            ServeCommand.class,
            RunsCommand.class,
            ResultCommand.class,
            CancelCommand.class,
            WatchCommand.class,
            WatchesCommand.class,
            MarketCommand.class,
            BooksCommand.class,
            ScenariosCommand.class,
            DeadLettersCommand.class
        },
        versionProvider = Main.CurrentVersion.class,
        footer = "%nExit status: 0 done, 2 bad input, 1 anything else.")
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    static final class CurrentVersion implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Ballast " + Version.CURRENT};
        }
    }

    public static void main(String... arguments) {
        System.exit(
                execute(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, failed, parsed) -> explain(failure, err));
        int status;
        try {
            status = command.execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println(Heap.JAVA.exhausted("ballast").getMessage());
            status = BAD_INPUT;
        }
        out.flush();
        err.flush();
        return status;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (isShuttingDown()) {
            // Ctrl-C pulled the platform from under the command, and that needs no explaining.
            return FAILED;
        }
        if (failure instanceof BadInputException bad) {
            err.print(Summary.dataReport(bad.dataReport())
                    .map(report -> PlainText.of(report) + "\n")
                    .orElse(""));
            err.println(bad.getMessage());
            err.println(
                    bad.problems().size() == 1
                            ? "1 problem. Nothing was run."
                            : bad.problems().size() + " problems. Nothing was run.");
            return BAD_INPUT;
        }
        if (failure instanceof CommandFailedException known) {
            err.println(known.getMessage());
            return known.isBadInput() ? BAD_INPUT : FAILED;
        }
        if (failure instanceof CalculationException) {
            err.println("The run failed. " + failure.getMessage());
        } else if (failure instanceof IOException) {
            err.println("A file could not be read or written: " + failure);
        } else {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
