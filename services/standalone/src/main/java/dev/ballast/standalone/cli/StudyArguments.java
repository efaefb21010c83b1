package dev.ballast.standalone.cli;

import dev.ballast.files.members.Member;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.solvers.StandardSolvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command is about. */
final class StudyArguments {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study file, in YAML or JSON.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Overrides a value, as in simulation.seed=2. May be repeated.")
    private List<String> settings = new ArrayList<>();

    LoadedStudy load() {
        return new StudyReader(new StandardSolvers()).read(file, settings);
    }

    LoadedStudy load(Consumer<Member> watcher) {
        return new StudyReader(new StandardSolvers()).read(file, settings, watcher);
    }
}
