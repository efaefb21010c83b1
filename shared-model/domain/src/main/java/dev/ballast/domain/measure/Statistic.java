package dev.ballast.domain.measure;

import dev.ballast.domain.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Something that a result says of a strategy in a year. */
public sealed interface Statistic
        permits Measure, Statistic.Percentile, Statistic.StakeShape, Statistic.Derived, Statistic.Unknown {
    /** Its name on export. */
    String key();

    /** Every statistic that a result with some percentiles can have. */
    static List<Statistic> all(List<Double> percentiles) {
        return Stream.<Stream<? extends Statistic>>of(
                        Stream.of(Measure.values()),
                        Stream.of(Derived.values()),
                        Stream.of(Quantity.values())
                                .flatMap(quantity -> percentiles.stream().map(quantity::percentile)),
                        Stream.of(Stake.values())
                                .flatMap(stake -> Stream.of(StakeShape.Moment.values())
                                        .map(moment -> new StakeShape(stake, moment))))
                .<Statistic>flatMap(some -> some)
                .toList();
    }

    /** The level is between 0 and 100. */
    record Percentile(Quantity quantity, double level) implements Statistic {
        @Override
        public String key() {
            return quantity.key() + "_p" + Decimals.plain(level);
        }
    }

    /** How one stake in a savings account is spread about its mean. */
    record StakeShape(Stake stake, Moment moment) implements Statistic {
        public enum Moment {
            DEVIATION,
            SKEWNESS,
            KURTOSIS
        }

        @Override
        public String key() {
            return (moment.name() + "_" + stake.name()).toLowerCase(Locale.ROOT);
        }
    }

    /** Amounts of money that follow from a strategy's rules or distributions, and that no strategy is chosen by. */
    enum Derived implements Statistic {
        DEFICIT_VALUE_AT_RISK,
        DEFICIT_CONDITIONAL_TAIL_EXPECTATION,
        /** The sponsor's guarantee and its claim on surplus, as exchange options. */
        PUT_BY_FORMULA,
        CALL_BY_FORMULA,
        /** What a savings account is guaranteed to have reached. */
        FLOOR;

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From a later release. It is kept only to be exported again. */
    record Unknown(String key) implements Statistic {}
}
