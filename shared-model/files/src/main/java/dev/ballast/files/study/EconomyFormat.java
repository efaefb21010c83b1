package dev.ballast.files.study;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The study's {@code economy}. */
final class EconomyFormat {
    private EconomyFormat() {}

    static Shape<Economy> shape(StudyContext context) {
        RecordedEconomyFormat recorded = new RecordedEconomyFormat(context);
        return Shapes.tagged(
                "model",
                Map.of(
                        "wilkie",
                        wilkie(),
                        "market",
                        new MarketFormat(context).shape(),
                        "history",
                        recorded.history(),
                        "imported",
                        recorded.imported()));
    }

    private static Shape<Wilkie> wilkie() {
        Map<WilkieParameter, Key<Double>> keys = new EnumMap<>(WilkieParameter.class);
        for (WilkieParameter parameter : WilkieParameter.values()) {
            String meaning = parameter.meaning() + ". Default " + Decimals.plain(parameter.standard()) + ".";
            keys.put(
                    parameter,
                    Key.optional(parameter.name(), range(parameter.role()), meaning)
                            .orElse(parameter.standard()));
        }
        Shape<Wilkie> parameters = Shapes.mapping(
                List.copyOf(keys.values()),
                fields -> new Wilkie(
                        keys.entrySet().stream().collect(toMap(Map.Entry::getKey, key -> fields.get(key.getValue())))));
        Key<Wilkie> key = Key.optional("parameters", parameters, "Any that differ from the standard set.")
                .orElse(Wilkie.standard());
        return Shapes.mapping(List.of(key), fields -> fields.get(key));
    }

    private static Shape<Double> range(WilkieParameter.Role role) {
        return switch (role) {
            case MEAN -> NumberShapes.RATE;
            case PERSISTENCE -> NumberShapes.between(-1, 1);
            case VOLATILITY, SMOOTHING -> NumberShapes.SHARE;
            case YIELD -> NumberShapes.above(0, 1);
            case LOADING -> NumberShapes.ANY;
        };
    }
}
