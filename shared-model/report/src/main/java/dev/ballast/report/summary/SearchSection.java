package dev.ballast.report.summary;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Better;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Unit;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.search.Found;
import dev.ballast.domain.search.Search;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a search found, beside the study's own strategies, all on scenarios that the search never saw. */
record SearchSection(ResultView view, Found found) {

    Section section() {
        return Section.of(
                "The search",
                Block.text(verdict()),
                values(),
                figures(),
                Block.text("It tried " + Decimals.grouped(found.candidates()) + " candidates in "
                        + Rounding.count(found.rounds(), "round", "rounds") + ", on "
                        + Decimals.grouped(found.scenarios())
                        + " scenarios of their own."
                        + (found.settled() ? "" : " It stopped at its limit, so raising search.rounds may find better.")
                        + " The figures here are from fresh ones, give or take two standard errors."));
    }

    String verdict() {
        String aim = found.objectives().stream()
                        .map(measure ->
                                (measure.better() == Better.LOWER ? "the lowest " : "the highest ") + measure.words())
                        .collect(joining(" against "))
                + " at year " + found.year()
                + (found.bounds().isEmpty()
                        ? ""
                        : ", with "
                                + Rounding.list(
                                        found.bounds().stream().map(this::words).toList()));
        long outside = found.answers().stream()
                .filter(answer -> !answer.breaches().isEmpty())
                .count();
        String outcome;
        if (!found.feasible() && outside > 0) {
            outcome = "Nothing that it tried meets that, so its answer is the nearest.";
        } else if (found.answers().size() > 1) {
            outcome = "It found a frontier, of which " + found.answers().size() + " strategies are shown."
                    + (outside == 0 ? "" : " On fresh scenarios, " + outside + " of them fall outside the bounds.");
        } else {
            Measure objective = found.objectives().get(0);
            outcome = "Its answer has " + objective.words() + " "
                    + view.inWords(
                            objective,
                            view.at(found.answers().get(0).strategy(), found.year(), objective)
                                    .value())
                    + (outside > 0
                            ? ", but falls outside the bounds on fresh scenarios."
                            : found.bounds().isEmpty() ? "." : ", and keeps within the bounds.");
        }
        return "The search was for " + aim + ". " + outcome;
    }

    private Grid values() {
        List<Found.Answer> answers = found.answers();
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(
                                Stream.of("Variable"),
                                IntStream.rangeClosed(1, answers.size())
                                        .mapToObj(i -> answers.size() == 1 ? "Answer" : Integer.toString(i)))
                        .toList());
        answers.get(0)
                .values()
                .keySet()
                .forEach(name -> table.row(Stream.concat(
                                Stream.of(name),
                                answers.stream()
                                        .map(answer -> Decimals.plain(
                                                requireNonNull(answer.values().get(name)))))
                        .toList()));
        return table;
    }

    private Grid figures() {
        List<Measure> measures = found.measures();
        List<String> heading = new ArrayList<>(List.of("Strategy", "In bounds"));
        measures.forEach(measure -> heading.add(ResultView.title(measure)));
        Grid table = Grid.withWords(2).heading(heading);
        Stream.concat(found.answers().stream().map(Found.Answer::strategy), view.followed().stream())
                .distinct()
                .forEach(strategy -> {
                    boolean within = found.bounds().stream()
                            .allMatch(bound -> bound.breach(view.at(strategy, found.year(), bound.measure())
                                            .value())
                                    <= 0);
                    table.row(Stream.concat(
                                    Stream.of(strategy, within ? "yes" : "no"),
                                    measures.stream().map(measure -> {
                                        StrategyFigure figure = view.at(strategy, found.year(), measure);
                                        double error = 2 * figure.error();
                                        return view.inWords(measure, figure.value()) + " ± "
                                                + (measure.unit() == Unit.MONEY
                                                        ? view.money(error, 1)
                                                        : measure.unit() == Unit.SHARE
                                                                ? view.inWords(measure, error)
                                                                : Rounding.significant(error, 2));
                                    }))
                            .toList());
                });
        return table;
    }

    private String words(Search.Bound bound) {
        return bound.measure().words()
                + (bound.sign() > 0 ? " at most " : " at least ")
                + view.inWords(bound.measure(), bound.limit());
    }
}
