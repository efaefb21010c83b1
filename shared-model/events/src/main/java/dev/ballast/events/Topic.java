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
    /** Dead letters: each is the original event, with its topic and the reason in headers. */
    FAILURES;

    public String kafkaName() {
        return "ballast." + name().toLowerCase(Locale.ROOT) + ".v1";
    }
}
