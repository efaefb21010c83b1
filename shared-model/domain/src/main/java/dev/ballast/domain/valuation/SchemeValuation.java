package dev.ballast.domain.valuation;

import dev.ballast.domain.exposure.Exposure;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme owes on the valuation date.
 *
 * @param liability on the basis that is followed along scenarios
 * @param payroll in the first year, or null if it does not last
 * @param bases for a scheme of members, the funding basis first
 * @param cashFlows for a scheme of cash flows, by year from the first
 * @param joiner null for any other scheme
 * @param exposure null outside the market economy
 */
public record SchemeValuation(
        double liability,
        @Nullable Double payroll,
        List<BasisValuation> bases,
        List<Double> cashFlows,
        @Nullable JoinerValuation joiner,
        @Nullable Exposure exposure) {
    public SchemeValuation {
        bases = List.copyOf(bases);
        cashFlows = List.copyOf(cashFlows);
    }

    /** Those that are no part of another, and that no checked series holds. */
    DoubleStream amounts() {
        return DoubleStream.concat(
                bases.stream().flatMapToDouble(BasisValuation::amounts),
                Stream.ofNullable(exposure)
                        .flatMapToDouble(laidOut -> DoubleStream.concat(
                                DoubleStream.of(laidOut.longevity()),
                                laidOut.anniversaries().stream()
                                        .mapToDouble(then -> then.ladder().total()))));
    }
}
