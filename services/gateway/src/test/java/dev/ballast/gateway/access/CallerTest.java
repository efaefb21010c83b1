package dev.ballast.gateway.access;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.gateway.Workspace;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerTest {
    @ParameterizedTest
    @CsvSource({
        "VIEWER, viewer",
        "ANALYST, viewer analyst",
        "FINANCE, viewer finance",
        "ADMIN, viewer analyst finance admin"
    })
    void eachRoleMayViewAndDoItsOwnWorkAndAnAdminMayDoAll(Role held, String allowed) {
        assertThat(rights(held)).isEqualTo(allowed);
    }

    @Test
    void rolesAddUpButNeverToAnAdmin() {
        assertThat(rights(Role.ANALYST, Role.FINANCE)).isEqualTo("viewer analyst finance");
    }

    @Test
    void someoneWithNoRoleMayNotEvenView() {
        assertThat(rights()).isEmpty();
    }

    private static String rights(Role... held) {
        Caller caller = new Caller("someone", Workspace.DEFAULT, List.of(held));
        return Stream.of(Role.values()).filter(caller::may).map(Role::word).collect(joining(" "));
    }
}
