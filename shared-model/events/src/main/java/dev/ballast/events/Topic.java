package dev.ballast.events;

import java.util.Locale;

/** Ballast's Kafka topics. */
public enum Topic {
    WORK,
    SCENARIOS,
    CASHFLOWS,
    OUTCOMES,
    RESULTS,
    ABANDONED,
    /** A watch's questions for the liability service, apart from the batches so that they never wait behind a run. */
    PRICE_REQUESTS,
    PRICES,
    /** Snapshots from outside, as JSON CloudEvents. */
    MARKET_DATA,
    /** Triggers that watches have crossed, likewise. */
    ALERTS,
    /** What the sponsor's systems are told, likewise. */
    FINANCE,

    /** Dead letters: each is the original event, with its topic and the reason in headers. */
    FAILURES;

    public String kafkaName() {
        return "ballast." + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".v1";
    }
}
