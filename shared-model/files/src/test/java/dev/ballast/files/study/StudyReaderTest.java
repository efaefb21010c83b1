package dev.ballast.files.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.files.FileSource;
import dev.ballast.fixtures.Checkout;
import dev.ballast.fixtures.Schemes;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.solvers.StandardSolvers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyReaderTest {
    @Test
    void theJointStrategyExampleIsTheThesisCaseStudy() {
        Study study = new StudyReader(new StandardSolvers())
                .read(Checkout.file("examples/joint-strategy/study.yaml"), List.of())
                .study();

        assertThat(study.model().scheme()).isEqualTo(Schemes.thesis(StationaryScheme.Leavers.FORFEIT));
        assertThat(study.model().economy()).isEqualTo(Wilkie.standard());
        assertThat(study.strategies()).hasSize(21 * 17);
        assertThat(study.strategies())
                .filteredOn(Strategy::focus)
                .containsExactly(
                        new Strategy("equity=0.6 normal_rate=0.14", StudyBuilder.spreadPolicy(0.6, 0.14), true));
    }

    @Test
    void leaversKeepTheirPensionsByDefault() {
        Study study = new StudyReader(new StandardSolvers())
                .read(Checkout.file("examples/joint-strategy/study.yaml"), List.of("scheme.leavers="))
                .study();

        assertThat(study.model().scheme()).isEqualTo(Schemes.thesis(StationaryScheme.Leavers.DEFERRED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.025", "2.5%", "2.5 %", "1/40", "25e-3", ".025", "'0.025'"})
    void aRateMayBeWrittenInAnyUsualWay(String written) {
        assertThat(new StudyText()
                        .replacing("discount: 0.04", "discount: " + written)
                        .cashFlows()
                        .discount())
                .isEqualTo(Curve.flat(0.025));
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "1.10", "2024", "Café £"})
    void aNameStaysAsItWasWritten(String name) {
        assertThat(new StudyText().replacing("A test", name).read().name()).isEqualTo(name);
    }

    @Test
    void aWesternCodePageIsReadAndAnyOtherIsRefusedRatherThanGarbled() {
        BiFunction<String, String, LoadedStudy> saved = (name, codePage) -> new StudyReader(new StandardSolvers())
                .read(
                        "study.yaml",
                        StudyText.VALID.replace("A test", name).getBytes(Charset.forName(codePage)),
                        FileSource.uploaded(Map.of("payments.csv", "100".getBytes(UTF_8))),
                        List.of());

        assertThat(saved.apply("Fundação £", "windows-1252").study().name()).isEqualTo("Fundação £");
        assertThatThrownBy(() -> saved.apply("Пенсия", "windows-1251"))
                .hasMessageContainingAll("line 2", "Save it as UTF-8");
    }

    @Test
    void jsonReadsAsYamlDoes() {
        Study json = new StudyText().replacing(StudyText.VALID, """
                {
                \t"version": 1, "name": "A test", "simulation": {"scenarios": 100, "years": 5},
                \t"economy": {"model": "wilkie", "parameters": {"QSD": 0.04}}, "valuation_date": "2026-03-31",
                \t"scheme": {"kind": "cash_flows", "payments": {"file": "payments.csv"}, "discount": 0.04},
                \t"fund": {"opening_assets": 1e3,
                \t\t"investment": {"rule": "constant_mix", "weights": {"bonds": 0.4, "equity": 0.6}}}
                }
                """).read();

        assertThat(json).usingRecursiveComparison().ignoringFields("provenance").isEqualTo(new StudyText().read());
    }

    @Test
    void settingsOverrideAndAddKeysAndAreRecorded() {
        String[] settings = {"economy.parameters.DMU=0.02", "simulation.seed=7", "report.years=[4, 2]"};

        Study study = new StudyText().set(settings).read();

        assertThat(study.model().economy())
                .isEqualTo(new Wilkie(Map.of(WilkieParameter.QSD, 0.04, WilkieParameter.DMU, 0.02)));
        assertThat(study.model().simulation()).isEqualTo(new Simulation(100, 5, 7));
        assertThat(study.reporting().report().years()).containsExactly(2, 4);
        assertThat(study.provenance().settings()).containsExactly(settings);
    }

    @Test
    void eachInputIsRecordedWithItsHash() {
        // From sha256sum.
        assertThat(new StudyText()
                        .file("payments.csv", "100\n")
                        .read()
                        .provenance()
                        .files())
                .hasSize(2)
                .endsWith(new Provenance.InputFile(
                        "payments.csv", "eea8254c7500ba3de996aa8ad6af399183f04e17d4a8102fde539dbc93a90012"));
    }

    @Test
    void aRisingAmountBecomesASchedule() {
        Study study = new StudyText()
                .set("fund.contributions={ rule: fixed, amount: 100, years: 3, increase: 50% }")
                .read();

        assertThat(study.strategies().get(0).fund().contributions())
                .isEqualTo(new Contributions.Fixed(0.0, List.of(100.0, 150.0, 225.0)));
    }

    @Test
    void anUploadedStudyCannotNameAFileOnTheServer(@TempDir Path folder) throws IOException {
        Path onServer = Files.writeString(folder.resolve("other.csv"), "100\n");

        assertThat(new StudyText()
                        .replacing("payments.csv", onServer.toString())
                        .problem())
                .contains("was uploaded with the study");
    }

    @Test
    void filesAreFoundBesideTheStudyAndAMissingOneGetsASuggestion(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), StudyText.VALID);
        Files.writeString(folder.resolve("payment.csv"), "100\n");

        assertThatThrownBy(() -> new StudyReader(new StandardSolvers()).read(study, List.of()))
                .hasMessageContainingAll(
                        "study.yaml, line 8", "no file \"payments.csv\"", "Did you mean \"payment.csv\"?");
        assertThat(new StudyReader(new StandardSolvers())
                        .read(study, List.of("scheme.payments.file=payment.csv"))
                        .files())
                .containsOnlyKeys("payment.csv");
    }
}
