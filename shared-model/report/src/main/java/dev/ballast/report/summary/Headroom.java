package dev.ballast.report.summary;

import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.report.layout.Rounding;

/** The rise in yields that would exhaust some collateral, for people. */
public final class Headroom {

    private Headroom() {}

    /** The search for it stops at a limit, which is then only a lower bound. */
    public static String words(double rise) {
        return rise < MarketRisks.LARGEST_RISE ? Rounding.percent(rise, 2) : "over " + Rounding.percent(rise, 0);
    }
}
