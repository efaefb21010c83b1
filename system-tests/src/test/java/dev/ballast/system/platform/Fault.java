package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.events.Events;
import dev.ballast.events.RunEvent;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** The ways in which the fault suite hurts a cluster. Each leaves it with the replicas that it had. */
enum Fault {
    KILL {
        @Override
        void inject(Cluster cluster, Service service) {
            cluster.replace(service, cluster.replicas(service).get(0));
        }
    },

    /** Until its group has given up on it. */
    PAUSE {
        @Override
        void inject(Cluster cluster, Service service) {
            int replicas = cluster.replicas(service).size();
            try (Admin admin = cluster.infrastructure.admin()) {
                Callable<Integer> members = () -> admin.describeConsumerGroups(List.of(service.fullName()))
                        .all()
                        .get()
                        .get(service.fullName())
                        .members()
                        .size();
                await().atMost(Launched.PATIENCE).until(members, count -> count == replicas);
                frozen(
                        cluster.replicas(service).subList(0, 1),
                        () -> await().atMost(Launched.PATIENCE).until(members, count -> count < replicas));
            }
        }
    },

    ADD_AND_REMOVE {
        @Override
        void inject(Cluster cluster, Service service) {
            cluster.add(service);
            cluster.replicas(service).remove(0).process().close();
        }
    },

    RESTART_BROKER {
        @Override
        void inject(Cluster cluster, Service service) throws Exception {
            cluster.infrastructure.withoutKafka(() -> awaitUnready(cluster, service));
        }
    },

    RESTART_DATABASE {
        @Override
        void inject(Cluster cluster, Service service) throws Exception {
            cluster.infrastructure.withoutDatabase(() -> awaitUnready(cluster, service));
        }
    },

    /** With the topic's readers held still, so that some of the records are unread. */
    DELETE_RECORDS {
        @Override
        void inject(Cluster cluster, Service service) throws Exception {
            String topic = cluster.inputOf(service);
            try (Admin admin = cluster.infrastructure.admin()) {
                List<TopicPartition> partitions =
                        admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions().stream()
                                .map(part -> new TopicPartition(topic, part.partition()))
                                .toList();
                frozen(
                        cluster.replicas(service),
                        () -> assertThat(admin.deleteRecords(partitions.stream()
                                                .collect(toMap(part -> part, part -> RecordsToDelete.beforeOffset(-1))))
                                        .all())
                                .succeedsWithin(Launched.PATIENCE));
            }
        }
    },

    /** Nonsense, nothing at all, and a sound event of a study that nobody has. */
    POISON {
        @Override
        void inject(Cluster cluster, Service service) {
            Batch batch = new Batch(0, 0, 1, 0, 1);
            byte[] stray =
                    Events.WORK.encode(new RunEvent<>(UUID.randomUUID(), ContentHash.of(new byte[1]), batch, batch));
            try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                    Map.of("bootstrap.servers", cluster.infrastructure.kafka()),
                    new ByteArraySerializer(),
                    new ByteArraySerializer())) {
                Stream.of("poison".getBytes(UTF_8), null, stray)
                        .forEach(event -> assertThat(
                                        producer.send(new ProducerRecord<>(cluster.inputOf(service), event)))
                                .succeedsWithin(Launched.PATIENCE));
            }
        }
    };

    abstract void inject(Cluster cluster, Service service) throws Exception;

    /** It must say that it is not ready, and must not ask to be restarted. */
    private static void awaitUnready(Cluster cluster, Service service) {
        Api api = cluster.replicas(service).get(0).api();
        await().atMost(Launched.PATIENCE).until(() -> api.get("/q/health/ready").status() == 503);
        assertThat(api.get("/q/health/live").status()).isEqualTo(200);
    }

    private static void frozen(List<Cluster.Replica> replicas, Runnable meanwhile) {
        replicas.forEach(replica -> replica.process().signal("STOP"));
        try {
            meanwhile.run();
        } finally {
            replicas.forEach(replica -> replica.process().signal("CONT"));
        }
    }
}
