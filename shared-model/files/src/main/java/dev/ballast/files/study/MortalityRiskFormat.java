package dev.ballast.files.study;

import dev.ballast.domain.mortality.MortalityRisk;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shapes;
import java.util.List;

/** The study's {@code mortality_risk}. */
final class MortalityRiskFormat {
    private static final Key<Double>
            WALK = deviation("walk", 0.2, "Of each year's step in the lasting trend of log mortality."),
            NOISE = deviation("noise", 0.5, "Of the passing shock to it."),
            MULTIPLIER = deviation("multiplier", 0.5, "Of the factor on each year's chances of dying."),
            ADDITION = deviation("addition", 0.05, "Of what is added to them.");
    private static final Key<Fields>
            LEE =
                    Shapes.section(
                            "lee",
                            Shapes.mapping(List.of(WALK, NOISE), fields -> fields),
                            "Lee's random walk, as standard deviations."),
            CZERNICKI =
                    Shapes.section(
                            "czernicki",
                            Shapes.mapping(List.of(MULTIPLIER, ADDITION), fields -> fields),
                            "Czernicki's shocks, as standard deviations.");
    private static final Key<Boolean> RANDOM_DEATHS = Key.optional(
                    "random_deaths", Shapes.FLAG, "Whether each member lives or dies by chance.")
            .orElse(false);

    static final Key<MortalityRisk> KEY = Key.optional(
            "mortality_risk",
            Shapes.mapping(
                    List.of(RANDOM_DEATHS, LEE, CZERNICKI),
                    fields -> new MortalityRisk(
                            fields.get(LEE).get(WALK),
                            fields.get(LEE).get(NOISE),
                            fields.get(CZERNICKI).get(MULTIPLIER),
                            fields.get(CZERNICKI).get(ADDITION),
                            fields.get(RANDOM_DEATHS))),
            "How deaths may differ from those expected. Without it they never do.");

    private MortalityRiskFormat() {}

    private static Key<Double> deviation(String name, double most, String meaning) {
        return Key.optional(name, NumberShapes.between(0, most), meaning).orElse(0.0);
    }
}
