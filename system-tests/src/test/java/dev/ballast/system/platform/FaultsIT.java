package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * One fault of every kind, or with {@code -Dballast.faults=N} that many if it is more. {@code -Dballast.seed} orders them and
 * picks their victims.
 */
@OnCluster
class FaultsIT {

    private static final int BATCHES = Cluster.FULL ? 150 : 24;

    private final Cluster cluster = Cluster.get();

    @Test
    @Timeout(value = 90, unit = TimeUnit.MINUTES)
    void everythingThatWasAcceptedHappensOnce(@TempDir Path folder) throws Exception {
        int count = Math.max(Fault.values().length, Integer.getInteger("ballast.faults", 0)), inFlight = 0;
        Random random = new Random(Long.getLong("ballast.seed", 1));
        Map<Fault, Integer> injected = new EnumMap<>(Fault.class);
        try (WebhookReceiver receiver = new WebhookReceiver(cluster.receiverPort, call -> 204)) {
            Workload users = new Workload(cluster, folder);
            for (Map.Entry<Fault, Service> fault : schedule(count, random)) {
                inFlight += users.isRunning(users.startRun(BATCHES)) ? 1 : 0;
                CompletableFuture<Void> meanwhile =
                        CompletableFuture.runAsync(users::publishAndPost, task -> new Thread(task).start());
                fault.getKey().inject(cluster, fault.getValue());
                meanwhile.join();
                injected.merge(fault.getKey(), 1, Integer::sum);
            }
            System.out.printf(
                    "Fault suite: %s, %d of them with their run in flight. %s.%n",
                    injected, inFlight, users.verify(receiver));
        }
        assertThat(injected).containsOnlyKeys(Fault.values());
        assertThat(inFlight).isGreaterThan(count / 2);
    }

    /** Rounds of every kind. Each kind goes through all five services before it repeats one. */
    private static List<Map.Entry<Fault, Service>> schedule(int count, Random random) {
        List<Service> victims = Arrays.asList(Service.values());
        Collections.shuffle(victims, random);
        List<Map.Entry<Fault, Service>> faults = new ArrayList<>();
        for (int round = 0; faults.size() < count; round++) {
            List<Fault> kinds = Arrays.asList(Fault.values());
            Collections.shuffle(kinds, random);
            for (Fault kind : kinds) {
                faults.add(Map.entry(
                        kind, victims.get((round + List.of(Fault.values()).indexOf(kind)) % victims.size())));
            }
        }
        return faults.subList(0, count);
    }
}
