package dev.ballast.rounds;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Says what a study needs next, from the results of its rounds so far and nothing else. So it can be asked again after a crash,
 * by any replica, and gives the same answer with or without Kafka. Each round is an ordinary study.
 */
public final class Rounds {

    /** Scenarios in the first round: enough for its standard errors to be trusted. */
    private static final int PILOT = 2048;

    /** Later rounds draw this many times what seems to be needed, so that they are usually the last. */
    private static final double OVERSHOOT = 1.2;

    private static final int USUAL_TRIES = 3;

    public sealed interface Next {}

    public record Another(Study study) implements Next {}

    public record Done(Result result) implements Next {}

    private Rounds() {}

    public static boolean areNeededBy(Study study) {
        return study.workflow().search() != null || study.model().simulation().precision() != null;
    }

    /** For showing progress. There may be fewer, or for a precision more. */
    public static int expected(Study study) {
        return (study.workflow().search() == null
                        ? 0
                        : study.workflow().search().rounds())
                + (study.model().simulation().precision() == null ? 1 : USUAL_TRIES);
    }

    public static Next next(Study study, List<Result> results) {
        return study.workflow().search() == null
                ? toPrecision(study, results)
                : new Searcher(study, study.workflow().search(), results).next();
    }

    /**
     * A standard error falls as {@code 1 / sqrt(n)}. So if the worst is {@code k} times its limit after {@code n} scenarios,
     * {@code k^2 n} are needed. A study that asks for no precision takes one round.
     */
    static Next toPrecision(Study study, List<Result> results) {
        Map<Measure, Double> wanted = study.model().simulation().precision();
        int most = study.model().simulation().scenarios();
        if (results.isEmpty()) {
            return new Another(study.drawing(wanted == null ? most : Math.min(most, PILOT)));
        }
        Result last = results.get(results.size() - 1);
        if (wanted == null) {
            return new Done(last);
        }
        int drawn = last.simulation().scenarios();
        double worst = Stream.concat(Stream.of(last), last.variations().stream())
                .flatMap(result -> result.figures().stream())
                .flatMapToDouble(figure -> wanted.entrySet().stream()
                        .filter(limit -> limit.getKey().equals(figure.statistic()))
                        .mapToDouble(limit -> figure.error() / limit.getValue()))
                .max()
                .orElse(0);
        if (worst <= 1 || drawn >= most) {
            return new Done(last.with(new Result.Precision(wanted, worst <= 1)));
        }
        return new Another(study.drawing((int) Math.min(most, Math.ceil(OVERSHOOT * worst * worst * drawn))));
    }
}
