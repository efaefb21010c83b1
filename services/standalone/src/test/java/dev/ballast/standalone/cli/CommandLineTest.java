package dev.ballast.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.study.Provenance;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Invocation;
import dev.ballast.standalone.embedded.Ports;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void theStarterStudyChecksAndRunsAsItStands() {
        Path study = folder.resolve("new/study.yaml");

        Invocation.of("init", study.getParent()).succeeded();

        assertThat(Invocation.of("check", study).succeeded().out())
                .contains("3 strategies", "No problems in study.yaml, payments.csv.");
        assertThat(Invocation.of("run", study, "--direct").succeeded().out())
                .contains("cautious", "What could happen under balanced");
    }

    @Test
    void initNeverOverwrites() throws IOException {
        Path mine = Files.writeString(folder.resolve("payments.csv"), "mine");

        assertThat(Invocation.of("init", folder).status()).isEqualTo(2);
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("study.yaml")).doesNotExist();
    }

    @Test
    void resultsGoToStandardOutputAndFilesAndProgressToStandardError() throws IOException {
        Invocation run = Invocation.of("run", Examples.JOINT_STRATEGY, "--direct", "--out", folder.resolve("out"))
                .succeeded();

        assertThat(run.out())
                .startsWith("Funding and investment, decided together")
                .doesNotContain("Simulating");
        assertThat(run.err()).contains("Simulating: 100%");
        assertThat(folder.resolve("out/measures.csv"))
                .content()
                .startsWith("strategy,year,measure,value,std_error\n,0,liability,4.8185")
                .contains("\nequity=0.6 normal_rate=0.14,15,mean_shortfall,0.0");
        assertThat(ResultJson.read(Files.readAllBytes(folder.resolve("out/result.json")))
                        .inputs()
                        .files())
                .extracting(Provenance.InputFile::name)
                .containsExactly("study.yaml", "service-table.csv");
    }

    @Test
    void badInputIsRefusedBeforeThePlatformStarts() {
        Invocation run =
                Invocation.of("run", Examples.CASH_FLOWS, "--set", "economy.parameters.QSD=-1", "--set", "nmae=x");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("-1 is negative", "2 problems. Nothing was run.")
                .doesNotContain("Starting");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run STUDY --direct --server 127.0.0.1:1      | Give one of them
            run STUDY --detach                           | Add --server URL
            run STUDY --direct --out STUDY               | Files cannot be saved
            run STUDY --server ftp://127.0.0.1           | give an address such as
            run absent.yaml                              | There is no file "absent.yaml"
            run STUDY --dirct                            | --direct
            result 17 --server 127.0.0.1:1               | is not a run's id
            serve --port 70000                           | There is no port 70000
            """)
    void aMistakenCommandExitsWithTwo(String command, String explanation) {
        Invocation mistaken = Invocation.of(Stream.of(command.split(" "))
                .map(word -> word.equals("STUDY") ? Examples.CASH_FLOWS : word)
                .toArray());

        assertThat(mistaken.status()).isEqualTo(2);
        assertThat(mistaken.err()).contains(explanation);
    }

    @Test
    void aRunThatCannotSucceedExitsWithOneAndItsCause() {
        Invocation run = Invocation.of("run", Examples.CASH_FLOWS, "--direct", "--set", Examples.EXPLODING);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("The run failed.", "economy's parameters")
                .doesNotContain("Exception");
    }

    @Test
    void aServerThatIsNotThereIsSaidToBeMissing() throws IOException {
        Invocation runs = Invocation.of(
                "runs", "--server", Ports.LOOPBACK + ":" + Ports.free(1).get(0));

        assertThat(runs.status()).isEqualTo(1);
        assertThat(runs.err()).contains("Nothing answers at", "ballast serve");
    }
}
