package dev.ballast.stored.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Gompertz;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.domain.study.Model;
import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Reporting;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.study.Workflow;
import dev.ballast.stored.StoredLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files hold every kind of definition in the stored format of version 0.1, and are never edited. */
class StudyCodecTest {
    private static final ObjectMapper TREE = new ObjectMapper();
    private static final Set<String> GROUPS = Set.of("model", "reporting", "workflow");
    private static final Increases CAPPED = new Increases(Increases.Index.PRICES, Increases.NO_FLOOR, 0.05);
    private static final Investment MIX = new Investment.ConstantMix(Map.of("equity", 0.25, "bonds", 0.75));

    private static final Scheme STATIONARY = new StationaryScheme(
            new ServiceTable(64, List.of(new ServiceTable.Row(0.01, 0.1, 1), new ServiceTable.Row(0.02, 0, 1.1))),
            64,
            65,
            0.0125,
            1000,
            StationaryScheme.Leavers.DEFERRED,
            CAPPED,
            Increases.following(Increases.Index.WAGES),
            Gompertz.NGWIRA,
            0.03);
    private static final Scheme CASH_FLOWS = new CashFlowScheme(
            List.of(100.0, 50.0), Timing.MID_YEAR, CAPPED, Curve.flat(0.025), new Curve(List.of(0.02, 0.03)), 400);

    @Test
    void storedStudiesStillOpen() throws IOException {
        assertThat(StudyCodec.decode(stored("stationary"))).isEqualTo(study(STATIONARY));
        assertThat(StudyCodec.decode(stored("cash-flows"))).isEqualTo(study(CASH_FLOWS));
    }

    @Test
    void aStoredSchemeOfMembersStillOpensWhole() throws IOException {
        Study study = StudyCodec.decode(stored("members"));
        MemberScheme scheme = (MemberScheme) study.model().scheme();

        assertThat(scheme.members())
                .extracting(group -> group.life().status())
                .containsExactly(Status.ACTIVE, Status.PENSIONER);
        assertThat(scheme.funding()
                        .demographic()
                        .mortality()
                        .pensioners()
                        .male()
                        .table()
                        .at(65))
                .isEqualTo(0.01);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "members",
                "market",
                "history",
                "imported",
                "variations",
                "policies",
                "account",
                "joiner",
                "accounts",
                "search"
            })
    void nothingOfAStoredStudyIsLost(String name) throws IOException {
        List<String> kept = values(
                        "",
                        TREE.readTree(StudyCodec.encode(StudyCodec.decode(stored(name))))
                                .path("study"))
                .toList();

        assertThat(kept).containsAll(values("", TREE.readTree(stored(name))).toList());
    }

    @Test
    void theLayoutIsThatOfItsFormatNumber() throws IOException {
        List<String> today = StoredLayout.of(StudyCodec.JSON, TypeIds.IDS, Study.class);

        assertThat(today)
                .as(
                        "Keep a renamed component's name in StoredNames. For any other change, add a format to FormatHistory")
                .containsExactlyElementsOf(
                        StoredLayout.pinned("study-" + FormatHistory.RELEASED.current() + ".txt", today));
    }

    @Test
    void everyKindOfDefinitionHasAnIdOfItsOwn() {
        assertThat(TypeIds.IDS.keySet())
                .containsExactlyInAnyOrderElementsOf(TypeIds.FAMILIES.stream()
                        .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
                        .toList());
        assertThat(TypeIds.IDS.values()).doesNotHaveDuplicates();
    }

    @Test
    void aStudyFromALaterReleaseIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> decodeChanged("\"format\":2", "\"format\":99"))
                .isInstanceOf(NewerFormatException.class)
                .hasMessageContainingAll("format 99", "Upgrade this service");
        assertThatThrownBy(() -> decodeChanged("economy.wilkie", "economy.regimes"))
                .isInstanceOf(NewerFormatException.class)
                .hasMessageContaining("economy.regimes");
    }

    @Test
    void aFieldIsNeverSkippedOrTakenAsZero() {
        assertThatThrownBy(() -> decodeChanged("\"seed\":7,", "")).hasMessageContaining("seed");
        assertThatThrownBy(() -> decodeChanged("\"seed\":7,", "\"seed\":7,\"steps\":12,"))
                .hasMessageContaining("steps");
    }

    @Test
    void aStudyComesBackEqualAndUnderTheSameAddress() {
        byte[] bytes = StudyCodec.encode(study(STATIONARY));

        assertThat(StudyCodec.decode(bytes)).isEqualTo(study(STATIONARY));
        assertThat(StudyCodec.encode(StudyCodec.decode(bytes))).isEqualTo(bytes);
    }

    private static Study study(Scheme scheme) {
        return new Study(
                "Stored",
                new Provenance(
                        List.of(new Provenance.InputFile("study.yaml", "ab")), List.of("simulation.seed=7"), List.of()),
                new Model(
                        LocalDate.of(2026, 3, 31),
                        "GBP",
                        new Simulation(100, 2, 7),
                        new Wilkie(Map.of(WilkieParameter.QMU, 0.025)),
                        null,
                        scheme),
                List.of(
                        new Strategy(
                                "spread",
                                new FundPolicy(new Opening.FundingLevel(0.9), new Contributions.Spread(0.1, 5, 3), MIX),
                                true),
                        new Strategy(
                                "fixed",
                                new FundPolicy(
                                        new Opening.Assets(120), new Contributions.Fixed(0.0, List.of(10.0)), MIX),
                                false)),
                new Reporting(
                        new Report(List.of(2), List.of(50.0), 0.95),
                        new Criteria(2, List.of(Measure.MEAN_SHORTFALL), List.of(), null, Map.of(), 0),
                        Stresses.USUAL,
                        null),
                Workflow.ONE_RUN);
    }

    private static byte[] stored(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/stored-0.1", name + ".json"));
    }

    private static Study decodeChanged(String from, String to) {
        return StudyCodec.decode(new String(StudyCodec.encode(study(STATIONARY)), UTF_8)
                .replace(from, to)
                .getBytes(UTF_8));
    }

    /** Each value after its path, as format 1 has it. A type is left to show in the fields that follow it. */
    private static Stream<String> values(String path, JsonNode node) {
        if (node.isArray()) {
            return IntStream.range(0, node.size()).boxed().flatMap(i -> values(path + "/" + i, node.get(i)));
        }
        if (node.isObject()) {
            return node.propertyStream()
                    .filter(field -> !field.getKey().equals("type"))
                    .flatMap(field -> values(
                            GROUPS.contains(field.getKey()) ? path : path + "/" + field.getKey(), field.getValue()));
        }
        return node.isNull() ? Stream.empty() : Stream.of(path + " " + node);
    }
}
