package dev.ballast.benchmarks;

import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.solvers.StandardSolvers;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The joint-strategy example, which every benchmark runs. Paths are from the root of the checkout. */
final class CaseStudy {
    private CaseStudy() {}

    static LoadedStudy of(int scenarios, String... settings) {
        return new StudyReader(new StandardSolvers())
                .read(
                        Path.of("examples/joint-strategy/study.yaml"),
                        Stream.concat(Stream.of("simulation.scenarios=" + scenarios), Stream.of(settings))
                                .toList());
    }
}
