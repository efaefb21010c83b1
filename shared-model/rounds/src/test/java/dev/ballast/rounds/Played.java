package dev.ballast.rounds;

import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.files.study.StudyReader;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import java.util.ArrayList;
import java.util.List;

/** A study taken through all of its rounds. */
record Played(Study study, List<Study> rounds, List<Result> results, Result result) {
    /** The joint strategy example, whose variables are {@code equity} and {@code normal_rate}, with some settings. */
    static Played of(MadeUpResults engines, String... settings) {
        Study study = new StudyReader(new StandardSolvers())
                .read(Checkout.file("examples/joint-strategy/study.yaml"), List.of(settings))
                .study();
        List<Study> rounds = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        Rounds.Next next = Rounds.next(study, results);
        while (next instanceof Rounds.Another another) {
            rounds.add(another.study());
            results.add(engines.of(another.study()));
            next = Rounds.next(study, results);
        }
        return new Played(study, rounds, results, ((Rounds.Done) next).result());
    }

    List<Integer> scenarios() {
        return rounds.stream()
                .map(round -> round.model().simulation().scenarios())
                .toList();
    }
}
