package dev.ballast.liability.engine.members;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.fixtures.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemberEnginePageTest {
    private static final Pattern CLASS_NAME = Pattern.compile("`([A-Z][a-z]\\w*)`");
    private static final List<String> MODULES =
            List.of("shared-model/domain", "shared-model/files", "services/liability/engine");

    @Test
    void everyClassThatThePageNamesExists() throws IOException {
        List<String> named = CLASS_NAME
                .matcher(Files.readString(Checkout.file("docs/member-engine.md")))
                .results()
                .map(name -> name.group(1) + ".java")
                .toList();
        Set<String> sources = sourceFiles();

        assertThat(named)
                .isNotEmpty()
                .filteredOn(file -> !sources.contains(file))
                .isEmpty();
    }

    private static Set<String> sourceFiles() throws IOException {
        Set<String> names = new HashSet<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Checkout.file(module + "/src/main/java"))) {
                files.forEach(file -> names.add(file.getFileName().toString()));
            }
        }
        return names;
    }
}
