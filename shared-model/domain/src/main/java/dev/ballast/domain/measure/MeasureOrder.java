package dev.ballast.domain.measure;

import dev.ballast.domain.fundmodel.AccountModel;
import dev.ballast.domain.fundmodel.DefinedBenefitModel;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The order in which measures are listed and summed: that of the fund models' own lists. */
public final class MeasureOrder {
    public static final List<Measure> ALL = Stream.concat(
                    DefinedBenefitModel.MEASURES.stream(), AccountModel.MEASURES.stream())
            .distinct()
            .toList();

    private MeasureOrder() {}

    /** Each once. */
    public static List<Measure> sorted(Collection<Measure> measures) {
        return ALL.stream().filter(measures::contains).toList();
    }

    public static <T> Map<Measure, T> sorted(Map<Measure, T> values) {
        Map<Measure, T> sorted = new TreeMap<>(Comparator.comparingInt(ALL::indexOf));
        sorted.putAll(values);
        return Collections.unmodifiableMap(sorted);
    }
}
