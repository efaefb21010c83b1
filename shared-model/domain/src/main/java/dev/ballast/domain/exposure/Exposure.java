package dev.ballast.domain.exposure;

import java.util.List;

/**
 * A scheme at each anniversary of its valuation, if the opening market's forward rates come true.
 *
 * @param longevity the share by which the liability rises under the study's longevity stress, or 0 if that is not known
 */
public record Exposure(List<PricedLiability> anniversaries, double longevity) {
    /** Later payments are counted at the last term. */
    public static final int TERMS = 101;

    public Exposure {
        anniversaries = List.copyOf(anniversaries);
    }

    public Ladder opening() {
        return anniversaries.get(0).ladder();
    }
}
