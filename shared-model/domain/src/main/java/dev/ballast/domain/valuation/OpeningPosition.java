package dev.ballast.domain.valuation;

import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.exposure.Exposure;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run finds with no scenarios. Each engine adds its own part to the first batch.
 *
 * @param scheme null for a savings account that promises no pension
 * @param accounts null unless the study has the sponsor's
 */
public record OpeningPosition(
        List<ModelCheck> checks,
        @Nullable SchemeValuation scheme,
        @Nullable Measurements accounts,
        OpeningFund fund) {
    public static final OpeningPosition NONE = new OpeningPosition(List.of(), null, null, OpeningFund.NONE);

    public OpeningPosition {
        checks = List.copyOf(checks);
    }

    public OpeningPosition with(OpeningFund found) {
        return new OpeningPosition(checks, scheme, accounts, found);
    }

    /** The checks' errors and the scheme's valuation, for making sure that all are finite. */
    public DoubleStream amounts() {
        return DoubleStream.concat(
                checks.stream().mapToDouble(ModelCheck::error),
                Stream.ofNullable(scheme).flatMapToDouble(SchemeValuation::amounts));
    }

    /** Empty unless the liability is laid out against the market's curves. */
    public Optional<Exposure> exposure() {
        return Optional.ofNullable(scheme).map(SchemeValuation::exposure);
    }
}
