package dev.ballast.gateway.runs;

import dev.ballast.events.Events;
import dev.ballast.runtime.Delivery;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the results topic to the dispatcher. */
@Singleton
public class RunUpdates {
    private final Delivery delivery;
    private final Dispatcher dispatcher;

    RunUpdates(Delivery delivery, Dispatcher dispatcher) {
        this.delivery = delivery;
        this.dispatcher = dispatcher;
    }

    @Incoming("gateway-results")
    @Blocking
    void receive(byte[] update) {
        delivery.handle("gateway", Events.RESULTS, update, dispatcher::apply);
    }
}
