package dev.ballast.files.study;

import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.study.Strategy;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Problem;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.yaml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the fund once for each choice of its variables. */
final class StrategyExpansion {
    private final Node template;
    private final Shape<FundPolicy> shape;
    private final Map<Place, String> uses;
    private final Problems problems = new Problems();
    /** Hundreds of strategies can fail at one place, and the first speaks for the rest. */
    private final Set<Place> faulted = new HashSet<>();

    private StrategyExpansion(Node template, Shape<FundPolicy> shape) {
        this.template = template;
        this.shape = shape;
        uses = Variables.uses(template);
    }

    static List<Strategy> expand(Node template, Shape<FundPolicy> shape, StrategiesFormat.Choices choices) {
        StrategyExpansion expansion = new StrategyExpansion(template, shape);
        List<Strategy> strategies = new ArrayList<>();
        for (Choice choice : choices.all()) {
            expansion.checkVariables(choice);
            expansion
                    .policy(choice)
                    .ifPresent(policy -> strategies.add(
                            new Strategy(choice.name(), policy, choices.focus().contains(choice.name()))));
        }
        expansion.problems.refuseIfAny();
        return strategies;
    }

    /** With no values to give the variables, finds the problems that do not depend on them. */
    static List<Problem> problemsApartFromVariables(Node template, Shape<FundPolicy> shape) {
        try {
            shape.read(template);
            return List.of();
        } catch (BadInputException e) {
            Set<Place> uses = Variables.uses(template).keySet();
            return e.problems().stream()
                    .filter(problem -> !uses.contains(problem.place()))
                    .toList();
        }
    }

    private void checkVariables(Choice choice) {
        choice.values().forEach((name, value) -> {
            if (!uses.containsValue(name)) {
                report(value.place()
                        .problem(
                                "Nothing under fund uses $" + Wording.printable(name) + ".",
                                Wording.nearest(name, uses.values())
                                        .map(near -> "Did you mean " + Wording.quote(near) + "?")
                                        .orElse("Use it there, or remove it.")));
            }
        });
        uses.forEach((place, name) -> {
            if (!choice.values().containsKey(name)) {
                String which = choice.name().isEmpty()
                        ? "No strategy gives"
                        : "The strategy " + Wording.quote(choice.name()) + " does not give";
                report(place.problem(
                        which + " $" + name + " a value.",
                        "Set " + name + " under strategies, or write a value here."));
            }
        });
    }

    private Optional<FundPolicy> policy(Choice choice) {
        try {
            return Optional.of(shape.read(Variables.fill(template, choice.values())));
        } catch (BadInputException e) {
            e.problems().forEach(problem -> report(naming(choice, problem)));
            return Optional.empty();
        }
    }

    /** Says which strategy has the problem, where a variable beneath it could be the reason. */
    private Problem naming(Choice choice, Problem problem) {
        String beneath = Pattern.quote(problem.field()) + "\\.[^.]+";
        return uses.keySet().stream().anyMatch(use -> use.field().matches(beneath))
                        && !choice.name().isEmpty()
                ? problem.place()
                        .problem(
                                problem.cause() + " The strategy is " + Wording.quote(choice.name()) + ".",
                                problem.remedy())
                : problem;
    }

    private void report(Problem problem) {
        if (faulted.add(problem.place())) {
            problems.add(problem);
        }
    }
}
