package dev.ballast.liability.service;

import dev.ballast.events.Events;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.runtime.Delivery;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;

/** Connects the liability engine to its two topics. */
@Singleton
public class LiabilityService {
    private final UnaryOperator<byte[]> stage;

    LiabilityService(Delivery delivery) {
        SchemeCompiler compiler = new SchemeCompiler();
        stage = delivery.stage(
                "liability",
                Events.SCENARIOS,
                Events.CASH_FLOWS,
                study -> new LiabilityEngine(study, compiler)::project);
    }

    @Incoming("liability-scenarios")
    @Outgoing("liability-cashflows")
    @Blocking(value = "engines", ordered = false)
    byte[] project(byte[] scenarios) {
        return stage.apply(scenarios);
    }
}
