package dev.ballast.standalone.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WarningsTest {
    private static final String ABSURD = "fund.opening_assets=260000000000", FEW = "simulation.scenarios=20";

    @Test
    void aFundingLevelThatNoSchemeHasStandsAtTheTopOfEverything(@TempDir Path out) {
        Invocation run = Invocation.of(
                        "run", Examples.CASH_FLOWS, "--direct", "--set", FEW, "--set", ABSURD, "--out", out)
                .succeeded();

        assertThat(run.out().lines().skip(3).limit(2).collect(joining(" ")))
                .matches("Warning +\\[implausible_funding_level] The scheme opens [\\d,]{6}% funded.*");
        assertThat(out.resolve("report.html"))
                .content()
                .containsSubsequence("class=\"warnings\"", "% funded", "class=\"lead\"");
        assertThat(out.resolve("result.json"))
                .content()
                .contains("\"warnings\":[{\"code\":\"implausible_funding_level\"");
    }

    @Test
    void strictFailsTheRunAndSavesNothingUntilTheStudyDismissesTheWarning(@TempDir Path out) {
        Invocation refused = Invocation.of(
                "run", Examples.CASH_FLOWS, "--direct", "--strict", "--set", FEW, "--set", ABSURD, "--out", out);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("[implausible_funding_level]");
        assertThat(refused.out()).isEmpty();
        assertThat(out).isEmptyDirectory();
        Invocation.of(
                        "run",
                        Examples.CASH_FLOWS,
                        "--direct",
                        "--strict",
                        "--set",
                        FEW,
                        "--set",
                        ABSURD,
                        "--set",
                        "dismiss_warnings=[implausible_funding_level]")
                .succeeded();
    }

    @Test
    void aVariationsWarningNamesIt() {
        assertThat(Examples.run(
                                Examples.CASH_FLOWS,
                                FEW,
                                "variations=[{ name: Slip, set: { fund.opening_assets: 330000 } }]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("Under the variation Slip: The scheme opens 0.");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noExampleHasAWarning(Path study) {
        Invocation.of("check", study, "--strict").succeeded();
    }

    /** The Texas example needs its publisher's files. */
    static List<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.file("examples"))) {
            return folders.filter(folder -> !folder.endsWith("texas-trs"))
                    .map(folder -> folder.resolve("study.yaml"))
                    .toList();
        }
    }
}
