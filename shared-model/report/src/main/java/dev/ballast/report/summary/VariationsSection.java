package dev.ballast.report.summary;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.Robustness;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.result.Result;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The study beside its variations, and what holds under all of them. */
record VariationsSection(Result result, Robustness robustness) {
    private static final String OWN = "The study";

    Section section() {
        Map<String, ResultView> all = all();
        String shown = result.strategies().stream()
                .filter(Result.Choice::focus)
                .map(Result.Choice::name)
                .findFirst()
                .orElse(robustness.leastRegret());
        List<Measure> measures = result.decisions().measures();
        Grid figures = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of(shown), measures.stream().map(Measure::words))
                        .toList());
        all.forEach((name, view) -> figures.row(Stream.concat(
                        Stream.of(name), measures.stream().map(measure -> view.judged(shown, measure)))
                .toList()));
        return Section.of("Under other assumptions", figures).and(conclusions());
    }

    List<Block> conclusions() {
        Map<String, ResultView> all = all();
        List<Block> blocks = new ArrayList<>();
        if (result.strategies().size() > 1) {
            blocks.add(byVariation("Efficient:", all, decisions -> DecisionSection.some(decisions.frontier())));
            List<Decisions.Chosen> own = result.decisions().choices();
            IntStream.range(0, own.size())
                    .forEach(i -> blocks.add(byVariation(
                            own.get(i).name() + ":",
                            all,
                            decisions -> requireNonNullElse(
                                    decisions.choices().get(i).strategy(), "none"))));
            blocks.add(Block.text(conclusion()));
        }
        result.variations()
                .forEach(variation -> Stream.concat(
                                Stream.ofNullable(variation.decisions().bargain())
                                        .map(new AccountSection(new ResultView(variation))::conclusion),
                                variation.inputs().dataReport().stream())
                        .forEach(sentence -> blocks.add(Block.text(variation.study() + ": " + sentence))));
        return blocks;
    }

    private Map<String, ResultView> all() {
        Map<String, ResultView> all = new LinkedHashMap<>(Map.of(OWN, new ResultView(result)));
        result.variations()
                .forEach(variation -> all.put(
                        variation.study().equals(OWN) ? OWN + " (varied)" : variation.study(),
                        new ResultView(variation)));
        return all;
    }

    private static Block byVariation(String lead, Map<String, ResultView> all, Function<Decisions, String> answer) {
        return new Block.Items(
                lead,
                all.entrySet().stream()
                        .map(each -> each.getKey() + ": "
                                + answer.apply(each.getValue().result().decisions()))
                        .toList());
    }

    private String conclusion() {
        ResultView view = new ResultView(result);
        return robustness.frontier().isEmpty()
                ? "No strategy is efficient under all of them. The nearest is " + robustness.leastRegret()
                        + ": under none does another beat it by more than "
                        + Rounding.percent(Math.ceil(1000 * robustness.regret()) / 1000, 1)
                        + " on " + Rounding.list(view.judgedBy())
                        + (view.judgedBy().size() > 1 ? " at once." : ".")
                : "Efficient under all of them: " + DecisionSection.some(robustness.frontier())
                        + ". They are judged by " + view.criteria() + ".";
    }
}
