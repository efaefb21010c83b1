package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Plain HTTP, as someone without the command line would use it. */
record Api(URI server, Optional<String> token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(int status, HttpHeaders headers, String text) {
        JsonNode json() {
            try {
                return new ObjectMapper().readTree(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        String id() {
            assertThat(status).as(text).isEqualTo(201);
            return json().path("id").asText();
        }

        /** Checks that this is an RFC 9457 problem with the status, and returns its detail. */
        String problem(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(headers.firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
            assertThat(json().path("status").asInt()).isEqualTo(expected);
            return json().path("detail").asText();
        }
    }

    Api(URI server) {
        this(server, Optional.empty());
    }

    Api as(String bearer) {
        return new Api(server, Optional.of(bearer));
    }

    Answer call(String method, String path, String json) {
        return method.equals("POST") ? post(path, json) : method.equals("GET") ? get(path) : delete(path);
    }

    Answer get(String path, String... headers) {
        return send(request(path, headers));
    }

    JsonNode json(String path) {
        return get(path).json();
    }

    Answer post(String path, String json, String... headers) {
        return send(request(path, headers)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    Answer delete(String path, String... headers) {
        return send(request(path, headers).DELETE());
    }

    /** Sends an example's folder as curl or a browser would. */
    Answer upload(Path study, String... settings) throws IOException {
        StringBuilder form = new StringBuilder();
        try (Stream<Path> files = Files.list(study.getParent())) {
            for (Path file : files.sorted().toList()) {
                form.append(part(
                        (file.equals(study) ? "study" : "file") + "\"; filename=\"" + file.getFileName(),
                        Files.readString(file)));
            }
        }
        Stream.of(settings).forEach(setting -> form.append(part("set", setting)));
        return postForm("/api/v1/studies", form.toString());
    }

    Answer postFile(String path, String name, String content) {
        return postForm(path, part("file\"; filename=\"" + name, content));
    }

    private Answer postForm(String path, String parts) {
        return send(request(path, "Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(parts + "--edge--\r\n")));
    }

    Answer start(String study, String... headers) {
        return post("/api/v1/runs", "{\"study\": \"" + study + "\"}", headers);
    }

    /** The status line for a request that an HTTP client would refuse to make. */
    String statusLine(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
            socket.setSoTimeout((int) Launched.PATIENCE.toMillis());
            socket.getOutputStream().write((head + "\n\n").replace("\n", "\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }

    /** The total of a Prometheus series, or zero before it first appears. */
    double metric(String name) {
        return get("/q/metrics", "Accept", "text/plain")
                .text()
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private static String part(String name, String content) {
        return "--edge\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + content + "\r\n";
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(server.resolve(path)).timeout(Launched.PATIENCE);
        token.ifPresent(bearer -> request.header("Authorization", "Bearer " + bearer));
        return headers.length == 0 ? request : request.headers(headers);
    }

    private static Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.headers(), response.body());
    }
}
