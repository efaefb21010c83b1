package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.events.CloudEvents;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.system.direct.Watched;
import dev.ballast.system.platform.ReleasedData.RecordedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's {@code ballast serve} on the data that release 0.1 left when it was killed. */
class UpgradeIT {

    private static final String RUNS = "/api/v1/runs/",
            WATCHES = "/api/v1/watches/",
            JOURNALS = "/api/v1/books/example-works/journals";

    private static final String CHART = "data-chart=";

    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)*");

    /** The studies whose figures docs/upgrading.md says have been corrected. Every other must give the release's own. */
    private static final Pattern CORRECTED = Pattern.compile(
            "cash-flows|diversification|market-watch|watch-\\d|sponsor-accounts|strategy-search|uk-scheme|unfinished-.*");

    /** A summary now has this sentence only if its study asks. */
    private static final String GUARANTEE = "(?s)As\\s+options,\\s+the\\s+sponsor's\\s+guarantee.*?surplus\\s+\\S+";

    /** A copy of the release's watch, as it would have been left had its valuation run out on 21 October. */
    private static final String RAN_OUT = "00000000-0000-4000-8000-000000000001", MAKE_RAN_OUT = """
            with copy as (
                insert into gateway.watches (workspace, id, study, feed, opening, base_run, seen, status, failure)
                select workspace, '%s', study, feed, opening, base_run, 4, 'failed',
                    'The watch has reached 2025-10-21, the end of what its valuation covers. Watch a study with a later valuation date.'
                from gateway.watches returning id)
            insert into gateway.valuations (watch, date, snapshot, valuation, checkpoint)
            select copy.id, date, snapshot, valuation, checkpoint from copy, gateway.valuations where date <= '2025-10-21' order by date
            """.formatted(RAN_OUT);

    @TempDir
    static Path home;

    private static ReleasedData released;
    private static Launched serve;
    private static Api api;
    private static String watch;

    /** By path, from before any test has added to the lists. */
    private static Map<String, JsonNode> answersOnOpening;

    @BeforeAll
    static void openTheReleasedData() throws IOException, SQLException {
        released = ReleasedData.of("0.1");
        watch = released.rows("gateway.watches")
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
        released.restoreTo(home.resolve("data"), MAKE_RAN_OUT);
        serve = Installation.launch(home, "serve", "--port", 0, "--data", "data");
        api = new Api(Installation.awaitReady(serve));
        await().atMost(Launched.PATIENCE).until(() -> !api.json(WATCHES + watch).has("notice"));
        answersOnOpening = released.answers()
                .path("api")
                .propertyStream()
                .collect(toMap(Map.Entry::getKey, answer -> api.json(answer.getKey())));
    }

    @AfterAll
    static void stopAndKeepTheLog() throws IOException {
        if (serve != null) {
            serve.close();
            Files.copy(home.resolve("data/ballast.log"), Path.of("target/test-logs/upgrade.log"), REPLACE_EXISTING);
        }
    }

    static List<RecordedRun> finishedRuns() {
        return released.finishedRuns();
    }

    static List<RecordedRun> unfinishedRuns() {
        return released.unfinishedRuns();
    }

    @Test
    void everythingKeepsItsIdAndTheApiHasLostNothingOfIt() {
        // A round's study goes when its search ends.
        Set<String> rounds = released.rows("gateway.runs")
                .filter(run -> run.hasNonNull("parent"))
                .map(run -> run.path("study").asText())
                .collect(toSet());

        assertThat(released.answers().path("api").properties())
                .filteredOn(
                        answer -> !rounds.contains(answer.getValue().path("id").asText()))
                .filteredOn(answer -> !answer.getKey().contains("/valuations"))
                .hasSizeGreaterThan(50)
                .allSatisfy(answer -> assertThat(Compatibility.breaks(
                                lasting(answer.getValue(), rounds), answersOnOpening.get(answer.getKey())))
                        .as(answer.getKey())
                        .isEmpty());
    }

    @ParameterizedTest
    @MethodSource("finishedRuns")
    void aStoredResultIsWhole(RecordedRun run) throws IOException {
        assertThat(open(RUNS + run.id() + "/measures.csv")).isEqualTo(run.measures());
        assertThat(Differences.inJson(released.result(run), api.json(RUNS + run.id() + "/result.json")))
                .isEmpty();
        assertThat(numbersIn(Invocation.of("result", run.id(), "--server", api.server())
                        .succeeded()
                        .out()))
                .containsAll(numbersIn(run.summary().replaceAll(GUARANTEE, "")));
    }

    @ParameterizedTest
    @MethodSource("finishedRuns")
    void aStoredResultShowsItsPagesAndReports(RecordedRun run) throws IOException {
        String title = released.result(run).path("study").asText();

        assertThat(open("/runs/" + run.id())).contains(title, CHART);
        assertThat(open("/runs/" + run.id() + "/assumptions")).contains("simulation.scenarios");
        assertThat(open(RUNS + run.id() + "/report.html")).contains(title, CHART);
        assertThat(open(RUNS + run.id() + "/results.xlsx")).startsWith("PK").contains("xl/workbook.xml");
    }

    @Test
    void thePagesThatListAndCompareOpen() {
        String first = released.run("joint-strategy").id(),
                second = released.run("sponsor-default").id();

        open("/");
        assertThat(open("/runs?limit=500"))
                .contains(finishedRuns().stream().map(RecordedRun::id).toList());
        assertThat(open("/runs/" + first + "/against/" + second)).contains(first, second);
        assertThat(open("/watches")).contains(watch);
        assertThat(open("/watches/" + watch)).contains(CHART);
    }

    @ParameterizedTest
    @MethodSource("finishedRuns")
    void aStoredStudyRunsAgainToTheSameFiguresUnlessTheyWereCorrected(RecordedRun run) throws IOException {
        String again = rerun(run);

        assertThat(Differences.inMeasures(expectedMeasures(run), measuresOf(again)))
                .isEmpty();
        assertThat(Differences.inMeasures(openingLiability(run.measures()), openingLiability(measuresOf(again))))
                .isEmpty();
        if (isCorrected(run)) {
            return;
        }
        // The figures were compared by name just above, which allows for new ones among them.
        assertThat(Differences.inJson(
                        released.result(run), api.json(RUNS + again + "/result.json"), "ballast_version", "figures"))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("unfinishedRuns")
    void anUnfinishedRunEndsWithNoneOfTheReleasesBatchesInItsResult(RecordedRun run) {
        assertThat(released.row(run).path("status").asText()).isEqualTo("running");

        assertThat(Differences.inMeasures(expectedMeasures(run), measuresOf(run.id())))
                .isEmpty();
        assertThat(open("/runs/" + run.id())).contains(CHART);
    }

    @Test
    void theWatchKeepsEveryOldPointAsSuperseded() {
        String path = WATCHES + watch + "/valuations?superseded=true";
        JsonNode old = released.answers().path("api").path(path).deepCopy();
        old.path("items").forEach(point -> ((ObjectNode) point).put("superseded", true));

        assertThat(old.path("items")).hasSize(6);
        assertThat(Compatibility.breaks(old, api.json(path))).isEmpty();
    }

    @Test
    void theWatchIsRevaluedFromItsStartAndCarriesOnWithNoSecondAlert() {
        JsonNode next = released.answers().at("/next_point/snapshot");
        List<Snapshot> snapshots = snapshots(next);
        Watched afresh = watchedAfresh();

        assertThat(publish(next.toString())).containsExactly("current");

        String simulation = await().atMost(Launched.PATIENCE)
                .until(() -> api.json(WATCHES + watch).at("/latest/run").asText(), run -> !run.isEmpty());
        assertThat(history(watch))
                .hasSize(6)
                .usingRecursiveComparison()
                .withEqualsForType(UpgradeIT::agree, Double.class)
                .isEqualTo(afresh.history(snapshots));
        assertThat(Differences.inMeasures(
                        measuresOf(afresh.rerunAfter(snapshots.toArray(Snapshot[]::new))), measuresOf(simulation)))
                .isEmpty();
        assertThat(api.json(WATCHES + watch + "/alerts").path("items"))
                .hasSameSizeAs(released.rows("gateway.alerts").toList());
    }

    @Test
    void aWatchThatFailedAtItsEndSaysThatItCanContinueAndDoes(@TempDir Path folder) throws IOException {
        RecordedRun run = released.run("market-watch");
        assertThat(open("/watches/" + RAN_OUT)).contains("ran out on 2025-10-21", CHART);

        Invocation.of(
                        "watch",
                        released.writeSources(run, folder),
                        "--continue",
                        RAN_OUT,
                        "--server",
                        api.server(),
                        "--set=valuation_date=2025-10-28",
                        "--set=simulation.scenarios=32",
                        "--set=fund.opening_funding_level=97%")
                .succeeded();

        await().atMost(Launched.PATIENCE)
                .until(() -> api.json(WATCHES + RAN_OUT).path("status").asText().equals("watching"));
        List<DatedValuation> history = history(RAN_OUT);
        assertThat(history.subList(0, 4)).isEqualTo(history(watch).subList(0, 4));
        assertThat(history.get(4).movement().total())
                .isCloseTo(history.get(4).surplus() - history.get(3).surplus(), within(1e-3));
        assertThat(history.get(4).movement().valued()).isPositive();
        assertThat(open("/watches/" + RAN_OUT))
                .contains("a new valuation replaces")
                .doesNotContain("ran out");
    }

    /** One of them has been corrected since, and only its hash says that it is not a new correction. */
    @Test
    void snapshotsThatWereAcceptedAreStillKnown() {
        assertThat(released.rows("gateway.snapshots")
                        .flatMap(row -> publish(row.path("content").asText()).stream()))
                .containsOnly("duplicate");
    }

    @Test
    void postingTheSameAccountsAgainAddsNoJournal(@TempDir Path folder) throws IOException {
        RecordedRun accounts = released.run("sponsor-accounts");
        String resubmitted = api.start(submitAgain(accounts, folder)).id();

        for (String run : List.of(accounts.id(), rerun(accounts), resubmitted)) {
            measuresOf(run);
            assertThat(open(RUNS + run + "/journal.csv")).contains("Current service cost");
            assertThat(api.post(JOURNALS, "{\"run\": \"" + run + "\"}").text()).isEqualTo("[]");
        }
        released.rows("gateway.journals")
                .forEach(journal -> assertThat(
                                api.post(JOURNALS + "/" + journal.path("id").asText() + "/post", "")
                                        .json()
                                        .path("number"))
                        .isEqualTo(journal.path("number")));

        assertThat(open(JOURNALS + "/journal.csv"))
                .isEqualTo(released.answers().path("journal_csv").asText());
        assertThat(api.json("/api/v1/finance-events?limit=500").findValuesAsText("type"))
                .filteredOn("dev.ballast.journal.posted.v1"::equals)
                .hasSameSizeAs(released.rows("gateway.journals").toList());
    }

    /** The study may get a new id, since that is the hash of a stored form that can change between releases. */
    @Test
    void theSameFilesSubmittedAgainGiveTheSameFigures(@TempDir Path folder) throws IOException {
        RecordedRun run = released.run("uk-scheme");

        String study = submitAgain(run, folder);

        assertThat(submitAgain(run, folder)).isEqualTo(study);
        assertThat(Differences.inMeasures(
                        expectedMeasures(run), measuresOf(api.start(study).id())))
                .isEmpty();
    }

    /** A second watch would send every alert twice. */
    @Test
    void aStudyThatIsBeingWatchedKeepsItsWatch() {
        String study = api.json(WATCHES + watch).path("study").asText();

        assertThat(api.post("/api/v1/watches", "{\"study\": \"" + study + "\"}").id())
                .isEqualTo(watch);
    }

    @Test
    void aRequestRepeatedWithItsKeyReturnsItsRunEvenAfterTheFilesAreSentAgain(@TempDir Path folder) throws IOException {
        RecordedRun run = released.run("cash-flows");
        JsonNode row = released.row(run);

        assertThat(List.of(row.path("study").asText(), submitAgain(run, folder)))
                .doesNotHaveDuplicates()
                .map(study -> api.start(
                                study,
                                "Idempotency-Key",
                                row.path("idempotency_key").asText())
                        .id())
                .containsOnly(run.id());
    }

    /** An answer without what changes as the unfinished runs go on, and as the watch is restated. */
    private static JsonNode lasting(JsonNode answer, Set<String> rounds) {
        JsonNode lasting = answer.deepCopy();
        lasting.findParents("batches_done").stream()
                .filter(run -> run.path("status").asText().equals("running"))
                .forEach(run -> ((ObjectNode) run).remove(List.of("status", "batches", "batches_done")));
        lasting.findParents("latest").forEach(restated -> ((ObjectNode) restated).remove("latest"));
        if (lasting.has("items")) {
            lasting.withArrayProperty("items")
                    .removeIf(item -> rounds.contains(item.path("id").asText()));
        }
        return lasting;
    }

    private static String rerun(RecordedRun run) {
        return api.start(released.row(run).path("study").asText()).id();
    }

    private static boolean isCorrected(RecordedRun run) {
        return CORRECTED.matcher(run.name()).matches();
    }

    private static String expectedMeasures(RecordedRun run) {
        return isCorrected(run) ? measuresOf(DirectRun.run(released.study(run), Progress.UNSEEN)) : run.measures();
    }

    /** No correction has moved it. */
    private static String openingLiability(String measures) {
        return measures.replaceAll("(?m)^(?!strategy,|,0,liability,).*\\R", "");
    }

    /** What today's code makes of the release's watched study and snapshots, with no platform. */
    private static Watched watchedAfresh() {
        return Watched.of(released.study(released.run("market-watch")));
    }

    private static List<Snapshot> snapshots(JsonNode... later) {
        return Stream.concat(
                        released.rows("gateway.snapshots")
                                .filter(row -> row.path("status").asText().equals("current"))
                                .map(row ->
                                        CloudEvents.parse(row.path("content").asText(), JsonNode.class)),
                        Stream.of(later))
                .map(json -> FeedSnapshot.of(json).snapshot())
                .sorted(Comparator.comparing(Snapshot::date))
                .toList();
    }

    private static List<DatedValuation> history(String id) {
        return new WatchClient(new ApiClient(api.server()))
                .history(UUID.fromString(id)).stream()
                        .map(Watch.Point::valuation)
                        .toList();
    }

    /** Returns the study's id. */
    private static String submitAgain(RecordedRun run, Path folder) throws IOException {
        return api.upload(released.writeSources(run, folder), released.settings(run))
                .id();
    }

    /** Returns the status of each receipt. */
    private static List<String> publish(String snapshot) {
        return api.post("/api/v1/market-snapshots", snapshot).json().findValuesAsText("status");
    }

    /** The release's own run gave the opening figures, perhaps on another kind of processor. */
    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= 1e-6 * Math.max(1, Math.abs(other));
    }

    private static String measuresOf(Result result) {
        return new String(MeasuresCsv.write(result), UTF_8);
    }

    /** Waits for the run. */
    private static String measuresOf(String run) {
        JsonNode ended = await().atMost(Launched.PATIENCE)
                .pollInterval(Duration.ofMillis(50))
                .until(
                        () -> api.json(RUNS + run),
                        now -> !now.path("status").asText().equals("running"));
        assertThat(ended.path("status").asText()).as(ended.toString()).isEqualTo("completed");
        return open(RUNS + run + "/measures.csv");
    }

    private static String open(String path) {
        Api.Answer answer = api.get(path);
        assertThat(answer.status()).as(path).isEqualTo(200);
        return answer.text();
    }

    /** A summary's wording may change. */
    private static Set<String> numbersIn(String summary) {
        return NUMBER.matcher(summary).results().map(MatchResult::group).collect(toSet());
    }
}
