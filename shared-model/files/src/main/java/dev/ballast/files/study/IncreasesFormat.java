package dev.ballast.files.study;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;

/** The keys that say how a benefit follows an index. */
final class IncreasesFormat {
    static final Key<Increases.Index> INDEX = Key.required(
            "index",
            Shapes.choice(Increases.Index.class),
            "What the benefit follows: prices, rpi, cpi, wages or none.");
    static final Key<Double> FLOOR = Key.optional("floor", NumberShapes.RATE, "The least increase in a year.")
            .orElse(Increases.NO_FLOOR);
    static final Key<Double> CAP = Key.optional("cap", NumberShapes.RATE, "The greatest increase in a year.")
            .orElse(Increases.NO_CAP);

    static final Shape<Increases> SHAPE = Shapes.mapping(List.of(INDEX, FLOOR, CAP), IncreasesFormat::of)
            .orScalar(Shapes.either(
                    node -> node.asText().matches("[-.\\d].*"),
                    NumberShapes.RATE.map(rate -> new Increases(Increases.Index.NONE, rate, rate)),
                    Shapes.choice(Increases.Index.class).map(Increases::following)))
            .named("increases");

    private IncreasesFormat() {}

    static Increases of(Fields fields) {
        return new Increases(fields.get(INDEX), fields.get(FLOOR), fields.get(CAP));
    }
}
