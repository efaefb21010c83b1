package dev.ballast.gateway.access;

import dev.ballast.gateway.BusyException;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.api.ProblemDetails;
import dev.failsafe.RateLimiter;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.AnnotatedElement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Stands before every route: who is asking, whether they may, whether they ask too often, and a note of what they change. */
@Singleton
public class AccessFilter {

    private static final String AUDIT_ENTRY = "ballast.audit";
    private static final ProblemDetails NO_TOKEN = ProblemDetails.of(
            401,
            "This needs a bearer token that is for Ballast and has not expired. The command line takes one from BALLAST_TOKEN.");

    private final Authenticator authenticator;
    private final SecurityIdentity identity;
    private final WorkspaceLookup lookup;
    private final Audit audit;
    private final int requestsPerMinute;
    private final Map<Workspace, RateLimiter<Object>> limiters = new ConcurrentHashMap<>();

    AccessFilter(
            Authenticator authenticator,
            SecurityIdentity identity,
            WorkspaceLookup lookup,
            Audit audit,
            @ConfigProperty(name = "ballast.limits.requests-per-minute") int requestsPerMinute) {
        this.authenticator = authenticator;
        this.identity = identity;
        this.lookup = lookup;
        this.audit = audit;
        this.requestsPerMinute = requestsPerMinute;
    }

    /** Observing this also makes the authenticator at the start, so that a gateway with no sign-in stops there. */
    void explainBadTokens(@Observes Router router) {
        router.route("/api/*").order(Integer.MIN_VALUE).failureHandler(context -> {
            if (context.failure() instanceof AuthenticationFailedException) {
                context.response().putHeader("WWW-Authenticate", "Bearer error=\"invalid_token\"");
                NO_TOKEN.send(context.response());
            } else {
                context.next();
            }
        });
    }

    @ServerRequestFilter
    void admit(ContainerRequestContext request, ResourceInfo route) {
        String path = request.getUriInfo().getRequestUri().getRawPath();
        // The second sends a browser to sign in.
        Caller caller = authenticator
                .identify(identity)
                .orElseThrow(() -> path.startsWith("/api/")
                        ? new WebApplicationException(Response.fromResponse(NO_TOKEN.toResponse())
                                .header("WWW-Authenticate", "Bearer")
                                .build())
                        : new UnauthorizedException());
        if (!limiters.computeIfAbsent(
                        caller.workspace(),
                        unused -> RateLimiter.burstyBuilder(requestsPerMinute, Duration.ofMinutes(1))
                                .build())
                .tryAcquirePermit()) {
            throw new BusyException("The workspace has made its " + requestsPerMinute + " requests for this minute.");
        }
        if (!List.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())) {
            request.setProperty(AUDIT_ENTRY, audit.begin(caller, request.getMethod() + " " + path));
        }
        Role needed = Stream.<AnnotatedElement>of(route.getResourceMethod(), route.getResourceClass())
                .flatMap(place -> Stream.ofNullable(place.getAnnotation(RequiresRole.class)))
                .map(RequiresRole::value)
                .findFirst()
                .orElse(Role.ADMIN);
        if (!caller.may(needed)) {
            throw ProblemDetails.refusal(
                    403, "This needs the " + needed.word() + " role. Ask whoever manages your sign-in for it.");
        }
        lookup.serve(caller);
    }

    @ServerResponseFilter
    void complete(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getProperty(AUDIT_ENTRY) instanceof Long entry) {
            audit.end(entry, response.getStatus(), response.getHeaderString("Location"));
        }
    }
}
