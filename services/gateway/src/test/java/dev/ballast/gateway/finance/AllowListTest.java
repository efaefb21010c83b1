package dev.ballast.gateway.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowListTest {
    private final AllowList allowed = new AllowList(Optional.of(List.of("https://ledger.example.com/hooks")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://ledger.example.com/hooks",
                "https://ledger.example.com/hooks/pensions?year=2026",
                "https://LEDGER.example.com:443/hooks/"
            })
    void anEntryCoversWhatLiesBelowIt(String url) {
        assertThat(allowed.permits(url)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://ledger.example.com:443/hooks",
                "https://ledger.example.com:8443/hooks",
                "https://ledger.example.com.example.org/hooks",
                "https://someone@ledger.example.com/hooks",
                "https://ledger.example.com/hooks-old",
                "https://ledger.example.com/hooks/../admin",
                "https://ledger.example.com/hooks/%2e%2e/admin",
                "https://ledger.example.com/",
                "/hooks",
                "not an address"
            })
    void anythingElseIsRefused(String url) {
        assertThat(allowed.permits(url)).isFalse();
    }

    @Test
    void withNoListWebhooksGoNowhere() {
        assertThat(new AllowList(Optional.empty()).permits("https://ledger.example.com/hooks"))
                .isFalse();
    }

    @Test
    void anEntryThatIsNoAddressStopsTheStart() {
        assertThatThrownBy(() -> new AllowList(Optional.of(List.of("ledger.example.com"))))
                .hasMessageContainingAll("ballast.webhooks.allowed", "ledger.example.com");
    }
}
