package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.events.Events;
import dev.ballast.events.RunUpdate;
import dev.ballast.events.Topic;
import dev.ballast.events.v1.Wire;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.fixtures.Checkout;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.stored.result.ResultJson;
import dev.ballast.stored.study.StudyCodec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The five services as an operator runs them, with events mishandled on the way between them. */
@OnCluster
class SeparateServicesIT {

    @TempDir
    static Path folder;

    private final Cluster cluster = Cluster.get();
    private final UnreliablePost post = cluster.post;

    @AfterEach
    void deliverFaithfully() {
        post.handle(UnaryOperator.identity());
    }

    @Test
    void theUniversitiesSchemeGoesThroughAllFive() throws IOException {
        LoadedStudy study = Examples.load(Examples.universitiesScheme(folder));

        assertSameAsDirect(study, submit(study));
        assertThat(Summary.of(Examples.direct(study))).contains("worth £67.511bn");
        assertThat(gateway().metric("ballast_runs_total{status=\"completed\"")).isPositive();
    }

    @Test
    void aSchemeOfMembersGoesThroughAllFiveAndNoMemberTravelsOrIsLogged() {
        LoadedStudy study = Examples.load(Examples.UK_SCHEME, "simulation.scenarios=2000");
        List<String> seen = new CopyOnWriteArrayList<>();
        post.handle(events -> {
            events.forEach(event -> seen.add(new String(event.value(), StandardCharsets.ISO_8859_1)));
            return events;
        });

        assertSameAsDirect(study, submit(study));

        seen.addAll(cluster.logs());
        seen.add(new String(ResultJson.write(Examples.direct(study)), UTF_8));
        Pattern idOrBirthDate = Pattern.compile("M[0-3]\\d{3}\\b|19\\d\\d-\\d\\d-\\d\\d");
        assertThat(new String(study.files().get("members.csv"), UTF_8)).containsPattern(idOrBirthDate);
        assertThat(seen).hasSizeGreaterThan(15).noneMatch(idOrBirthDate.asPredicate());
    }

    @Test
    void duplicatedAndReorderedBatchesChangeNoByte() {
        LoadedStudy study = manyBatches(70);
        List<Integer> reachingRisk = new CopyOnWriteArrayList<>();
        UnaryOperator<List<ConsumerRecord<byte[], byte[]>>> shuffle = Mishandling.duplicatedAndReordered();
        post.handle(events -> {
            List<ConsumerRecord<byte[], byte[]>> delivered = shuffle.apply(events);
            delivered.stream()
                    .filter(event -> isOn(Topic.OUTCOMES, event))
                    .forEach(event -> reachingRisk.add(
                            Events.OUTCOMES.decode(event.value()).batch().index()));
            return delivered;
        });

        assertSameAsDirect(study, submit(study));

        assertThat(reachingRisk).hasSizeGreaterThan(70);
        assertThat(reachingRisk.stream().distinct().toList())
                .hasSize(70)
                .isNotEqualTo(IntStream.range(0, 70).boxed().toList());
    }

