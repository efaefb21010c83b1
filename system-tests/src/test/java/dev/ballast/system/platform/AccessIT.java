package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.ballast.domain.ContentHash;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.runs.Run;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.BookClient;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnCluster
class AccessIT {

    /** The role that each route needs, by the first pattern that fits. */
    private static final List<Map.Entry<String, String>> ROLES = List.of(
            Map.entry(".* /(audit|files).*", "admin"),
            Map.entry("GET /books(/\\{book}(/fund-account)?)?", "viewer"),
            Map.entry(".* /(books|webhooks|finance-events).*", "finance"),
            Map.entry("GET .*", "viewer"),
            Map.entry(".*", "analyst"));

    private final Cluster cluster = Cluster.get();

    @TempDir
    Path folder;

    @Test
    void everyRouteRefusesWhoeverShouldNotHaveIt() throws IOException {
        Map<String, String> ids = furnish("ours");
        String body = "{\"study\": \"%s\", \"run\": \"%s\"}".formatted(ids.get("studies"), ids.get("runs"));
        Map<String, Object> admin = Map.of("workspace", "ours", "roles", List.of("admin"));
        List<String> badTokens = List.of(
                cluster.issuer.token(with(admin, "exp", Instant.now().getEpochSecond() - 60)),
                cluster.issuer.token(with(admin, "aud", "another-application")),
                cluster.issuer.token(admin).replaceFirst("[^.]{8}(?=[^.]{8}$)", "AAAAAAAA"));
        List<String> walked = new ArrayList<>();

        cluster.gateway()
                .json("/q/openapi?format=json")
                .path("paths")
                .forEachEntry((template, methods) -> methods.forEachEntry((verb, operation) -> {
                    String method = verb.toUpperCase(Locale.ROOT),
                            route = method + " " + template.replace("/api/v1", "");
                    String path = Pattern.compile("([\\w-]+)/\\{\\w+}")
                                    .matcher(template)
                                    .replaceAll(part -> part.group(1) + "/" + ids.get(part.group(1)))
                            + "?from=2025-03-31&to=2026-03-31";
                    String role = ROLES.stream()
                            .filter(rule -> route.matches(rule.getKey()))
                            .findFirst()
                            .orElseThrow()
                            .getValue();
                    Function<Api, Api.Answer> call = api -> route.equals("POST /studies")
                            ? assertDoesNotThrow(() -> api.upload(Examples.JOINT_STRATEGY))
                            : api.call(method, path, route.endsWith("actuals") ? "[]" : body);

                    assertThat(call.apply(cluster.gateway()).problem(401))
                            .as(route)
                            .contains("bearer token");
                    badTokens.forEach(token -> assertThat(
                                    call.apply(cluster.gateway().as(token)).problem(401))
                            .as(route)
                            .contains("bearer token"));
                    String[] others = Stream.of("viewer", "analyst", "finance")
                            .filter(other -> !role.equals("viewer") && !other.equals(role))
                            .toArray(String[]::new);
                    assertThat(call.apply(cluster.gateway("ours", others)).problem(403))
                            .as(route)
                            .contains(role);
                    Api.Answer stranger = call.apply(cluster.gateway("theirs", "admin"));
                    if (template.contains("{")) {
                        assertThat(stranger.problem(404)).as(route).startsWith("There is no");
                    } else {
                        assertThat(stranger.text())
                                .as(route)
                                .doesNotContain(ids.values())
                                .doesNotContain("our-feed", "of ours");
                    }
                    if (method.equals("GET")) {
                        assertThat(call.apply(cluster.gateway("ours", role)).status())
                                .as(route)
                                .isEqualTo(200);
                    }
                    walked.add(route);
                }));

        assertThat(walked).hasSizeGreaterThan(40);
        assertThat(List.of(
                        "/runs/" + ids.get("runs"),
                        "/runs/" + ids.get("runs") + "/assumptions",
                        "/watches/" + ids.get("watches")))
                .allSatisfy(page -> {
                    assertThat(cluster.gateway().get(page).status()).isEqualTo(302);
                    assertThat(cluster.gateway("theirs", "admin").get(page).status())
                            .isEqualTo(404);
                    assertThat(cluster.gateway("ours", "analyst").get(page).status())
                            .isEqualTo(200);
                });
        assertThat(cluster.gateway("ours", "viewer", "finance")
                        .get("/drafts/" + UUID.randomUUID())
                        .status())
                .isEqualTo(403);
        assertThat(cluster.gateway()
                        .as(cluster.issuer.token(Map.of("roles", List.of("admin"))))
                        .get("/api/v1/runs")
                        .problem(403))
                .contains("no workspace");
    }

