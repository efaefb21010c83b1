package dev.ballast.files.study;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shapes;
import java.util.List;

/** The market economy's {@code heavy_tails}. */
final class HeavyTailsFormat {
    private static final Key<Double> CHANCE = Key.optional(
                    "chance", NumberShapes.between(0, 0.5), "That a year is turbulent.")
            .orElse(HeavyTails.ASSUMED.chance());
    private static final Key<Double> MULTIPLE = Key.optional(
                    "multiple", NumberShapes.between(1, 5), "Of every volatility, in such a year.")
            .orElse(HeavyTails.ASSUMED.multiple());

    static final Key<HeavyTails> KEY = Key.optional(
                    "heavy_tails",
                    Shapes.mapping(
                                    List.of(CHANCE, MULTIPLE),
                                    fields -> new HeavyTails(fields.get(CHANCE), fields.get(MULTIPLE)))
                            .orScalar(Shapes.FLAG.map(wanted -> wanted ? HeavyTails.ASSUMED : HeavyTails.NONE)),
                    "Adds turbulent years, in which everything moves further. True takes the assumed chance and multiple.")
            .orElse(HeavyTails.NONE);

    private HeavyTailsFormat() {}
}
