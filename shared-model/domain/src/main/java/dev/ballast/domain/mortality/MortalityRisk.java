package dev.ballast.domain.mortality;

import dev.ballast.domain.path.Series;
import java.util.Set;

/**
 * How deaths may differ from those expected: Ngwira (2004) section 3.4. A year's chance of dying is
 * {@code q exp(walk + noise) (1 + multiplier) + addition}, where each term is normal with the deviation given here.
 *
 * @param walk of each year's step in Lee's lasting trend, which valuations adopt
 * @param noise of his passing shock
 * @param multiplier of Czernicki's first shock
 * @param addition of his second
 * @param randomDeaths whether each member then lives or dies by chance
 */
public record MortalityRisk(double walk, double noise, double multiplier, double addition, boolean randomDeaths) {
    public static final Series MULTIPLIER = new Series("mortality_multiplier", Series.Kind.FLOW);
    public static final Series ADDITION = new Series("mortality_addition", Series.Kind.FLOW);

    /** The walk itself, as a logarithm. */
    public static final Series TREND = new Series("mortality_trend", Series.Kind.LEVEL);

    public static final Set<Series> SERIES = Set.of(MULTIPLIER, ADDITION, TREND);
}
