package dev.ballast.files.study;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The economy of {@code model: wilkie}. */
final class WilkieFormat {
    /** No published values of these were found, and those of Wilkie's own equation mean something else. */
    private static final List<WilkieParameter> YAKOUBOV =
            List.of(WilkieParameter.WMU, WilkieParameter.WA1, WilkieParameter.WA2, WilkieParameter.WSD);

    private static final Key<Wilkie.Inflation> INFLATION = Key.optional(
                    "inflation", Shapes.choice(Wilkie.Inflation.class), "The equation for prices.")
            .orElse(Wilkie.Inflation.AUTOREGRESSIVE);
    private static final Key<Wilkie.Wages> WAGES = Key.optional(
                    "wages", Shapes.choice(Wilkie.Wages.class), "The equation for wages.")
            .orElse(Wilkie.Wages.WILKIE);
    private static final Key<Map<WilkieParameter, Double>> PARAMETERS = Key.optional(
                    "parameters", parameters(), "Any that differ from the standard set.")
            .orElse(Map.of());

    static final Shape<Wilkie> SHAPE = Shapes.mapping(
            List.of(INFLATION, WAGES, PARAMETERS),
            fields -> fields.placeOf(PARAMETERS)
                    .build(() -> economy(fields.get(PARAMETERS), fields.get(INFLATION), fields.get(WAGES))));

    private WilkieFormat() {}

    private static Wilkie economy(
            Map<WilkieParameter, Double> written, Wilkie.Inflation inflation, Wilkie.Wages wages) {
        written.keySet()
                .forEach(parameter -> Require.that(
                        parameter.isUsedBy(inflation, wages),
                        "%s has no effect under the chosen equations for inflation and wages.",
                        "Remove it, or set economy.inflation or economy.wages to the equation that uses it.",
                        parameter));
        Require.that(
                wages == Wilkie.Wages.WILKIE || written.keySet().containsAll(YAKOUBOV),
                "Yakoubov's wage equation has no standard parameters.",
                "Give WMU, WA1, WA2 and WSD.");
        return new Wilkie(written, inflation, wages);
    }

    private static Shape<Map<WilkieParameter, Double>> parameters() {
        Map<WilkieParameter, Key<Double>> keys = new EnumMap<>(WilkieParameter.class);
        for (WilkieParameter parameter : WilkieParameter.values()) {
            keys.put(
                    parameter,
                    Key.optional(
                            parameter.name(),
                            range(parameter.role()),
                            parameter.meaning() + ". Default " + Decimals.plain(parameter.standard()) + "."));
        }
        return Shapes.mapping(List.copyOf(keys.values()), fields -> {
            Map<WilkieParameter, Double> written = new EnumMap<>(WilkieParameter.class);
            keys.forEach((parameter, key) -> fields.find(key).ifPresent(value -> written.put(parameter, value)));
            return written;
        });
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
