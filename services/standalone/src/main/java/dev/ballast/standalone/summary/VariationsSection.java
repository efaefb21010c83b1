package dev.ballast.standalone.summary;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.decision.Robustness;
import dev.ballast.domain.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The study beside its variations, and what holds under all of them. */
record VariationsSection(Result result, Robustness robustness) {
    private static final String OWN = "The study";

    String render() {
        Map<String, Findings> all = new LinkedHashMap<>(Map.of(OWN, new Findings(result)));
        result.variations()
                .forEach(variation -> all.put(
                        variation.study().equals(OWN) ? OWN + " (varied)" : variation.study(),
                        new Findings(variation)));
        String shown = result.strategies().stream()
                .filter(Result.Choice::focus)
                .map(Result.Choice::name)
                .findFirst()
                .orElse(robustness.leastRegret());
        List<String> measures = result.decisions().measures();
        TextTable figures = TextTable.ofNumbers()
                .row(Stream.concat(Stream.of(shown), measures.stream().map(DecisionSection::words))
                        .toList());
        all.forEach((name, findings) -> figures.row(Stream.concat(
                        Stream.of(name), measures.stream().map(measure -> findings.judged(shown, measure)))
                .toList()));
        String data = result.variations().stream()
                .flatMap(variation -> variation.inputs().dataReport().stream()
                        .map(sentence -> "\n" + Summary.wrap(variation.study() + ": " + sentence)))
                .collect(joining());
        return "Under other assumptions\n"
                + Summary.indent(figures.render()
                        + (result.strategies().size() > 1
                                ? "\n" + efficient(all) + "\n" + Summary.wrap(conclusion())
                                : "")
                        + data);
    }

    private static String efficient(Map<String, Findings> all) {
        TextTable table = TextTable.ofWords().row(List.of("", "Efficient"));
        all.forEach((name, findings) -> table.row(
                List.of(name, DecisionSection.some(findings.result().decisions().frontier()))));
        return table.render();
    }

    private String conclusion() {
        String frontier = robustness.frontier().isEmpty()
                ? "No strategy is efficient under all of them. The nearest is " + robustness.leastRegret()
                        + ": under none does another beat it by more than "
                        + Rounding.percent(Math.ceil(1000 * robustness.regret()) / 1000, 1)
                        + " on every measure at once."
                : "Efficient under all of them: " + DecisionSection.some(robustness.frontier()) + ".";
        return frontier
                + (result.decisions().map() == null
                        ? ""
                        : robustness.region().isEmpty()
                                ? " Their efficient regions have no strategy in common."
                                : " In all of their efficient regions: " + DecisionSection.some(robustness.region())
                                        + ".");
    }
}
