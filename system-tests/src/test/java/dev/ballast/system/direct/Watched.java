package dev.ballast.system.direct;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.marketrisk.watch.RollForward;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.nio.file.Path;
import java.util.List;

/** A watch with no platform: a study, its own run, and a pricer for its scheme. */
public record Watched(Study study, Result result, Actuals actuals) {

    public static Watched of(Path file, String... settings) {
        return of(Examples.load(file, settings).study());
    }

    public static Watched of(Study study) {
        return new Watched(study.watched(), DirectRun.run(study.watched(), Progress.UNSEEN), Actuals.NONE);
    }

    public Watched with(Actual... booked) {
        return new Watched(study, result, new Actuals(List.of(booked)));
    }

    public RollForward roll() {
        return new RollForward(study, result, actuals);
    }

    public LiabilityPricer pricer() {
        return new LiabilityEngine(study).pricer();
    }

    public List<RollForward.Step> steps(List<Snapshot> snapshots) {
        return roll().value(roll().opening(pricer()), snapshots, pricer());
    }

    public List<DatedValuation> history(List<Snapshot> snapshots) {
        return steps(snapshots).stream().map(RollForward.Step::valuation).toList();
    }

    /** The last point of a history. */
    public DatedValuation after(Snapshot... snapshots) {
        return history(List.of(snapshots)).get(snapshots.length - 1);
    }

    /** The simulation from the last point of a history. */
    public Result rerunAfter(Snapshot... snapshots) {
        Checkpoint last = steps(List.of(snapshots)).get(snapshots.length - 1).checkpoint();
        return DirectRun.run(roll().rerun(last), Progress.UNSEEN);
    }
}
