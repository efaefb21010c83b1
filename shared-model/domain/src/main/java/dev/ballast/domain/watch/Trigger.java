package dev.ballast.domain.watch;

import dev.ballast.domain.Decimals;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** The one with a {@link #name()}, as an alert gives it. Empty for a kind that only a later release knows. */
    public static Optional<Trigger> named(String name) {
        return Stream.of(Kind.values())
                .filter(kind -> name.startsWith(kind.key() + " "))
                .findFirst()
                .map(kind -> new Trigger(
                        kind, Double.parseDouble(name.substring(kind.key().length()))));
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