    @Test
    void erasingAFileTakesAllThatWasMadeOfItAndLeavesAnotherWorkspacesCopy() throws IOException {
        String file = ContentHash.of(Files.readAllBytes(Examples.SPONSOR_ACCOUNTS.resolveSibling("members-2025.csv")))
                .hex();
        LoadedStudy study =
                Examples.load(Examples.SPONSOR_ACCOUNTS, "simulation={ scenarios: 7, years: 1 }", "accounts.book=");
        List<Run> runs = Stream.of("left", "right")
                .map(cluster::client)
                .map(client -> client.follow(client.submit(study).id(), Progress.UNSEEN))
                .toList();

        assertThat(cluster.gateway("left", "admin")
                        .delete("/api/v1/files/" + file)
                        .text())
                .contains("\"studies\":1,\"runs\":1");
        assertThat(cluster.gateway("left", "admin")
                        .get("/api/v1/runs/" + runs.get(0).id())
                        .status())
                .isEqualTo(404);
        assertThat(cluster.gateway("right", "viewer")
                        .get("/api/v1/runs/" + runs.get(1).id() + "/result.json")
                        .status())
                .isEqualTo(200);
        assertThat(isStored(runs.get(0).study())).isTrue();
        cluster.gateway("right", "admin").delete("/api/v1/files/" + file);

        assertThat(List.of(
                        runs.get(0).study(),
                        ContentHash.of(ResultJson.write(Examples.direct(study))).hex()))
                .noneMatch(this::isStored);
        assertThat(cluster.gateway("left", "admin")
                        .json("/api/v1/audit")
                        .path("items")
                        .valueStream()
                        .map(entry -> entry.path("who").asText() + ": "
                                + entry.path("request").asText() + " " + entry.path("status")
                                + entry.path("created").asText()))
                .startsWith("admin of left: DELETE /api/v1/files/" + file + " 200")
                .anyMatch(entry -> entry.startsWith("admin of left: POST /api/v1/runs 201")
                        && entry.endsWith(runs.get(0).id().toString()));
    }

    @Test
    void anOldRunExpiresWithItsStudyAndItsFiles() throws IOException {
        Path file = Examples.singlePayment(folder);
        LoadedStudy study = Examples.load(Files.writeString(file, Files.readString(file) + "# Soon to expire\n"));
        ApiClient client = cluster.client("old");
        Run run = client.follow(client.submit(study).id(), Progress.UNSEEN),
                kept = client.submit(Examples.load(Examples.CASH_FLOWS, "simulation.scenarios=2"));
        assertThat(isStored(ContentHash.of(study.source()).hex())).isTrue();

        cluster.infrastructure.database("ballast").useHandle(handle -> {
            handle.execute("update gateway.runs set finished = '1900-01-01' where id = ?", run.id());
            handle.execute("update gateway.studies set submitted = '1900-01-01' where workspace = 'old'");
        });

        await().atMost(Launched.PATIENCE)
                .until(() -> !isStored(ContentHash.of(study.source()).hex()));
        assertThat(client.runs()).map(Run::id).containsExactly(kept.id());
    }

    @Test
    void aWorkspaceOverItsLimitsIsToldToWaitAndNoOtherIs() throws IOException {
        Api busy = cluster.gateway("busy", "analyst");
        String study =
                busy.upload(Examples.CASH_FLOWS, "simulation.scenarios=2").id();
        cluster.post.handle(Mishandling.losing(event -> true));
        try {
            List<String> runs = IntStream.range(0, 50)
                    .mapToObj(i -> busy.start(study, "Idempotency-Key", "k" + i).id())
                    .toList();
            assertThat(busy.start(study).problem(429)).contains("50 runs going");
            assertThat(busy.start(study, "Idempotency-Key", "k0").id()).isEqualTo(runs.get(0));
            runs.forEach(run -> busy.post("/api/v1/runs/" + run + "/cancel", ""));
        } finally {
            cluster.post.handle(UnaryOperator.identity());
        }

        Api.Answer refusal = Stream.generate(() -> busy.get("/api/v1/runs/x"))
                .limit(4 * Cluster.REQUESTS_PER_MINUTE)
                .filter(answer -> answer.status() != 404)
                .findFirst()
                .orElseThrow();
        assertThat(refusal.problem(429)).contains("requests for this minute");
        assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
        assertThat(cluster.gateway("calm", "viewer").get("/api/v1/runs").status())
                .isEqualTo(200);
    }

