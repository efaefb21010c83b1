package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.gateway.watches.Receipt;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.system.direct.GiltCrisis;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The year 2022 through the five services. In July the liability service dies, and then so does the gateway that waits for it. */
@OnCluster
class GiltCrisisIT {
    private static final String WORKSPACE = "crisis", FEED = "gilts";

    @TempDir
    static Path folder;

    private static GiltCrisis crisis;
    private static Path study;
    private static UUID watch;
    private static Watch whileAway;
    private static NavigableMap<LocalDate, DatedValuation> history;

    @BeforeAll
    static void replay() throws IOException {
        Cluster cluster = Cluster.get();
        crisis = GiltCrisis.read();
        study = crisis.study(folder);
        watch = watchOn(FEED);
        LocalDate july = LocalDate.of(2022, Month.JULY, 1), august = july.plusMonths(1);
        publish(FEED, day -> day.isBefore(july));

        List<Service> restarted = Stream.of(Service.LIABILITY, Service.GATEWAY)
                .flatMap(service -> cluster.replicas(service).stream().map(replica -> service))
                .toList();
        killEvery(Service.LIABILITY);
        MarketFeedTrial.send(
                cluster.infrastructure.kafka(),
                WORKSPACE,
                FEED,
                days(day -> !day.isBefore(july) && day.isBefore(august)));
        await().atMost(Launched.PATIENCE)
                .until(() -> cluster.gateway(WORKSPACE, "viewer")
                        .json("/api/v1/market-snapshots?limit=1")
                        .at("/items/0/date")
                        .asText()
                        .startsWith("2022-07"));
        whileAway = client().find(watch);
        killEvery(Service.GATEWAY);
        restarted.forEach(cluster::add);

        await().atMost(Launched.PATIENCE)
                .until(() -> client().find(watch).latest().valuation().date().equals(august.minusDays(1)));
        publish(FEED, day -> !day.isBefore(august));
        history = historyOf(watch);
    }

    @Test
    void theWatchWaitedForTheLiabilityServiceAndValuedEveryDayOnce() {
        assertThat(whileAway.status()).isEqualTo("watching");
        assertThat(whileAway.latest().valuation().date()).isEqualTo("2022-06-30");
        assertThat(history.keySet())
                .containsExactlyElementsOf(
                        crisis.year().stream().map(Snapshot::date).toList());
        assertThat(Cluster.get()
                        .gateway(WORKSPACE, "viewer")
                        .json("/api/v1/watches/" + watch + "/valuations?superseded=true&limit=500")
                        .path("items"))
                .hasSize(history.size());
    }

    @Test
    void headroomFalls() {
        assertThat(Stream.of("2021-12-31", "2022-03-31", "2022-06-30", "2022-08-31", "2022-09-27")
                        .map(day -> history.get(LocalDate.parse(day)).collateralHeadroom()))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theAlertFiresBeforeTheWorstDay() {
        Watch.Alert first = client().alerts(watch).stream()
                .min(Comparator.comparing(Watch.Alert::date))
                .orElseThrow();

        assertThat(first.trigger()).startsWith("collateral_headroom_below");
        assertThat(first.date()).isAfter(LocalDate.of(2022, 3, 31)).isBefore(GiltCrisis.WORST_DAY);
    }

    @Test
    void eachMonthsLiabilityMatchesAFreshValuation() {
        assertThat(GiltCrisis.monthEnds())
                .allSatisfy(day -> assertThat(history.get(day).liability())
                        .isCloseTo(crisis.plainLiability(day), withinPercentage(0.25)));
    }

    @Test
    void anotherOrderOfArrivalGivesTheSameHistory() {
        UUID other = watchOn("late");

        publish("late", day -> day.getDayOfMonth() > 15);
        publish("late", day -> day.getDayOfMonth() <= 15);

        assertThat(historyOf(other)).isEqualTo(history);
    }

    private static UUID watchOn(String feed) {
        UUID id = client().start(Examples.load(study, "watch.feed=" + feed)).id();
        await().atMost(Launched.PATIENCE).until(() -> client().find(id).status().equals("watching"));
        return id;
    }

    private static List<Snapshot> days(Predicate<LocalDate> wanted) {
        return crisis.year().stream().filter(day -> wanted.test(day.date())).toList();
    }

    private static void publish(String feed, Predicate<LocalDate> wanted) {
        assertThat(client().publish(days(wanted).stream()
                        .map(day -> new FeedSnapshot(feed, day))
                        .toList()))
                .extracting(Receipt::status)
                .containsOnly(Receipt.Status.CURRENT);
    }

    private static NavigableMap<LocalDate, DatedValuation> historyOf(UUID id) {
        NavigableMap<LocalDate, DatedValuation> byDate = new TreeMap<>();
        client().history(id).forEach(point -> byDate.put(point.valuation().date(), point.valuation()));
        return byDate;
    }

    private static void killEvery(Service service) {
        Cluster.get().replicas(service).forEach(replica -> replica.process().kill());
        Cluster.get().replicas(service).clear();
    }

    private static WatchClient client() {
        return new WatchClient(Cluster.get().client(WORKSPACE));
    }
}
