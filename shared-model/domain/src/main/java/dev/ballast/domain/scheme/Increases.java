package dev.ballast.domain.scheme;

import dev.ballast.domain.Require;
import dev.ballast.domain.path.Series;
import java.util.Optional;

/** Yearly increases to a benefit, following an index between a floor and a cap. Rates are decimals. */
public record Increases(Index index, double floor, double cap) {
    public static final double NO_FLOOR = Double.NEGATIVE_INFINITY;
    public static final double NO_CAP = Double.POSITIVE_INFINITY;
    public static final Increases NONE = following(Index.NONE), WAGES = following(Index.WAGES);

    public enum Index {
        PRICES,
        /** The same as prices. */
        RPI,
        /** Prices, less whatever gap a scheme's funding basis assumes. */
        CPI,
        WAGES,
        /** An index that stands still, so that a floor gives fixed increases. */
        NONE;

        public Optional<Series> series() {
            return switch (this) {
                case PRICES, RPI, CPI -> Optional.of(Series.PRICES);
                case WAGES -> Optional.of(Series.WAGES);
                case NONE -> Optional.empty();
            };
        }
    }

    public Increases {
        Require.that(
                floor <= cap, "The floor %s is above the cap %s.", "Lower the floor or raise the cap.", floor, cap);
    }

    public static Increases following(Index index) {
        return new Increases(index, NO_FLOOR, NO_CAP);
    }

    /** Whether it gives the same increase whatever any index does. */
    public boolean neverVaries() {
        return index == Index.NONE || floor == cap;
    }

    /** Whether it follows an index only as far as a floor or a cap. */
    public boolean hasOptions() {
        return !neverVaries() && (floor != NO_FLOOR || cap != NO_CAP);
    }

    /** The factor by which the benefit grows in a year when the index grows by the given factor. */
    public double growth(double indexGrowth) {
        return Math.max(1 + floor, Math.min(1 + cap, indexGrowth));
    }
}
