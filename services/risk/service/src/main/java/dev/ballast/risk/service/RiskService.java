package dev.ballast.risk.service;

import dev.ballast.events.Events;
import dev.ballast.runtime.Delivery;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the partial results to their topics. Answers leave through the outbox. */
@Singleton
public class RiskService {
    private static final String NAME = "risk";

    private final Delivery delivery;
    private final PartialResults partials;

    RiskService(Delivery delivery, PartialResults partials) {
        this.delivery = delivery;
        this.partials = partials;
    }

    @Incoming("risk-outcomes")
    @Blocking
    void merge(byte[] outcomes) {
        delivery.handleBatch(
                NAME, Events.OUTCOMES, outcomes, (event, planned) -> partials.add(event, outcomes, planned));
    }

    @Incoming("risk-abandoned")
    @Blocking
    void discard(byte[] abandoned) {
        delivery.handle(NAME, Events.ABANDONED, abandoned, partials::discard);
    }
}
