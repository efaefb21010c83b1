package dev.ballast.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.gateway.Workspace;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenAuthenticatorTest {
    private static final Optional<String> ISSUER = Optional.of("https://login.example.com");

    private final Authenticator authenticator = new TokenAuthenticator(ISSUER, Optional.of("ballast"), "tenant");

    @Test
    void aTokenGivesItsWorkspaceAndThoseOfItsRolesThatAreBallasts() {
        assertThat(authenticator.identify(token("trustees", "finance", "payroll")))
                .contains(new Caller("someone", new Workspace("trustees"), List.of(Role.FINANCE)));
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = "two words")
    void aTokenWithNoWorkspaceIsNotGivenTheDefault(String workspace) {
        assertThatThrownBy(() -> authenticator.identify(token(workspace, "admin")))
                .hasMessageContaining("403");
    }

    @Test
    void someoneWithNoTokenHasYetToSignIn() {
        assertThat(authenticator.identify(
                        QuarkusSecurityIdentity.builder().setAnonymous(true).build()))
                .isEmpty();
    }

    @Test
    void itNeedsAnIssuerAndAnAudienceOfItsOwn() {
        assertThatThrownBy(() -> new TokenAuthenticator(Optional.empty(), Optional.of("ballast"), "tenant"))
                .hasMessageContaining("without sign-in");
        assertThatThrownBy(() -> new TokenAuthenticator(ISSUER, Optional.of("any"), "tenant"))
                .hasMessageContaining("without sign-in");
    }

    private static SecurityIdentity token(String workspace, String... roles) {
        JwtClaims claims = new JwtClaims();
        claims.setSubject("someone");
        claims.setClaim("tenant", workspace);
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new DefaultJWTCallerPrincipal(claims))
                .addRoles(Set.of(roles))
                .build();
    }
}
