package dev.ballast.fund.engine.definedbenefit;

/** Remembers something of a fund's past in each scenario of a tile, for the observers that need it. It changes nothing in the fund. */
interface FundTracker {
    /** A strategy has started from year 0, so whatever the last one left is to be forgotten. */
    void opened(FundRules rules);

    /** The agreed rates are about to change. */
    default void reviewing() {}

    /**
     * The sponsor is about to meet an overdraft in one scenario.
     *
     * @param overdraft in money at the end of the year
     * @param rate what that costs on the day, as a rate of the tile's base
     */
    default void toppingUp(int scenario, double overdraft, double rate) {}

    default void yearEnded(FundRules rules) {}
}
