package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.events.Topic;
import dev.ballast.files.Notes;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.system.direct.Watched;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A year of Treasury curves on the market data topic, and what a watch should make of them. */
record MarketFeedTrial(String kafka, List<Snapshot> year) {
    static MarketFeedTrial of2022(String kafka) throws IOException {
        MarketFiles files = new MarketFiles(MarketFiles.Options.NONE, new StandardSolvers(), new Notes());
        files.add("2022", Files.readAllBytes(Checkout.publishedData("curves/daily-treasury-rates-2022.csv")));
        return new MarketFeedTrial(kafka, files.snapshots(Optional.empty(), Optional.empty()));
    }

    /** With nonsense in front of them. */
    void publish(int from, int until) {
        send(kafka, "USD", Stream.of("nonsense".getBytes(UTF_8)));
        send(kafka, Issuer.WORKSPACE, "USD", year.subList(from, until));
    }

    /** As CloudEvents, on the market data topic. */
    static void send(String kafka, String workspace, String feed, List<Snapshot> days) {
        send(
                kafka,
                feed,
                days.stream()
                        .map(day -> CloudEvents.write(
                                CloudEvents.SNAPSHOT,
                                "/test",
                                day.date().toString(),
                                workspace,
                                new FeedSnapshot(feed, day).toJson())));
    }

    private static void send(String kafka, String key, Stream<byte[]> events) {
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka), new ByteArraySerializer(), new ByteArraySerializer())) {
            events.map(event -> producer.send(
                            new ProducerRecord<>(Topic.MARKET_DATA.kafkaName(), key.getBytes(UTF_8), event)))
                    .toList()
                    .forEach(sent -> assertThat(sent).succeedsWithin(Launched.PATIENCE));
        }
    }

    /** In one pass, with no platform. */
    List<DatedValuation> expected(Study study) {
        return Watched.of(study).history(year);
    }

    /** Waits for some alerts, and returns their dates. One that is delivered again has the same id. */
    List<String> alertDates(int count) {
        Function<Map<String, JsonNode>, List<String>> dates = events -> events.values().stream()
                .filter(event -> event.path("workspace").asText().equals(Issuer.WORKSPACE))
                .map(event -> event.at("/data/date").asText())
                .toList();
        return dates.apply(
                read(kafka, Topic.ALERTS, events -> dates.apply(events).size() >= count));
    }

    /** CloudEvents by their ids, from the start of a topic until there are enough. */
    static Map<String, JsonNode> read(String kafka, Topic from, Predicate<Map<String, JsonNode>> enough) {
        Map<String, JsonNode> byId = new HashMap<>();
        try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", kafka, "auto.offset.reset", "earliest"),
                new StringDeserializer(),
                new StringDeserializer())) {
            String topic = from.kafkaName();
            consumer.assign(consumer.partitionsFor(topic).stream()
                    .map(part -> new TopicPartition(topic, part.partition()))
                    .toList());
            await().atMost(Launched.PATIENCE).pollInSameThread().until(() -> {
                for (ConsumerRecord<String, String> alert : consumer.poll(Duration.ofMillis(200))) {
                    JsonNode event = CloudEvents.JSON.readTree(alert.value());
                    byId.put(event.path("id").asText(), event);
                }
                return enough.test(byId);
            });
        }
        return byId;
    }
}
