package dev.ballast.system.platform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the finance developer's page as they are printed, but for the ports. */
class WebhookGuideIT {

    @Test
    void theGuideEndsInAVerifiedWebhook(@TempDir Path folder) throws IOException {
        Launched.onPath("curl");
        List<Integer> ports = Ports.free(2);
        String script = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Checkout.file("docs/webhooks.md")))
                .results()
                .map(block -> block.group(1))
                .collect(joining())
                .replace("8080", ports.get(0).toString())
                .replace("9090", ports.get(1).toString());
        Files.createSymbolicLink(folder.resolve("ballast"), Installation.COMMAND);
        Files.createSymbolicLink(folder.resolve("examples"), Checkout.file("examples"));
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-ec",
                        "trap 'kill $platform $receiver 2>/dev/null || :; wait' EXIT; trap exit TERM\n" + script)
                .directory(folder.toFile());
        shell.environment().merge("PATH", System.getProperty("java.home") + "/bin", (path, java) -> java + ":" + path);

        try (Launched guide = new Launched("guide", shell)) {
            assertThat(guide.awaitExit().succeeded().out())
                    .contains("verified {", "dev.ballast.journal.posted.v1", "\"account\":\"2850\"");
        }
    }
}
