package dev.ballast.scenario.service;

import dev.ballast.events.Events;
import dev.ballast.runtime.Delivery;
import dev.ballast.scenario.engine.ScenarioEngine;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;

/** Connects the scenario engine to its two topics. */
@Singleton
public class ScenarioService {
    private final UnaryOperator<byte[]> stage;

    ScenarioService(Delivery delivery) {
        stage = delivery.stage("scenario", Events.WORK, Events.SCENARIOS, study -> new ScenarioEngine(study)::generate);
    }

    @Incoming("scenario-work")
    @Outgoing("scenario-scenarios")
    @Blocking(value = "engines", ordered = false)
    byte[] generate(byte[] work) {
        return stage.apply(work);
    }
}
