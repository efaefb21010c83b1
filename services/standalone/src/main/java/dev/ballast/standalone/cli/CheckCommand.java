package dev.ballast.standalone.cli;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Study;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast check}. */
@Command(name = "check", description = "Checks a study and its files, and lists every problem.")
final class CheckCommand extends Subcommand {
    @Mixin
    private final StudyArguments arguments = new StudyArguments();

    @Mixin
    private final Strictness strictness = new Strictness();

    @Override
    void execute() {
        Study study = arguments.load().study();
        strictness.refuseAny(study.warnings());
        out().println(study.name());
        out().println(Summary.size(
                study.model().simulation(), study.strategies().size()));
        Summary.warnings(study.warnings()).ifPresent(warnings -> out().print("\n" + PlainText.of(warnings)));
        Summary.dataReport(study.provenance().dataReport())
                .ifPresent(report -> out().println("\n" + PlainText.of(report)));
        out().println((study.warnings().isEmpty()
                        ? "No problems in "
                        : "Nothing stops a run, but see the warnings. Checked ")
                + study.provenance().files().stream()
                        .map(Provenance.InputFile::name)
                        .collect(joining(", ")) + ".");
    }
}
