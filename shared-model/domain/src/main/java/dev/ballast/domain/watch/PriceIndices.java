package dev.ballast.domain.watch;

import dev.ballast.domain.exposure.PastInflation;

/** The two indices of {@link PastInflation}, with what has been published of each. */
public record PriceIndices(TrackedIndex prices, TrackedIndex cpi) {

    public PastInflation past() {
        return new PastInflation(prices.history(), cpi.history());
    }
}
