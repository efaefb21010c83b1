package dev.ballast.files.study;

import dev.ballast.domain.study.Study;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import java.util.List;

/** The studies under {@code examples}, changed by settings. */
final class ExampleStudies {
    private ExampleStudies() {}

    static Study read(String name, String... settings) {
        return new StudyReader(new StandardSolvers())
                .read(Checkout.file("examples/" + name + "/study.yaml"), List.of(settings))
                .study();
    }
}
