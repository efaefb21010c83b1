package dev.ballast.domain.exposure;

/**
 * What inflation has been since a scheme's valuation date.
 *
 * @param prices the index that the currency's index-linked bonds follow: RPI for sterling
 * @param cpi as published, or else prices less the gap that the scheme assumes
 */
public record PastInflation(IndexHistory prices, IndexHistory cpi) {

    public static final PastInflation NONE = new PastInflation(IndexHistory.OPENING, IndexHistory.OPENING);
}
