package dev.ballast.standalone.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.ballast.files.BadInputException;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.api.ProblemDetails;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.studies.StoredStudy;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.Progress;
import dev.ballast.stored.result.ResultJson;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import dev.failsafe.function.CheckedSupplier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Talks to a gateway. Every request can safely be repeated, so a server that goes away is given time to come back. */
public final class ApiClient {
    private static final Duration ANSWER_WITHIN = Duration.ofMinutes(2);
    private static final Duration RETURN_WITHIN = Duration.ofMinutes(1);
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final String server;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    /** A server that has never answered is more likely a wrong address than a restart. */
    private volatile boolean hasAnswered;

    private final Optional<String> token;

    public ApiClient(URI server) {
        this(server, Optional.empty());
    }

    public ApiClient(URI server, Optional<String> token) {
        this.token = token;
        this.server = server.toString().replaceFirst("/+$", "");
    }

    /** Uploads a study and starts a run of it. */
    public Run submit(LoadedStudy loaded) {
        return post("runs", Map.of("study", upload(loaded).id()), new TypeReference<>() {});
    }

    /** Waits for a run to end, however it does. */
    public Run follow(UUID id, Progress progress) {
        while (true) {
            Run run = parseRun(send(request("runs/" + id)));
            if (run.status() != Run.Status.RUNNING) {
                return run;
            }
            watch(id, progress);
        }
    }

    /** Waits for a run, and fetches its {@code result.json}. */
    public byte[] awaitResult(UUID id, Progress progress) {
        Run run = follow(id, progress);
        if (run.status() != Run.Status.COMPLETED) {
            throw CommandFailedException.of(
                    run.failure() == null ? "The run was cancelled." : "The run failed. " + run.failure());
        }
        return send(request("runs/" + id + "/" + ResultJson.FILE_NAME));
    }

    public Run cancel(UUID id) {
        return parseRun(send(request("runs/" + id + "/cancel").POST(HttpRequest.BodyPublishers.noBody())));
    }

    /** Every run, newest first. */
    public List<Run> runs() {
        return everyPage("runs", new TypeReference<>() {});
    }

    StoredStudy upload(LoadedStudy loaded) {
        Multipart form = new Multipart();
        form.addFile("study", loaded.fileName(), loaded.source());
        loaded.files().forEach((name, content) -> form.addFile("file", name, content));
        loaded.study().provenance().settings().forEach(setting -> form.addText("set", setting));
        return parse(send(form.post(request("studies"))), new TypeReference<>() {});
    }

    byte[] fetch(String path) {
        return send(request(path));
    }

    <T> T get(String path, TypeReference<T> answer) {
        return parse(send(request(path)), answer);
    }

    <T> T post(String path, Object body, TypeReference<T> answer) {
        return parse(
                send(request(path)
                        .header("Content-Type", "application/json")
                        .header("Idempotency-Key", UUID.randomUUID().toString())
                        .POST(HttpRequest.BodyPublishers.ofString(
                                JSON.valueToTree(body).toString()))),
                answer);
    }

    <T> List<T> everyPage(String path, TypeReference<Page<T>> answer) {
        List<T> items = new ArrayList<>();
        String cursor = "";
        while (true) {
            Page<T> page = get(path + "?limit=500" + cursor, answer);
            items.addAll(page.items());
            if (page.next() == null) {
                return items;
            }
            cursor = "&cursor=" + page.next();
        }
    }

    /** Reports progress until the stream ends or breaks. */
    private void watch(UUID id, Progress progress) {
        HttpRequest events = request("runs/" + id + "/events")
                .header("Accept", "text/event-stream")
                .build();
        try (Stream<String> lines = persistently(() -> {
            HttpResponse<Stream<String>> response = http.send(events, HttpResponse.BodyHandlers.ofLines());
            if (response.statusCode() != 200) {
                response.body().close();
                throw new IOException("its progress stream answered " + response.statusCode());
            }
            return response.body();
        })) {
            lines.filter(line -> line.startsWith("data:"))
                    .map(line -> parseRun(line.substring("data:".length()).getBytes(UTF_8)))
                    .forEach(run -> progress.batchesDone(run.batchesDone(), run.batches()));
        } catch (UncheckedIOException broken) {
            // The caller asks after the run again, and so finds out whether the server is still there.
        }
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(server + "/api/v1/" + path)).timeout(ANSWER_WITHIN);
        token.ifPresent(bearer -> request.header("Authorization", "Bearer " + bearer));
        return request;
    }

    private byte[] send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = persistently(() -> {
            HttpResponse<byte[]> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            hasAnswered = true;
            if (answer.statusCode() >= 502 && answer.statusCode() <= 504) {
                throw new IOException("it answered " + answer.statusCode());
            }
            return answer;
        });
        if (response.statusCode() >= 300) {
            throw refusal(response);
        }
        return response.body();
    }

    private <T> T persistently(CheckedSupplier<T> exchange) {
        try {
            return Failsafe.with(RetryPolicy.<T>builder()
                            .handleIf(failure -> failure instanceof IOException && hasAnswered)
                            .withDelay(Duration.ofMillis(500))
                            .withMaxRetries((int) RETURN_WITHIN.toSeconds() * 2)
                            .build())
                    .get(exchange);
        } catch (FailsafeException e) {
            throw CommandFailedException.of(
                    hasAnswered
                            ? "Lost contact with " + server
                                    + ". A run carries on when it is back: see \"ballast runs\"."
                            : "Nothing answers at " + server
                                    + ". Check the address, or start a server with \"ballast serve\".");
        }
    }

    private RuntimeException refusal(HttpResponse<byte[]> response) {
        if (!response.headers().firstValue("Content-Type").orElse("").startsWith(ProblemDetails.MEDIA_TYPE)) {
            return notBallast();
        }
        ProblemDetails problem = parse(response.body(), new TypeReference<>() {});
        if (problem.problems() != null) {
            return new BadInputException(problem.problems());
        }
        return List.of(404, 413, 422).contains(problem.status())
                ? CommandFailedException.badInput(problem.detail())
                : CommandFailedException.of(problem.detail());
    }

    private Run parseRun(byte[] json) {
        return parse(json, new TypeReference<>() {});
    }

    private <T> T parse(byte[] json, TypeReference<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (IOException e) {
            throw notBallast();
        }
    }

    private CommandFailedException notBallast() {
        return CommandFailedException.of("What answers at " + server + " is not Ballast's gateway. Check the address.");
    }
}
