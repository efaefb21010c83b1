package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.Map;
import java.util.Optional;

/** A strategy as the study writes it: a name, and a value for each variable. */
record Choice(String name, Map<String, Node> values, Place place) {
    /** Named after its values, each number in its shortest form, so that 0.60 and 60% are the same strategy. */
    static Choice of(Map<String, Node> values, Place place) {
        String name = values.entrySet().stream()
                .map(variable -> variable.getKey() + "=" + shortest(variable.getValue()))
                .collect(joining(" "));
        return new Choice(name, values, place);
    }

    /** A variable's value, if that is a number. */
    Optional<Double> number(String variable) {
        return Optional.ofNullable(values.get(variable))
                .flatMap(value -> new Problems().attempt(() -> NumberShapes.ANY.read(value)));
    }

    private static String shortest(Node value) {
        String text = Shapes.TEXT.read(value);
        return new Problems()
                .attempt(() -> NumberShapes.ANY.read(value))
                .map(Decimals::plain)
                .orElse(text);
    }
}
