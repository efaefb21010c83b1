package dev.ballast.liability.engine;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.liability.engine.rates.CurveMoves;
import dev.ballast.liability.engine.rates.ExpectedPay;
import dev.ballast.liability.engine.rates.MovedRates;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.Map;
import java.util.Optional;

/** A scheme whose liability is valued afresh on whatever curves a year or a day has. */
public interface RepricedScheme extends CompiledScheme {

    /** The scheme in some scenarios. Years are asked for in order, and any may be skipped. */
    interface Walk {

        /**
         * Each series that the scheme provides, in a year since its valuation date. The last year has only its liability.
         *
         * @param sensitivities takes those of the liability, if they are wanted
         */
        Map<Series, double[]> value(int year, MovedRates rates, Optional<Sensitivities> sensitivities);

        /** Every year up to the last. */
        default Paths through(int years, Paths economy, CurveMoves curves) {
            return Paths.byYear(years, year -> value(year, curves.in(economy, year), Optional.empty()));
        }
    }

    Walk along(RealisedIndices indices);

    Scheme definition();

    /** Takes the market that the scheme was valued in. */
    ExpectedPay pay(MarketState base);

    @Override
    default Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        return along(RealisedIndices.of(economy, definition(), years, scenarios))
                .through(years, economy, curves);
    }
}
