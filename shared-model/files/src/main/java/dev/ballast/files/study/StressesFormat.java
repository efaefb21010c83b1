package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Shock;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The study's {@code stresses}. */
final class StressesFormat {

    private static final Shape<Double> SHIFT = NumberShapes.between(-0.1, 0.1);
    private static final Key<Double> RATES =
            Key.optional("rates", SHIFT, "Added to nominal and real rates.").orElse(Stresses.USUAL.rates());
    private static final Key<Double> INFLATION =
            Key.optional("inflation", SHIFT, "Added to expected inflation.").orElse(Stresses.USUAL.inflation());
    private static final Key<Double> EQUITIES = Key.optional(
                    "equities", NumberShapes.between(-1, 1), "The return on every growth asset.")
            .orElse(Stresses.USUAL.equities());
    private static final Key<Double> LONGEVITY = Key.optional(
                    "longevity", NumberShapes.between(-0.9, 0.9), "The share by which every chance of dying falls.")
            .orElse(Stresses.USUAL.longevity());
    private static final Key<Double> LONGEVITY_VOLATILITY = Key.optional(
                    "longevity_volatility", NumberShapes.SHARE, "Of that share over a year, for value at risk.")
            .orElse(Stresses.USUAL.longevityVolatility());
    private static final Key<Boolean> ANNUAL = Key.optional(
            "compounding",
            Shapes.choice(Map.of("annual", true, "continuous", false)),
            "Of the rates that are moved. The default is annual, unless the snapshot is stated to be continuous.");
    private static final Key<List<PastEpisode>> HISTORICAL = Key.optional(
                    "historical",
                    Shape.of(episodes()::read, Shapes::textOrInteger).oneOrMore(),
                    "Past episodes to replay: any of 2022, march_2020 and 1970s.")
            .orElse(List.of());
    private static final Key<Double> REVERSE = Key.optional(
            "reverse",
            NumberShapes.above(0, 10),
            "A funding level, to find the smallest moves that would take the scheme down to it.");

    private StressesFormat() {}

    /** Takes the economy if it could be read, and how it was written. */
    static Key<Stresses> key(StudyContext context, Optional<Economy> economy, Optional<Node> written) {
        boolean usuallyAnnual = economy.filter(Market.class::isInstance).isPresent()
                && written.flatMap(node -> node.asMapping().get("snapshot"))
                        .flatMap(node -> node.asMapping().get("compounding"))
                        .filter(node -> node.asText().equalsIgnoreCase("continuous"))
                        .isEmpty();
        return Shapes.section(
                "stresses",
                Shapes.mapping(
                        List.of(
                                RATES,
                                INFLATION,
                                EQUITIES,
                                LONGEVITY,
                                LONGEVITY_VOLATILITY,
                                ANNUAL,
                                HISTORICAL,
                                REVERSE),
                        fields -> {
                            Require.that(
                                    (!fields.isWritten(HISTORICAL) && !fields.isWritten(REVERSE))
                                            || economy.map(Market.class::isInstance)
                                                    .orElse(true),
                                    "Historical and reverse stresses need the market economy.",
                                    "Set economy.model to market, or do without.");
                            return new Stresses(
                                    fields.get(RATES),
                                    fields.get(INFLATION),
                                    fields.get(EQUITIES),
                                    fields.get(LONGEVITY),
                                    fields.get(LONGEVITY_VOLATILITY),
                                    fields.find(ANNUAL).orElse(usuallyAnnual),
                                    fields.get(HISTORICAL).stream()
                                            .distinct()
                                            .map(episode -> resolved(episode, context))
                                            .toList(),
                                    fields.find(REVERSE).orElse(null));
                        }),
                "Instant shocks, reported for focus strategies in the market economy.");
    }

    private static Shape<PastEpisode> episodes() {
        return Shapes.choice(Stream.of(PastEpisode.values()).collect(toMap(PastEpisode::word, episode -> episode)));
    }

    private static Stresses.Episode resolved(PastEpisode episode, StudyContext context) {
        boolean sterling = context.currency().equals(Optional.of("GBP"));
        Shock shock = episode.shock(sterling);
        String prices = shock.inflationYears().isEmpty()
                ? ""
                : shock.inflationYears().stream()
                        .map(rate -> String.format(Locale.ROOT, "%.1f%%", 100 * rate))
                        .collect(joining(" and then ", " Prices rise by ", "."));
        context.report()
                .accept(String.format(
                        Locale.ROOT,
                        "The stress %s moves the 20-year yield by %+.2f points, expected inflation by %+.2f, the credit spread by %+.2f and growth assets by %+.0f%%.%s %s",
                        episode.word(),
                        100 * shock.nominal().spot(20),
                        100 * shock.inflation(),
                        100 * shock.credit(),
                        100 * shock.growthAssets(),
                        prices,
                        episode.caveat()));
        return new Stresses.Episode(episode.word(), shock, episode.peak(sterling));
    }
}