    @Test
    void aBrowserSignsInAndOut() {
        try (Chromium browser = new Chromium()) {
            String download = cluster.gateway().server() + "/api/v1/runs";
            browser.page().navigate(cluster.gateway().server() + "/account");
            browser.see("analyst of tests");
            browser.check("account");
            assertThat(browser.page().request().get(download).status()).isEqualTo(200);

            browser.press("Sign out");
            browser.see("You have signed out");
            assertThat(browser.page().request().get(download).status()).isEqualTo(401);
        }
    }

    @Test
    void theCommandLineTakesItsTokenFromTheEnvironment() throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                Installation.COMMAND.toString(),
                "runs",
                "--server",
                cluster.gateway().server().toString());
        command.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "BALLAST_TOKEN",
                        cluster.issuer.token("empty", "viewer")));

        assertThat(new Launched("runs", command).awaitExit().succeeded().out()).contains("no runs yet");
        assertThat(Invocation.of("runs", "--server", cluster.gateway().server()).err())
                .contains("BALLAST_TOKEN");
    }

    @Test
    void theGatewayDoesNotStartWithoutSignIn() {
        Map<String, String> environment = cluster.environment(Service.GATEWAY);
        environment.remove("QUARKUS_OIDC_AUTH_SERVER_URL");
        environment.put("QUARKUS_OIDC_TENANT_ENABLED", "false");

        try (Launched gateway = Service.GATEWAY.launch(environment, Map.of())) {
            assertThat(gateway.awaitExit().status()).isNotZero();
            assertThat(gateway.output()).contains("does not start without sign-in");
        }
    }

    /** One of everything, by the word that comes before its id in a path. */
    private Map<String, String> furnish(String workspace) throws IOException {
        Api api = cluster.gateway(workspace, "admin");
        ApiClient client = cluster.client(workspace);
        LoadedStudy study = BooksIT.study("our-book");
        BookClient book = new BookClient(client, "our-book");
        book.open("GBP");
        book.send(study.study().reporting().accounts().actuals());
        Run run = client.follow(client.submit(study).id(), Progress.UNSEEN);
        UUID watch = new WatchClient(client)
                .start(Examples.load(Examples.singlePayment(folder), "watch.feed=our-feed"))
                .id();
        api.post(
                "/api/v1/market-snapshots",
                "{\"feed\": \"our-feed\", \"currency\": \"USD\", \"date\": \"2022-01-03\", \"levels\": {\"equity\": 100}}");
        return Map.of(
                "studies", run.study(),
                "runs", run.id().toString(),
                "watches", watch.toString(),
                "books", "our-book",
                "journals", book.draft(run.id()).get(0).id().toString(),
                "webhooks",
                        api.post(
                                        "/api/v1/webhooks",
                                        "{\"url\": \"http://127.0.0.1:" + cluster.receiverPort
                                                + "/ours\", \"types\": [\"dev.ballast.journal.posted.v1\"]}")
                                .id(),
                "deliveries",
                        api.json("/api/v1/finance-events").at("/items/0/id").asText(),
                "files", ContentHash.of(study.source()).hex());
    }

    private boolean isStored(String hash) {
        return cluster.infrastructure
                        .database("ballast")
                        .withHandle(handle -> handle.select("select count(*) from content.blobs where hash = ?", hash)
                                .mapTo(int.class)
                                .one())
                > 0;
    }

    private static Map<String, Object> with(Map<String, Object> claims, String name, Object value) {
        Map<String, Object> all = new HashMap<>(claims);
        all.put(name, value);
        return all;
    }
}
