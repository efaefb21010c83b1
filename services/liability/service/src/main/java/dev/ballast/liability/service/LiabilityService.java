package dev.ballast.liability.service;

import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Events;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.runtime.Delivery;
import dev.ballast.runtime.StrayEventException;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;

/** Connects the liability engine to its topics: one pair for batches, and one for prices. */
@Singleton
public class LiabilityService {
    private final UnaryOperator<byte[]> stage, pricing;

    LiabilityService(Delivery delivery) {
        SchemeCompiler compiler = new SchemeCompiler();
        stage = delivery.stage("liability", Events.SCENARIOS, Events.CASH_FLOWS, study -> {
            LiabilityEngine engine = new LiabilityEngine(study, compiler);
            return scenarios -> engine.project(whole(study, scenarios));
        });
        pricing = delivery.pricing("liability", study -> new LiabilityEngine(study, compiler).pricer());
    }

    @Incoming("liability-scenarios")
    @Outgoing("liability-cashflows")
    @Blocking(value = "engines", ordered = false)
    byte[] project(byte[] scenarios) {
        return stage.apply(scenarios);
    }

    @Incoming("liability-price-requests")
    @Outgoing("liability-prices")
    @Blocking(value = "pricers", ordered = false)
    byte[] price(byte[] request) {
        return pricing.apply(request);
    }

    /** A batch that an earlier release drew may lack a series that is now needed. The gateway has it drawn again. */
    static ScenarioBatch whole(Study study, ScenarioBatch scenarios) {
        for (Series needed :
                scenarios.batch().owner(study, study.workflow().variations()).scenarioSeries()) {
            if (!scenarios.paths().series().contains(needed)) {
                throw new StrayEventException("The batch lacks " + needed + ". Upgrade the scenario service.");
            }
        }
        return scenarios;
    }
}
