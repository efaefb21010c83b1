package dev.ballast.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: writes its {@code yaml} blocks, runs its {@code sh}, and expects its {@code text}. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final String READERS_FOLDER = "first-study", GAP = "...", REFUSAL = "Nothing was run.";

    @TempDir
    Path folder;

    private final Map<String, String> sections = new LinkedHashMap<>();
    private String lastSection;

    /** The last command, until the page has shown its output. */
    private Invocation unshown;

    @Test
    void everyCommandPrintsWhatThePageShows() throws IOException {
        String page = Files.readString(Checkout.file("docs/tutorial.md"));

        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            List<String> lines = block.group(2).lines().toList();
            switch (block.group(1)) {
                case "yaml" -> writeStudy(lines);
                case "sh" -> run(lines);
                case "text" -> expect(lines);
                default -> fail("This block is not yaml, sh or text:%n%s", block.group());
            }
        }

        assertThat(unshown).as("a command whose output is not shown").isNull();
        assertThat(folder.resolve(READERS_FOLDER + "/results/report.html"))
                .content()
                .contains("The Tutorial Pension Scheme");
    }

    /** A top-level key starts a section, or replaces the one of that name. Indented lines continue the last. */
    private void writeStudy(List<String> lines) throws IOException {
        for (String line : lines) {
            if (!line.startsWith(" ")) {
                lastSection = line.substring(0, line.indexOf(':'));
                sections.put(lastSection, "");
            }
            sections.merge(lastSection, line + "\n", String::concat);
        }
        Files.writeString(folder.resolve(READERS_FOLDER + "/study.yaml"), String.join("", sections.values()));
    }

    private void run(List<String> commands) throws IOException {
        for (String command : commands) {
            assertThat(unshown).as("a command whose output is not shown").isNull();
            String[] words = command.split(" ", -1);
            switch (words[0]) {
                case "mkdir" -> Files.createDirectory(folder.resolve(words[1]));
                case "cp" -> Files.copy(Checkout.file(words[1]), folder.resolve(words[2]));
                case "./ballast" ->
                    unshown = Invocation.of(Stream.of(words)
                            .skip(1)
                            .map(word -> word.startsWith(READERS_FOLDER)
                                    ? folder.resolve(word).toString()
                                    : word)
                            .toArray());
                default -> fail("This test cannot run: %s", command);
            }
        }
    }

    private void expect(List<String> shown) {
        assertThat(unshown).as("the command that prints %s", shown).isNotNull();
        String printed = (unshown.out() + unshown.err()).replace(folder + "/", "");

        assertThat(printed.lines())
                .containsSubsequence(
                        shown.stream().filter(line -> !line.equals(GAP)).toList());
        assertThat(unshown.status()).as(printed).isEqualTo(shown.toString().contains(REFUSAL) ? 2 : 0);
        unshown = null;
    }
}
