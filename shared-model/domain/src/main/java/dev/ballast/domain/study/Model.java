package dev.ballast.domain.study;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The scheme and the world that it lives in: everything that the strategies share.
 *
 * @param mortalityRisk null if deaths are as expected
 */
public record Model(
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        Simulation simulation,
        Economy economy,
        @Nullable MortalityRisk mortalityRisk,
        Scheme scheme) {
    /** Whether the liability can be laid out against the economy's nominal and real curves. */
    public boolean hasExposure() {
        return economy instanceof Market && scheme.needs().contains(Series.LONG_YIELD);
    }

    public boolean hasRandomDeaths() {
        return mortalityRisk != null && mortalityRisk.randomDeaths();
    }

    Model with(Simulation other) {
        return new Model(valuationDate, currency, other, economy, mortalityRisk, scheme);
    }

    Model with(Scheme other) {
        return new Model(valuationDate, currency, simulation, economy, mortalityRisk, other);
    }

    /** On the date of a later market. */
    Model from(Market market) {
        return new Model(market.opening().date(), currency, simulation, market, mortalityRisk, scheme);
    }
}
