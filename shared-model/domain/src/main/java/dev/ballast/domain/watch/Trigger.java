package dev.ballast.domain.watch;

import dev.ballast.domain.Decimals;
import java.util.Locale;
import java.util.Optional;

/** A line that someone wants to hear about a scheme crossing. */
public record Trigger(Kind kind, double limit) {
    public enum Kind {
        FUNDING_LEVEL_BELOW,
        FUNDING_LEVEL_ABOVE,
        VALUE_AT_RISK_ABOVE,
        COLLATERAL_HEADROOM_BELOW,
        POOL_HEADROOM_BELOW;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String name() {
        return kind.key() + " " + Decimals.plain(limit);
    }

    /** The figure that has crossed the line, if it has. */
    public Optional<Double> breachedBy(DatedValuation valuation) {
        return switch (kind) {
            case FUNDING_LEVEL_BELOW -> Optional.of(valuation.fundingLevel()).filter(level -> level < limit);
            case FUNDING_LEVEL_ABOVE -> Optional.of(valuation.fundingLevel()).filter(level -> level > limit);
            case VALUE_AT_RISK_ABOVE -> Optional.of(valuation.valueAtRisk()).filter(risk -> risk > limit);
            case COLLATERAL_HEADROOM_BELOW ->
                Optional.ofNullable(valuation.collateralHeadroom()).filter(rise -> rise < limit);
            case POOL_HEADROOM_BELOW ->
                valuation.pool().map(PortfolioFigures.Pool::headroom).filter(rise -> rise < limit);
        };
    }
}
