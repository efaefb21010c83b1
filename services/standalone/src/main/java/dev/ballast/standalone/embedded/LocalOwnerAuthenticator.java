package dev.ballast.standalone.embedded;

import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.access.Authenticator;
import dev.ballast.gateway.access.Caller;
import dev.ballast.gateway.access.Role;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The embedded platform listens on loopback alone, and takes whoever reaches it to be its owner. */
@Singleton
final class LocalOwnerAuthenticator implements Authenticator {

    private static final Caller OWNER = new Caller("This computer", Workspace.DEFAULT, List.of(Role.ADMIN));

    @Override
    public Optional<Caller> identify(SecurityIdentity identity) {
        return Optional.of(OWNER);
    }
}
