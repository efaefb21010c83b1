package dev.ballast.gateway.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.gateway.runs.GatewayReplica;
import dev.ballast.gateway.runs.Runs;
import java.util.Arrays;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RunPagesIT {
    @Test
    void aResultsCountOfScenariosIsReadWithoutItsFigures() {
        GatewayReplica gateway = new GatewayReplica();
        UUID run = gateway.submit(GatewayReplica.onePayment("simulation.scenarios=70"));
        gateway.finishRuns();
        byte[] result = gateway.get(Runs.class).result(run).orElseThrow();

        assertThat(RunPages.scenariosIn(Arrays.copyOf(result, result.length / 2)))
                .isEqualTo(70);
    }
}
