package dev.ballast.gateway.access;

import io.quarkus.security.identity.SecurityIdentity;
import java.util.Optional;

/** Says who a request is from. Only the embedded platform has another than {@link TokenAuthenticator}, so no setting opens a gateway. */
public interface Authenticator {

    /** Empty if they have yet to sign in. */
    Optional<Caller> identify(SecurityIdentity identity);
}
