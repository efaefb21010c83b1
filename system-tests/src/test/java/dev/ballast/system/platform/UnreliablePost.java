package dev.ballast.system.platform;

import dev.ballast.events.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Stands between every service and the next, and mishandles their events as a test tells it to. */
final class UnreliablePost implements AutoCloseable {
    private static final List<Topic> CARRIED =
            List.of(Topic.WORK, Topic.SCENARIOS, Topic.CASHFLOWS, Topic.OUTCOMES, Topic.RESULTS);
    static final String PREFIX = "delivered.";
    private static final int PARTITIONS = 2;

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final KafkaProducer<byte[], byte[]> producer;
    private final List<ConsumerRecord<byte[], byte[]>> deadLetters = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> rounds;
    private volatile UnaryOperator<List<ConsumerRecord<byte[], byte[]>>> handling = UnaryOperator.identity();
    private volatile boolean open = true;

    /** Makes only the topics that it delivers to. */
    UnreliablePost(String kafka) throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka))) {
            admin.createTopics(CARRIED.stream()
                            .map(topic -> new NewTopic(deliveredTo(topic.kafkaName()), PARTITIONS, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka, "linger.ms", "0"),
                new ByteArraySerializer(),
                new ByteArraySerializer());
        consumer = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        kafka,
                        "auto.offset.reset",
                        "earliest",
                        "allow.auto.create.topics",
                        "false"),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(Stream.concat(CARRIED.stream(), Stream.of(Topic.FAILURES))
                .flatMap(topic -> consumer.partitionsFor(topic.kafkaName()).stream()
                        .map(part -> new TopicPartition(part.topic(), part.partition())))
                .toList());
        rounds = CompletableFuture.runAsync(this::carry, task -> new Thread(task, "unreliable-post").start());
    }

    /** Each round's events go in, and those to deliver come out. */
    void handle(UnaryOperator<List<ConsumerRecord<byte[], byte[]>>> chosen) {
        handling = chosen;
    }

    void send(Topic topic, byte[] event) {
        deliver(new ProducerRecord<>(topic.kafkaName(), event));
    }

    List<ConsumerRecord<byte[], byte[]>> deadLetters() {
        return deadLetters;
    }

    @Override
    public void close() {
        open = false;
        rounds.join();
        consumer.close();
        producer.close();
    }

    private void carry() {
        while (open) {
            List<ConsumerRecord<byte[], byte[]>> events = new ArrayList<>();
            consumer.poll(Duration.ofMillis(50))
                    .forEach(event ->
                            (event.topic().equals(Topic.FAILURES.kafkaName()) ? deadLetters : events).add(event));
            handling.apply(events)
                    .forEach(event -> deliver(new ProducerRecord<>(
                            deliveredTo(event.topic()), null, event.key(), event.value(), event.headers())));
        }
    }

    private void deliver(ProducerRecord<byte[], byte[]> event) {
        try {
            producer.send(event).get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String deliveredTo(String topic) {
        return PREFIX + topic;
    }
}
