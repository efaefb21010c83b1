package dev.ballast.files.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.study.Study;
import dev.ballast.files.BadInputException;
import dev.ballast.files.FileSource;
import dev.ballast.files.Problem;
import dev.ballast.solvers.StandardSolvers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A study and its files, written in a test. It starts valid, and each test spoils or changes one thing. */
final class StudyText {
    static final String VALID = """
            version: 1
            name: A test
            valuation_date: 2026-03-31
            simulation: { scenarios: 100, years: 5 }
            economy: { model: wilkie, parameters: { QSD: 0.04 } }
            scheme:
              kind: cash_flows
              payments: { file: payments.csv }
              discount: 0.04
            fund:
              opening_assets: 1000
              investment: { rule: constant_mix, weights: { equity: 0.6, bonds: 0.4 } }
            """;

    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> settings = new ArrayList<>();
    private String source = VALID;

    StudyText() {
        file("payments.csv", "Year,Payments\n2027,100\n2028,200\n");
    }

    StudyText replacing(String text, String with) {
        assertThat(source).contains(text);
        source = source.replace(text, with);
        return this;
    }

    StudyText adding(String lines) {
        source += lines + "\n";
        return this;
    }

    StudyText set(String... more) {
        settings.addAll(List.of(more));
        return this;
    }

    StudyText file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    StudyText file(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    Study read() {
        return new StudyReader(new StandardSolvers())
                .read("study.yaml", source.getBytes(UTF_8), FileSource.uploaded(files), settings)
                .study();
    }

    CashFlowScheme cashFlows() {
        return (CashFlowScheme) read().model().scheme();
    }

    List<Problem> problems() {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, this::read);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.problems();
    }

    /** The one problem, as the user sees it. */
    String problem() {
        assertThat(problems()).hasSize(1);
        return problems().get(0).toString();
    }
}
