package dev.ballast.system.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.ballast.events.CloudEvents;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An OpenID Connect provider on loopback, which signs in whoever comes as an analyst. It also collects traces. */
final class Issuer implements AutoCloseable {

    static final String WORKSPACE = "tests";

    private final KeyPair keys =
            assertDoesNotThrow(() -> KeyPairGenerator.getInstance("RSA").generateKeyPair());
    private final HttpServer server;
    private final List<String> traces = new CopyOnWriteArrayList<>();

    Issuer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        serve(
                "/.well-known/openid-configuration",
                Map.of(
                        "issuer",
                        address(),
                        "jwks_uri",
                        address() + "/keys",
                        "authorization_endpoint",
                        address() + "/authorize",
                        "token_endpoint",
                        address() + "/token"));
        serve(
                "/keys",
                Map.of(
                        "keys",
                        List.of(Map.of(
                                "kty",
                                "RSA",
                                "kid",
                                "only",
                                "n",
                                encoded(key.getModulus().toByteArray()),
                                "e",
                                encoded(key.getPublicExponent().toByteArray())))));
        serve(
                "/token",
                Map.of(
                        "id_token",
                        token(WORKSPACE, "analyst"),
                        "access_token",
                        token(WORKSPACE, "analyst"),
                        "token_type",
                        "Bearer"));
        server.createContext("/authorize", exchange -> {
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            parameter(exchange, "redirect_uri") + "?code=once&state=" + parameter(exchange, "state"));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.createContext("/v1/traces", exchange -> {
            traces.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Each export's bytes, as text. */
    List<String> traces() {
        return traces;
    }

    String token(String workspace, String... roles) {
        return token(Map.of(
                "workspace",
                workspace,
                "roles",
                List.of(roles),
                "preferred_username",
                String.join(" and ", roles) + " of " + workspace));
    }

    /** With these claims in place of the usual. */
    String token(Map<String, ?> claims) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(
                Map.of("iss", address(), "aud", "ballast", "sub", "someone", "iat", now - 120, "exp", now + 7200));
        all.putAll(claims);
        String content = encoded("{\"alg\":\"RS256\",\"kid\":\"only\"}".getBytes(UTF_8)) + "."
                + encoded(CloudEvents.text(all).getBytes(UTF_8));
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(content.getBytes(UTF_8));
            return content + "." + encoded(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, Object json) {
        byte[] body = CloudEvents.text(json).getBytes(UTF_8);
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    private static String parameter(HttpExchange exchange, String name) {
        return URLDecoder.decode(
                ("&" + exchange.getRequestURI().getRawQuery()).replaceFirst(".*&" + name + "=([^&]*).*", "$1"), UTF_8);
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
