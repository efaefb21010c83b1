package dev.ballast.fund.engine.account;

/** Remembers something of an account's past in each scenario of a tile, for the observers that need it. It changes nothing in the account. */
interface AccountTracker {
    /** A strategy has started from year 0, so whatever the last one left is to be forgotten. */
    void opened();

    /** The fund has been through a month or a year of returns. */
    default void invested() {}

    /** The year's return has been shared, and any contribution in arrears is yet to come. */
    default void shared() {}
}