    @Test
    void variationsAndDifferencesComeBackTheSameThroughAllFive() {
        LoadedStudy study = Examples.load(
                Examples.MODEL_RISK,
                "simulation.scenarios=3000",
                "strategies={ grid: { equity: [0.3, 0.6] }, focus: [] }",
                "mortality_risk.lee.walk=2%");
        post.handle(Mishandling.duplicatedAndReordered());

        assertSameAsDirect(study, submit(study));
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimal-control", "guarantee", "pension-options", "sponsor-accounts"})
    void soDoTheOtherExamples(String name) {
        LoadedStudy study =
                Examples.load(Checkout.file("examples/" + name + "/study.yaml"), "simulation.scenarios=1100");

        assertSameAsDirect(study, submit(study));
    }

    @Test
    void aBatchLostOnAnyTopicIsIssuedAgain() {
        Set<String> lostOn = ConcurrentHashMap.newKeySet();
        LoadedStudy study = manyBatches(8);
        post.handle(Mishandling.losing(event -> lostOn.add(event.topic())));

        assertSameAsDirect(study, submit(study));

        assertThat(lostOn).hasSize(5);
        assertThat(gateway().metric("ballast_reissues_total")).isPositive();
    }

    @Test
    void aBatchThatAnEarlierReleaseDrewWithoutASeriesIsDrawnAgain() {
        AtomicBoolean stripped = new AtomicBoolean();
        LoadedStudy study = manyBatches(2);
        post.handle(events -> events.stream()
                .map(event ->
                        isOn(Topic.SCENARIOS, event) && !stripped.getAndSet(true) ? withoutFirstSeries(event) : event)
                .toList());

        assertSameAsDirect(study, submit(study));

        assertThat(stripped).isTrue();
    }

    @Test
    void aLostResultIsSentAgain() {
        AtomicBoolean lost = new AtomicBoolean();
        LoadedStudy study = manyBatches(2);
        post.handle(Mishandling.losing(event -> isOn(Topic.RESULTS, event)
                && Events.RESULTS.decode(event.value()) instanceof RunUpdate.Completed
                && !lost.getAndSet(true)));

        assertSameAsDirect(study, submit(study));

        assertThat(lost).isTrue();
    }

    @Test
    void aRunWhoseBatchNeverReturnsFailsAndItsPartsAreDiscarded() {
        post.handle(Mishandling.losing(event -> isOn(Topic.WORK, event)
                && Events.WORK.decode(event.value()).batch().index() == 1));

        UUID run = submit(manyBatches(3));
        await().atMost(Launched.PATIENCE)
                .until(() -> gateway()
                                .json("/api/v1/runs/" + run)
                                .path("batches_done")
                                .asInt()
                        == 2);
        // The waits double, so the test skips to the last of them.
        cluster.infrastructure
                .database("ballast")
                .useHandle(handle -> handle.execute(
                        "update gateway.open_batches set attempts = 8, issued = '2000-01-01' where run = ?", run));

        assertThat(client().follow(run, Progress.UNSEEN).failure())
                .contains("Batch 1 was issued 8 times and never came back");
        await().atMost(Launched.PATIENCE).until(() -> storedBatches(run) == 0);
    }

    @Test
    void noMoreThanAWindowOfBatchesIsEverOut() {
        Set<Integer> released = ConcurrentHashMap.newKeySet();
        AtomicBoolean reissued = new AtomicBoolean();
        LoadedStudy study = manyBatches(100);
        ContentHash id = ContentHash.of(StudyCodec.encode(study.study()));
        post.handle(Mishandling.losing(event -> {
            if (isOn(Topic.WORK, event)
                    && Events.WORK.decode(event.value()).study().equals(id)) {
                reissued.compareAndSet(
                        false,
                        !released.add(Events.WORK.decode(event.value()).batch().index()));
            }
            return true;
        }));

        UUID run = submit(study);
        await().atMost(Launched.PATIENCE).untilTrue(reissued);
        client().cancel(run);

        assertThat(released).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @ParameterizedTest
    @EnumSource
    void anUndecodableEventGoesToTheDeadLettersAndTheServiceCarriesOn(Service service) {
        byte[] nonsense = ("not an event, for " + service).getBytes(UTF_8);

        post.send(service.input(), nonsense);
        post.send(service.input(), null);

        ConsumerRecord<byte[], byte[]> letter = await().atMost(Launched.PATIENCE)
                .until(
                        () -> post.deadLetters().stream()
                                .filter(event -> Arrays.equals(event.value(), nonsense))
                                .findAny(),
                        Optional::isPresent)
                .orElseThrow();
        assertThat(letter.headers().lastHeader("dead-letter-reason").value())
                .asString(UTF_8)
                .contains("not a valid");
        assertThat(letter.headers().lastHeader("dead-letter-topic").value())
                .asString(UTF_8)
                .endsWith(service.input().kafkaName());
        assertSameAsDirect(manyBatches(4), submit(manyBatches(4)));
        assertThat(cluster.replicas(service).get(0).api().metric("ballast_dead_letters_total"))
                .isPositive();
        assertThat(cluster.replicas(service)
                        .get(0)
                        .api()
                        .json("/q/health")
                        .path("status")
                        .asText())
                .isEqualTo("UP");
    }

    @Test
    void aYearOfTreasuryCurvesWithTheGatewayKilledInTheMiddleLosesAndDoublesNothing() throws IOException {
        MarketFeedTrial trial = MarketFeedTrial.of2022(cluster.infrastructure.kafka());
        LoadedStudy study = Examples.load(
                Examples.singlePayment(folder),
                "economy.snapshot.nominal=2%",
                "watch.triggers={ funding_level_above: 80% }");
        UUID watch = new WatchClient(client()).start(study).id();
        Supplier<List<Watch.Point>> history = () -> new WatchClient(client()).history(watch);
        await().atMost(Launched.PATIENCE)
                .until(() -> new WatchClient(client()).find(watch).status().equals("watching"));

        trial.publish(0, 180);
        await().atMost(Launched.PATIENCE).until(() -> history.get().size() > 100);
        cluster.replicas(Service.GATEWAY).remove(0).process().kill();
        trial.publish(150, trial.year().size());
        cluster.add(Service.GATEWAY);

        List<Watch.Point> points = await().atMost(Launched.PATIENCE)
                .until(history::get, all -> all.size() >= 249 && all.get(248).run() != null);
        List<DatedValuation> expected = trial.expected(study.study());
        List<String> crossings = IntStream.range(1, 249)
                .filter(day -> expected.get(day).fundingLevel() > 0.8
                        && expected.get(day - 1).fundingLevel() <= 0.8)
                .mapToObj(day -> expected.get(day).date().toString())
                .toList();
        assertThat(points).extracting(Watch.Point::valuation).isEqualTo(expected);
        assertThat(gateway()
                        .json("/api/v1/watches/" + watch + "/valuations?superseded=true&limit=500")
                        .path("items"))
                .hasSize(249);
        assertThat(ResultJson.read(client().awaitResult(points.get(248).run(), Progress.UNSEEN))
                        .valuationDate())
                .hasToString("2022-12-30");
        assertThat(new WatchClient(client()).alerts(watch))
                .hasSameSizeAs(crossings)
                .hasSizeGreaterThan(1);
        assertThat(trial.alertDates(crossings.size())).containsExactlyInAnyOrderElementsOf(crossings);
    }

    private static LoadedStudy manyBatches(int batches) {
        return Workload.study(batches, 1);
    }

    private static void assertSameAsDirect(LoadedStudy study, UUID run) {
        byte[] result = client().awaitResult(run, Progress.UNSEEN);

        Result direct = Examples.direct(study);

        assertThat(result).isEqualTo(ResultJson.write(direct));
        assertThat(gateway().get("/api/v1/runs/" + run + "/measures.csv").text().getBytes(UTF_8))
                .isEqualTo(MeasuresCsv.write(direct));
    }

    private int storedBatches(UUID run) {
        return cluster.infrastructure
                .database("ballast")
                .withHandle(handle -> handle.select("select count(*) from risk.batches where run = ?", run)
                        .mapTo(int.class)
                        .one());
    }

    private static ConsumerRecord<byte[], byte[]> withoutFirstSeries(ConsumerRecord<byte[], byte[]> event) {
        Wire.Scenarios whole = assertDoesNotThrow(() -> Wire.Scenarios.parseFrom(event.value()));
        return new ConsumerRecord<>(
                event.topic(),
                event.partition(),
                event.offset(),
                event.key(),
                whole.toBuilder().removeColumns(0).build().toByteArray());
    }

    private static boolean isOn(Topic topic, ConsumerRecord<byte[], byte[]> event) {
        return event.topic().equals(topic.kafkaName());
    }

    private static UUID submit(LoadedStudy study) {
        return client().submit(study).id();
    }

    private static ApiClient client() {
        return Cluster.get().client(Issuer.WORKSPACE);
    }

    private static Api gateway() {
        return Cluster.get().gateway(Issuer.WORKSPACE, "admin");
    }
}
