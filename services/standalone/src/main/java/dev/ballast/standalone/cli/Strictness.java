package dev.ballast.standalone.cli;

import dev.ballast.domain.study.Warning;
import dev.ballast.files.Notes;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.CommandFailedException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Option;

/** What a command does about warnings. */
final class Strictness {
    @Option(names = "--strict", description = "Fails, with status 2, if there is any warning.")
    private boolean strict;

    /** For warnings that are shown in some other way unless the command fails. */
    void refuseAny(List<Warning> warnings) {
        if (strict && !warnings.isEmpty()) {
            throw CommandFailedException.badInput(
                    Summary.warnings(warnings).map(PlainText::of).orElseThrow()
                            + "\nWith --strict, a warning stops the command.");
        }
    }

    /** For a command whose standard output is only its answer. */
    void report(Notes notes, PrintWriter err) {
        refuseAny(notes.warnings());
        notes.warnings().forEach(warning -> err.print(PlainText.wrap("Warning: " + warning.message())));
        notes.sentences().forEach(sentence -> err.print(PlainText.wrap(sentence)));
        err.flush();
    }
}
