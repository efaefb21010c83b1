package dev.ballast.gateway.pages;

import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import io.quarkus.oidc.OidcSession;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Map;

/** Who is signed in, and signing out. */
@Path("/account")
@Produces(Html.TYPE)
@RequiresRole(Role.VIEWER)
public class AccountPages {

    private final WorkspaceLookup lookup;
    private final OidcSession signIn;

    AccountPages(WorkspaceLookup lookup, OidcSession signIn) {
        this.lookup = lookup;
        this.signIn = signIn;
    }

    @GET
    public Response show() {
        return Html.page(
                "account",
                Map.of(
                        "caller",
                        lookup.caller(),
                        "signedIn",
                        signIn.getIdToken().getRawToken() != null));
    }

    @POST
    public Response signOut() {
        signIn.logout().await().atMost(Duration.ofSeconds(10));
        return Html.page("signed-out", Map.of());
    }
}
