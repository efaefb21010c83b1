package dev.ballast.standalone.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.UUID;

/** A {@code multipart/form-data} body, as RFC 7578 lays it out. */
final class Multipart {
    private final String boundary = UUID.randomUUID().toString();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    void addText(String name, String value) {
        add("name=\"" + name + "\"\r\nContent-Type: text/plain; charset=UTF-8", value.getBytes(UTF_8));
    }

    void addFile(String name, String fileName, byte[] content) {
        String encoded = URLEncoder.encode(fileName, UTF_8).replace("+", "%20");
        add(
                "name=\"" + name + "\"; filename*=UTF-8''" + encoded + "\r\nContent-Type: application/octet-stream",
                content);
    }

    HttpRequest.Builder post(HttpRequest.Builder request) {
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return request.header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    private void add(String heading, byte[] content) {
        body.writeBytes(
                ("--" + boundary + "\r\nContent-Disposition: form-data; " + heading + "\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
    }
}
