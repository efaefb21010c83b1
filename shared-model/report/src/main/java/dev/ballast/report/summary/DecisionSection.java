package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.decision.Decisions;
import dev.ballast.domain.decision.IndifferenceMap;
import dev.ballast.domain.study.Limits;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The efficient choices, in words. */
record DecisionSection(ResultView view) {
    private static final int MOST_NAMED = 5;

    /** Empty if there is nothing to choose. */
    Optional<Section> section() {
        Decisions decisions = view.result().decisions();
        if (view.result().strategies().size() == 1 && decisions.choices().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Section(
                "What to choose",
                Stream.of(
                                Stream.of(frontier(decisions)),
                                region(decisions).stream(),
                                decisions.choices().stream().map(this::choice),
                                noise(decisions).stream())
                        .flatMap(some -> some)
                        .map(Block::text)
                        .toList()));
    }

    /** A few by name, or many by their ends. */
    static String some(List<String> strategies) {
        return strategies.size() <= MOST_NAMED
                ? Rounding.list(strategies)
                : Decimals.grouped(strategies.size()) + " strategies, from " + strategies.get(0) + " to "
                        + strategies.get(strategies.size() - 1);
    }

    static String words(String variable) {
        return variable.replace('_', ' ');
    }

    private String frontier(Decisions decisions) {
        int beaten = view.result().strategies().size() - decisions.frontier().size();
        return "Judged by " + view.criteria() + ", "
                + (beaten == 0
                        ? areAllAlike(decisions)
                                ? "the strategies cannot be told apart."
                                : "every strategy is efficient: none does better than another on one without doing worse on a second."
                        : (decisions.frontier().size() == 1 ? "the efficient choice is " : "the efficient choices are ")
                                + some(decisions.frontier()) + ". "
                                + (beaten == 1
                                        ? "The other does no better than "
                                        : "The other " + Decimals.grouped(beaten) + " do no better than ")
                                + (decisions.frontier().size() == 1 ? "it" : "one of those") + " on "
                                + Rounding.alternatives(view.judgedBy())
                                + ". Other measures may rank them differently.");
    }

    private boolean areAllAlike(Decisions decisions) {
        return decisions.measures().stream()
                .allMatch(measure -> decisions.frontier().stream()
                                .map(strategy -> view.find(strategy, decisions.year(), measure))
                                .distinct()
                                .count()
                        == 1);
    }

    private static String between(IndifferenceMap.Span span) {
        String from = Rounding.significant(span.from(), 2), to = Rounding.significant(span.to(), 2);
        return from.equals(to) ? "only " + from : from + " to " + to;
    }

    private Optional<String> region(Decisions decisions) {
        return Optional.ofNullable(decisions.map())
                .filter(map -> map.region().size() > 2)
                .map(map -> {
                    int last = map.region().size() - 1;
                    return "With " + map.up() + " settled, the efficient " + map.across()
                            + " lies between the best for "
                            + map.surfaces().get(0).measure().words()
                            + " and the best for "
                            + map.surfaces().get(1).measure().words()
                            + (map.region().stream().anyMatch(span -> span.from() == span.to())
                                    ? ", as far as the grid goes: "
                                    : ": ")
                            + Rounding.list(IntStream.of(0, last / 2, last)
                                    .mapToObj(map.region()::get)
                                    .map(span -> between(span) + " at " + map.up() + "=" + Decimals.plain(span.up()))
                                    .toList())
                            + ".";
                });
    }

    private String choice(Decisions.Chosen chosen) {
        String strategy = chosen.strategy();
        return chosen.name() + ": "
                + (strategy == null
                        ? "no strategy keeps within those bounds."
                        : (strategy.isEmpty() ? "the only strategy" : strategy) + ", with "
                                + Rounding.list(chosen.measures().stream()
                                        .map(measure -> measure.words() + " " + view.judged(strategy, measure))
                                        .toList())
                                + ".");
    }

    /** Of the strategies that were compared scenario by scenario. */
    private Optional<String> noise(Decisions decisions) {
        List<Decisions.Difference> judged = decisions.differences().stream()
                .filter(difference -> decisions.measures().contains(difference.measure())
                        && difference.value() != 0
                        && (decisions.frontier().contains(difference.first())
                                || decisions.frontier().contains(difference.second())))
                .toList();
        List<String> close = judged.stream()
                .filter(Decisions.Difference::couldBeNoise)
                .map(difference -> difference.first() + " against " + difference.second() + " on "
                        + difference.measure().words())
                .toList();
        boolean all = view.result().strategies().size() <= Limits.FOCUS_STRATEGIES;
        return Optional.of(
                        close.isEmpty()
                                ? "Every difference on those measures between an efficient "
                                        + (all ? "strategy" : "focus strategy")
                                        + " and another is more than twice its standard error."
                                : "These rankings could be only noise, being within two standard errors: "
                                        + String.join("; ", close.subList(0, Math.min(MOST_NAMED, close.size())))
                                        + (close.size() > MOST_NAMED
                                                ? "; and " + (close.size() - MOST_NAMED) + " more."
                                                : "."))
                .filter(unused -> !judged.isEmpty());
    }
}
