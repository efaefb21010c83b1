package dev.ballast.files.study;

import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Solvers;
import dev.ballast.files.FileSource;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a section of a study is read against. Each part is empty if it was left out or has problems of its own.
 *
 * @param givenSolvers empty when the format is only being described
 *
 */
record StudyContext(
        StudyFiles files,
        Optional<Solvers> givenSolvers,
        Optional<LocalDate> valuationDate,
        Optional<String> currency,
        Optional<Simulation> simulation) {
    /** For describing the format, when there is no study. */
    static StudyContext empty() {
        return new StudyContext(
                new StudyFiles(FileSource.uploaded(Map.of()), 0),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Takes each sentence of the data report. */
    Consumer<String> report() {
        return files.notes()::state;
    }

    /** For use once a value is being read, and not while its shape is declared. */
    Solvers solvers() {
        return givenSolvers.orElseThrow();
    }
}
