package dev.ballast.domain.result;

import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two measures of a study's leading strategy while its run goes on. They are summed as batches arrive, so they are for watching
 * and no part of the result.
 *
 * @param steps the sums at growing counts of scenarios, the last being the latest
 */
public record EarlyEstimates(List<List<Moments>> steps) {

    public static final EarlyEstimates NONE = new EarlyEstimates(List.of());

    /** A step is kept only if it is this much beyond the one before, so a long run keeps a few dozen. */
    private static final double GROWTH = 1.2;

    /** Empty if the batch is of other strategies, or of a variation. */
    public static List<Moments> in(Study study, OutcomeBatch batch) {
        List<Readings.At<Measure>> readings = Readings.of(study).measures();
        String lead = study.watchedStrategy().name();
        return batch.outcomes().strategies().stream()
                .filter(outcome ->
                        study.strategies().get(outcome.strategy()).name().equals(lead))
                .flatMap(outcome -> study.fundModel().earlyMeasures().stream()
                        .map(measure -> outcome.measures()
                                .get(readings.indexOf(new Readings.At<>(
                                        study.reporting().report().lastYear(), measure)))))
                .toList();
    }

    public EarlyEstimates plus(List<Moments> batch) {
        int size = steps.size();
        if (batch.isEmpty() || (size == 0 && batch.get(0).count() < 2)) {
            return this;
        }
        boolean replaced = size > 1
                && (double) steps.get(size - 1).get(0).count()
                        < GROWTH * (double) steps.get(size - 2).get(0).count();
        List<List<Moments>> kept = new ArrayList<>(steps.subList(0, replaced ? size - 1 : size));
        kept.add(
                size == 0
                        ? batch
                        : IntStream.range(0, batch.size())
                                .mapToObj(i -> steps.get(size - 1).get(i).plus(batch.get(i)))
                                .toList());
        return new EarlyEstimates(kept);
    }
}
