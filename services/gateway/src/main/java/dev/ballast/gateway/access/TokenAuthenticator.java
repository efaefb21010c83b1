package dev.ballast.gateway.access;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.api.ProblemDetails;
import io.quarkus.arc.DefaultBean;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Takes callers from the claims of a token that Quarkus has verified. */
@Singleton
@DefaultBean
final class TokenAuthenticator implements Authenticator {

    private final String workspaceClaim;

    TokenAuthenticator(
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> issuer,
            @ConfigProperty(name = "quarkus.oidc.token.audience") Optional<String> audience,
            @ConfigProperty(name = "ballast.access.workspace-claim") String workspaceClaim) {
        if (issuer.isEmpty() || audience.filter(name -> !name.equals("any")).isEmpty()) {
            throw new IllegalStateException(
                    "The gateway does not start without sign-in. Set quarkus.oidc.auth-server-url to your issuer and"
                            + " quarkus.oidc.client-id to Ballast's name there. For one computer with no sign-in, use \"ballast serve\".");
        }
        this.workspaceClaim = workspaceClaim;
    }

    @Override
    public Optional<Caller> identify(SecurityIdentity identity) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Optional.empty();
        }
        if (!(token.<Object>getClaim(workspaceClaim) instanceof String workspace) || !Workspace.isName(workspace)) {
            throw ProblemDetails.refusal(
                    403,
                    "Your token names no workspace. Ask for the claim \"" + workspaceClaim + "\" to be added to it.");
        }
        return Optional.of(new Caller(
                requireNonNullElse(token.getName(), "unnamed"),
                new Workspace(workspace),
                Stream.of(Role.values())
                        .filter(role -> identity.hasRole(role.word()))
                        .toList()));
    }
}
