package dev.ballast.system.platform;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.standalone.Invocation;
import dev.ballast.system.platform.ReleasedData.RecordedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's {@code ballast serve} on the data that release 0.1 left when it was killed. */
class UpgradeIT {

    private static final String RUNS = "/api/v1/runs/", JOURNALS = "/api/v1/books/example-works/journals";

    private static final String CHART = "data-chart=";

    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)*");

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
        released.restoreTo(home.resolve("data"));
        serve = Installation.launch(home, "serve", "--port", 0, "--data", "data");
        api = new Api(Installation.awaitReady(serve));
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
                .containsAll(numbersIn(run.summary()));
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
    void aStoredStudyRunsAgainToTheSameFigures(RecordedRun run) throws IOException {
        String again = rerun(run);

        assertThat(Differences.inMeasures(run.measures(), measuresOf(again))).isEmpty();
        // The figures were compared by name just above, which allows for new ones among them.
        assertThat(Differences.inJson(
                        released.result(run), api.json(RUNS + again + "/result.json"), "ballast_version", "figures"))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("unfinishedRuns")
    void anUnfinishedRunEndsAsItWouldHave(RecordedRun run) {
        assertThat(released.row(run).path("status").asText()).isEqualTo("running");

        assertThat(Differences.inMeasures(run.measures(), measuresOf(run.id()))).isEmpty();
        assertThat(open("/runs/" + run.id())).contains(CHART);
    }

    @Test
    void theWatchValuesAndSimulatesTheNextSnapshotAndRaisesNoSecondAlert() {
        JsonNode next = released.answers().path("next_point");
        String path = "/api/v1/watches/" + watch;

        assertThat(publish(next.path("snapshot").toString())).containsExactly("current");

        JsonNode point = await().atMost(Launched.PATIENCE)
                .failFast(
                        () -> assertThat(api.json(path).path("status").asText()).isEqualTo("watching"))
                .until(
                        () -> api.json(path).path("latest"),
                        latest -> latest.has("run")
                                && latest.at("/valuation/date").equals(next.at("/snapshot/date")));
        assertThat(Differences.inJson(next.required("valuation"), point.path("valuation")))
                .isEmpty();
        assertThat(Differences.inMeasures(
                        next.requiredAt("/simulation/measures").asText(),
                        measuresOf(point.path("run").asText())))
                .isEmpty();
        assertThat(api.json(path + "/alerts").path("items"))
                .hasSameSizeAs(released.rows("gateway.alerts").toList());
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
                        run.measures(), measuresOf(api.start(study).id())))
                .isEmpty();
    }

    /** A second watch would send every alert twice. */
    @Test
    void aStudyThatIsBeingWatchedKeepsItsWatch() {
        String study = api.json("/api/v1/watches/" + watch).path("study").asText();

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

    /** An answer without what changes as the unfinished runs go on. */
    private static JsonNode lasting(JsonNode answer, Set<String> rounds) {
        JsonNode lasting = answer.deepCopy();
        lasting.findParents("batches_done").stream()
                .filter(run -> run.path("status").asText().equals("running"))
                .forEach(run -> ((ObjectNode) run).remove(List.of("status", "batches", "batches_done")));
        if (lasting.has("items")) {
            lasting.withArrayProperty("items")
                    .removeIf(item -> rounds.contains(item.path("id").asText()));
        }
        return lasting;
    }

    private static String rerun(RecordedRun run) {
        return api.start(released.row(run).path("study").asText()).id();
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
