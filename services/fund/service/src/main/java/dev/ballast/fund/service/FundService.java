package dev.ballast.fund.service;

import dev.ballast.events.Events;
import dev.ballast.fund.engine.FundEngine;
import dev.ballast.runtime.Delivery;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;

/** Connects the fund engine to its two topics. */
@Singleton
public class FundService {
    private final UnaryOperator<byte[]> stage;

    FundService(Delivery delivery) {
        stage = delivery.stage("fund", Events.CASH_FLOWS, Events.OUTCOMES, study -> new FundEngine(study)::project);
    }

    @Incoming("fund-cashflows")
    @Outgoing("fund-outcomes")
    @Blocking(value = "engines", ordered = false)
    byte[] project(byte[] cashFlows) {
        return stage.apply(cashFlows);
    }
}
