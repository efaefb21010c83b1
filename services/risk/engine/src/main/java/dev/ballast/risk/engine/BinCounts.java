package dev.ballast.risk.engine;

import com.datadoghq.sketch.ddsketch.store.Store;
import com.datadoghq.sketch.ddsketch.store.UnboundedSizeDenseStore;
import dev.ballast.domain.measure.Histogram;
import java.util.List;
import java.util.stream.IntStream;

/** Histograms added together. Counts are whole numbers, so the order of adding makes no difference. */
final class BinCounts {
    // Apart, because a dense store that spanned zero would hold every tiny magnitude on both sides of it.
    private final Store negative = new UnboundedSizeDenseStore();
    private final Store zero = new UnboundedSizeDenseStore();
    private final Store positive = new UnboundedSizeDenseStore();

    private double min = Double.MAX_VALUE;
    private double max = -Double.MAX_VALUE;

    void add(Histogram histogram) {
        int[] bins = histogram.bins();
        int[] counts = histogram.counts();
        for (int i = 0; i < bins.length; i++) {
            Store store = bins[i] < 0 ? negative : bins[i] > 0 ? positive : zero;
            store.add(bins[i], (double) counts[i]);
        }
        min = Math.min(min, histogram.min());
        max = Math.max(max, histogram.max());
    }

    /** The total, with each bin once and in ascending order. */
    Histogram sorted() {
        IntStream.Builder bins = IntStream.builder();
        IntStream.Builder counts = IntStream.builder();
        for (Store store : List.of(negative, zero, positive)) {
            store.forEach((bin, count) -> {
                bins.add(bin);
                counts.add((int) count);
            });
        }
        return new Histogram(bins.build().toArray(), counts.build().toArray(), min, max);
    }
}
