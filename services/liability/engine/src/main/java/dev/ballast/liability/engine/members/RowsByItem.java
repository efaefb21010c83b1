package dev.ballast.liability.engine.members;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** An array for each valuation item, indexed by time. */
final class RowsByItem {
    private final Map<ValuationItem, double[]> rows = new EnumMap<>(ValuationItem.class);

    RowsByItem(int length) {
        Stream.of(ValuationItem.values()).forEach(item -> rows.put(item, new double[length]));
    }

    double[] of(ValuationItem item) {
        return requireNonNull(rows.get(item));
    }
}
