package dev.ballast.gateway.finance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookSenderTest {
    private static final Duration FIRST = Duration.ofSeconds(5);

    /** Test case 2 of RFC 4231, whose key is "Jefe". */
    @Test
    void theSignatureIsHmacSha256UnderTheDecodedSecret() {
        String signature = WebhookSender.sign("whsec_SmVmZQ==", "what do ya want for nothing?");

        assertThat(HexFormat.of().formatHex(Base64.getDecoder().decode(signature)))
                .isEqualTo("5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 10", "3, 20", "10, 2560", "11, 3600", "80, 3600", "5000, 3600"})
    void waitsDoubleUpToAnHour(int failures, long seconds) {
        assertThat(WebhookSender.waitAfter(failures, FIRST)).hasSeconds(seconds);
    }
}
