package dev.ballast.domain.exposure;

import java.util.List;

/**
 * A scheme at each anniversary of its valuation, if the opening market's forward rates come true.
 *
 * @param longevity the share by which the liability rises under the study's longevity stress, or 0 if that is not known
 */
public record Exposure(List<Anniversary> anniversaries, double longevity) {
    /** Later payments are counted at the last term. */
    public static final int TERMS = 101;

    /** The flows are those of the year that follows, net of what members pay. */
    public record Anniversary(Ladder ladder, double outgo, double normalCost, double payroll) {}

    public Exposure {
        anniversaries = List.copyOf(anniversaries);
    }

    public Ladder opening() {
        return anniversaries.get(0).ladder();
    }
}
