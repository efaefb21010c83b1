package dev.ballast.system.direct;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.files.BadInputException;
import dev.ballast.files.FileSource;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** However one scheme is laid out, it has the same liability or is refused, and a true answer to a refusal restores it. */
class MemberLayoutsTest {
    private static final int LAYOUTS = 300, ONE_VALUED_IN = 10, MOST_QUESTIONS = 5;
    private static final String STUDY = """
            version: 1
            name: One scheme
            valuation_date: 2026-03-31
            currency: GBP
            simulation: { scenarios: 2, years: 1 }
            economy: { model: wilkie }
            scheme:
              kind: members
              members: { file: members%s }
              benefits:
                tranches:
                  pre97: { revaluation: 0.02 }
                  post97: { accrual: 1/60, revaluation: 0.02, increases: 0.03 }
                spouse_pension: 0.5
              bases:
                funding: { discount: 0.04, inflation: 0.02, mortality: { makeham: {} } }
            fund:
              opening_funding_level: 1
              investment: { rule: constant_mix, weights: { bonds: 1 } }
            """;

    private final LoadedStudy plain = load(CensusLayout.plain(), Map.of());

    @Test
    void noLayoutGivesAnotherNumber() throws IOException {
        double liability = liability(plain);
        int unaided = 0, answered = 0;
        for (int seed = 0; seed < LAYOUTS; seed++) {
            CensusLayout layout = new CensusLayout(seed);
            Map<String, String> answers = new TreeMap<>();
            Optional<LoadedStudy> read = readAnswering(layout, answers);
            if (read.isEmpty()) {
                continue;
            }
            unaided += answers.isEmpty() ? 1 : 0;
            answered += answers.isEmpty() ? 0 : 1;
            assertThat(groups(read.get()))
                    .as("seed %s, with %s", seed, answers.values())
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                    .isEqualTo(groups(plain));
            if (seed % ONE_VALUED_IN == 0) {
                assertThat(liability(read.get())).as("seed %s", seed).isCloseTo(liability, withinPercentage(1e-9));
            }
        }
        assertThat(unaided).isGreaterThan(LAYOUTS / 2);
        assertThat(answered).isGreaterThan(LAYOUTS / 10);
        assertThat(unaided + answered).isGreaterThan(LAYOUTS * 9 / 10);
    }

    /** Pastes the first true line that each refusal offers. Empty if one offers none. */
    private static Optional<LoadedStudy> readAnswering(CensusLayout layout, Map<String, String> answers)
            throws IOException {
        byte[] file = layout.write();
        for (int question = 0; question <= MOST_QUESTIONS; question++) {
            try {
                return Optional.of(load(file, answers));
            } catch (BadInputException refusal) {
                refusal.problems()
                        .get(0)
                        .remedy()
                        .lines()
                        .skip(1)
                        .map(String::strip)
                        .filter(layout::isTrue)
                        .findFirst()
                        .ifPresent(line -> answers.put(
                                line.substring(0, line.indexOf(':')), line.substring(0, line.indexOf("   #"))));
            }
        }
        return Optional.empty();
    }

    private static LoadedStudy load(byte[] members, Map<String, String> answers) {
        String keys = answers.values().stream().map(line -> ", " + line).collect(joining());
        return new StudyReader(new StandardSolvers())
                .read(
                        "study.yaml",
                        STUDY.formatted(keys).getBytes(UTF_8),
                        FileSource.uploaded(Map.of("members", members)),
                        List.of());
    }

    private static List<MemberGroup> groups(LoadedStudy study) {
        return ((MemberScheme) study.study().model().scheme())
                .members().stream()
                        .sorted(Comparator.comparing(group -> group.life().age()))
                        .toList();
    }

    private static double liability(LoadedStudy study) {
        return Examples.find(Examples.direct(study), "", 0, "liability")
                .orElseThrow()
                .value();
    }
}
