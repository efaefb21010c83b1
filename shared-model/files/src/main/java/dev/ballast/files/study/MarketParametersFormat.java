package dev.ballast.files.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.domain.economy.MarketParameters.Kind;
import dev.ballast.domain.economy.MarketParameters.Name;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keys that say how the market economy moves. Only what is written is read, so that it can be laid over a calibration. */
public final class MarketParametersFormat {
    private static final Key<Double> INFLATION =
            Key.optional("inflation_volatility", NumberShapes.SHARE, "Of the price index, beyond what rates foretell.");
    private static final List<Key<Map<Kind, Double>>> SECTIONS = List.of(
            Key.optional(Snapshot.NOMINAL, rate(Snapshot.NOMINAL), "The nominal short rate."),
            Key.optional(Snapshot.REAL, rate(Snapshot.REAL), "The real short rate."),
            Key.optional(Snapshot.CREDIT, rate(Snapshot.CREDIT), "The credit spread."),
            Key.optional(Market.WAGES, growth(Market.WAGES), "Wages, relative to prices."));
    private static final Key<Map<String, Map<Kind, Double>>> GROWTH = Key.optional(
                    "growth_assets",
                    growth(MarketParameters.EQUITY).byName(),
                    "By name. They join equity, or replace it.")
            .orElse(Map.of());

    private MarketParametersFormat() {}

    /** These keys, which leave out the correlations, and any others. */
    static List<Key<?>> and(Key<?>... others) {
        return Stream.<Stream<? extends Key<?>>>of(SECTIONS.stream(), Stream.of(INFLATION, GROWTH), Stream.of(others))
                .<Key<?>>flatMap(keys -> keys)
                .toList();
    }

    static MarketParameters read(Fields fields) {
        Map<Name, Double> figures = new LinkedHashMap<>();
        SECTIONS.forEach(section -> fields.find(section)
                .orElse(Map.of())
                .forEach((kind, value) -> figures.put(new Name(section.name(), kind), value)));
        fields.find(INFLATION).ifPresent(value -> figures.put(new Name(Snapshot.INFLATION, Kind.VOLATILITY), value));
        fields.get(GROWTH).forEach((asset, terms) -> {
            MembersFormat.label(asset);
            terms.forEach((kind, value) -> figures.put(new Name(asset, kind), value));
        });
        return new MarketParameters(figures, fields.get(GROWTH).keySet(), new Correlations(List.of()));
    }

    /** As a study writes them under {@code economy}, to more places than a history can tell apart. */
    public static String write(MarketParameters parameters) {
        StringBuilder text = new StringBuilder(), assets = new StringBuilder(), correlations = new StringBuilder();
        parameters.figures().entrySet().stream()
                .collect(groupingBy(
                        figure -> figure.getKey().shock(),
                        LinkedHashMap::new,
                        mapping(
                                figure -> entry(figure.getKey(), figure.getValue(), parameters.growthAssets()),
                                joining(", "))))
                .forEach((shock, entries) -> {
                    if (parameters.growthAssets().contains(shock)) {
                        assets.append("  " + shock + ": { " + entries + " }\n");
                    } else {
                        text.append(
                                shock.equals(Snapshot.INFLATION) ? entries + "\n" : shock + ": { " + entries + " }\n");
                    }
                });
        parameters.correlations().pairs().stream()
                .collect(groupingBy(
                        Correlations.Pair::first,
                        LinkedHashMap::new,
                        mapping(
                                pair -> String.format(Locale.ROOT, "%s: %.3f", pair.second(), pair.value()),
                                joining(", "))))
                .forEach((first, others) -> correlations.append("  " + first + ": { " + others + " }\n"));
        return text
                + (assets.isEmpty() ? "" : GROWTH.name() + ":\n" + assets)
                + (correlations.isEmpty() ? "" : "correlations:\n" + correlations);
    }

    /** The last part of a figure's path in a study. */
    static String keyOf(Name name) {
        return switch (name.kind()) {
            case REVERSION -> "reversion";
            case VOLATILITY -> name.shock().equals(Snapshot.INFLATION) ? INFLATION.name() : "volatility";
            case PREMIUM ->
                switch (name.shock()) {
                    case Snapshot.NOMINAL, Snapshot.REAL -> "price_of_risk";
                    case Snapshot.CREDIT -> "share_earned";
                    case Market.WAGES -> "real_growth";
                    default -> "premium";
                };
        };
    }

    private static String entry(Name name, double value, Set<String> growthAssets) {
        boolean small = name.kind() == Kind.VOLATILITY
                && !growthAssets.contains(name.shock())
                && !name.shock().equals(Market.WAGES);
        return String.format(Locale.ROOT, small ? "%s: %.5f" : "%s: %.4f", keyOf(name), value);
    }

    private record FigureKey(Kind kind, Key<Double> key) {
        FigureKey(String shock, Kind kind, Shape<Double> range, String meaning) {
            this(kind, Key.optional(keyOf(new Name(shock, kind)), range, meaning));
        }
    }

    private static Shape<Map<Kind, Double>> rate(String shock) {
        return section(
                new FigureKey(
                        shock,
                        Kind.REVERSION,
                        NumberShapes.between(0.001, 5),
                        "The speed of return to its expected path."),
                new FigureKey(
                        shock,
                        Kind.VOLATILITY,
                        NumberShapes.between(0, HullWhite.MOST_VOLATILITY),
                        "Its yearly standard deviation."),
                new FigureKey(shock, Kind.PREMIUM, NumberShapes.between(-2, 2), "What bearing its risk earns."));
    }

    private static Shape<Map<Kind, Double>> growth(String shock) {
        return section(
                new FigureKey(
                        shock,
                        Kind.PREMIUM,
                        NumberShapes.RATE,
                        "Expected growth, continuously compounded, beyond cash or for wages beyond prices."),
                new FigureKey(shock, Kind.VOLATILITY, NumberShapes.SHARE, "Its yearly standard deviation."));
    }

    private static Shape<Map<Kind, Double>> section(FigureKey... figures) {
        return Shapes.mapping(Stream.of(figures).map(FigureKey::key).toList(), fields -> {
            Map<Kind, Double> written = new EnumMap<>(Kind.class);
            Stream.of(figures)
                    .forEach(figure -> fields.find(figure.key()).ifPresent(value -> written.put(figure.kind(), value)));
            return written;
        });
    }
}
