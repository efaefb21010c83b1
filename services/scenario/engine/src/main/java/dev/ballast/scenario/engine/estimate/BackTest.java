package dev.ballast.scenario.engine.estimate;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.scenario.engine.YearAhead;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Sets each year of a record against the range that the market economy would have given it a year earlier. A calibration is made afresh
 * for each year, from the years before it alone.
 *
 * <p>A record has no curves, so they are taken to be flat: a yield is expected to stay where it was, and inflation to be last year's.
 */
public final class BackTest {
    /** Moves do not depend on where the market opens. */
    private static final MarketState ANY_MARKET =
            new MarketState("XXX", LocalDate.EPOCH, YieldCurve.flat(0), YieldCurve.flat(0), 0, Map.of());

    public enum Candidate {
        DEFAULTS(false, false),
        HEAVY_DEFAULTS(false, true),
        CALIBRATION(true, false),
        HEAVY_CALIBRATION(true, true);
        private final boolean calibrated, heavy;

        Candidate(boolean calibrated, boolean heavy) {
            this.calibrated = calibrated;
            this.heavy = heavy;
        }

        public boolean isCalibrated() {
            return calibrated;
        }

        public boolean isHeavy() {
            return heavy;
        }
    }

    /** A year, with the chance that each candidate gave to a lower outcome than the year's. */
    public record Trial(int year, Map<Candidate, Double> chanceBelow) {
        /** Of the range that leaves as much chance above it as below. */
        public boolean fellOutside(Candidate candidate, double range) {
            return Math.abs(requireNonNull(chanceBelow.get(candidate)) - 0.5) > range / 2;
        }
    }

    private final MarketRecord record;
    private final double yieldTerm;

    public BackTest(MarketRecord record, double yieldTerm) {
        this.record = record;
        this.yieldTerm = yieldTerm;
    }

    /** One for each year that has enough years before it to estimate the shock from. */
    public List<Trial> trials(String shock) {
        List<Trial> trials = new ArrayList<>();
        // A move's range depends on no other growth asset.
        MarketRecord own = record.keeping(
                name -> name.equals(shock) || !record.growthAssets().contains(name));
        moves(shock).byYear().forEach((year, move) -> {
            MarketParameters estimated = MarketEstimates.from(own.between(0, year - 1), yieldTerm);
            if (estimated.find(shock, MarketParameters.Kind.VOLATILITY).isPresent()) {
                Map<Candidate, Double> chances = new EnumMap<>(Candidate.class);
                for (Candidate candidate : Candidate.values()) {
                    chances.put(candidate, yearAhead(candidate, estimated).chanceBelow(shock, move));
                }
                trials.add(new Trial(year, chances));
            }
        });
        return trials;
    }

    private YearAhead yearAhead(Candidate candidate, MarketParameters estimated) {
        MarketParameters parameters = candidate.calibrated
                ? estimated
                : new MarketParameters(Map.of(), estimated.growthAssets(), MarketParameters.NONE.correlations());
        return new YearAhead(
                parameters
                        .fittedTo(ANY_MARKET, Map.of(), 1, null)
                        .with(candidate.heavy ? HeavyTails.ASSUMED : HeavyTails.NONE),
                yieldTerm);
    }

    private YearlySeries moves(String shock) {
        YearlySeries series = record.series(shock);
        return switch (shock) {
            case Snapshot.NOMINAL, Snapshot.REAL -> series.map(Math::log1p).residuals(1);
            case Snapshot.CREDIT, Snapshot.INFLATION -> series.residuals(1);
            default -> series;
        };
    }
}
