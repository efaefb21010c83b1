package dev.ballast.gateway.api;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.study.Limits;
import dev.ballast.report.html.Templates;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Turns requests away before anything reads them: those that a browser makes for another site's page, and those too
 * large to be a study.
 */
@Singleton
final class RequestGuard {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1]|::1)(:\\d{1,5})?");
    private static final Pattern FOR_PROGRAMS = Pattern.compile("/(api|q)/");

    /** Room for the headings of the parts. */
    private static final long LARGEST_BODY = Limits.UPLOAD_BYTES + (1L << 20);

    /** Anything but an upload is read into memory whole. */
    private static final long LARGEST_MESSAGE = 16L << 20;

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final boolean onLoopback;

    RequestGuard(@ConfigProperty(name = "quarkus.http.host") String address) {
        onLoopback = LOOPBACK.matcher(address).matches();
    }

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(this::check);
    }

    private void check(RoutingContext context) {
        context.response()
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        objection(context.request()).ifPresentOrElse(problem -> refuse(context, problem), context::next);
    }

    /** This comes before Quarkus's own limit on a body, which would answer with nothing, and before the pages' filter. */
    private static void refuse(RoutingContext context, ProblemDetails problem) {
        if (FOR_PROGRAMS.matcher(String.valueOf(context.request().path())).lookingAt()) {
            problem.send(context.response());
        } else {
            context.response()
                    .setStatusCode(problem.status())
                    .putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                    .end(Templates.render("problem", Map.of("problem", problem)));
        }
    }

    private Optional<ProblemDetails> objection(HttpServerRequest request) {
        String host = request.authority() == null
                ? ""
                : request.authority().host()
                        + (request.authority().port() < 0
                                ? ""
                                : ":" + request.authority().port());
        // A page can point its own host name at this machine, but the Host header still gives it away.
        if (onLoopback && !LOOPBACK.matcher(host).matches()) {
            return Optional.of(ProblemDetails.of(403, "This server answers only to localhost and 127.0.0.1."));
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        boolean otherOrigin = origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
        // Browsers send no Origin for an image or a script, but do say where it is from. Following a link is allowed.
        boolean embeddedElsewhere =
                List.of("cross-site", "same-site").contains(String.valueOf(request.getHeader("Sec-Fetch-Site")))
                        && !"document".equals(request.getHeader("Sec-Fetch-Dest"));
        if (otherOrigin || embeddedElsewhere) {
            return Optional.of(ProblemDetails.of(403, "Requests from other sites' pages are refused."));
        }
        String length = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "");
        long bytes = length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
        if (bytes > LARGEST_BODY) {
            return Optional.of(ProblemDetails.of(
                    413,
                    "A study and its files are limited to " + (Limits.UPLOAD_BYTES >> 20)
                            + " MiB. Leave out what it does not use."));
        }
        if (String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/")) {
            return Optional.empty();
        }
        if (bytes > LARGEST_MESSAGE) {
            return Optional.of(ProblemDetails.of(
                    413, "A message is limited to " + (LARGEST_MESSAGE >> 20) + " MiB. Send it in parts."));
        }
        if (request.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
            return Optional.of(ProblemDetails.of(411, "Give the message a Content-Length."));
        }
        return Optional.empty();
    }
}
