package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.books.BookName;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.watch.Rebalancing;
import dev.ballast.domain.watch.Trigger;
import dev.ballast.domain.watch.Watching;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The study's {@code watch}. */
final class WatchFormat {

    private WatchFormat() {}

    /** Takes the strategies, if they could be read. */
    static Key<Watching> watch(Optional<List<Strategy>> strategies) {
        Key<String> feed = Key.optional(
                "feed",
                Shapes.TEXT.map(Watching::feedName),
                "The snapshots to follow. The default is the currency's code.");
        Key<String> book = Key.optional(
                "book",
                Shapes.TEXT.map(BookName::checked),
                "The actuals to use in place of estimates. The default is accounts.book.");
        Key<String> strategy = Key.optional(
                "strategy",
                Shapes.TEXT.map(name -> {
                    strategies
                            .map(all -> all.stream().map(Strategy::name).toList())
                            .ifPresent(names -> Require.that(
                                    names.contains(name),
                                    "There is no strategy %s.",
                                    Wording.suggest(name, names.subList(0, Math.min(20, names.size()))),
                                    Wording.quote(name)));
                    return name;
                }),
                "The one that the fund really follows. The default is the first in focus.");
        Key<List<Trigger>> triggers = Key.optional(
                        "triggers", triggers(), "Lines that raise an alert each time they are crossed.")
                .orElse(List.of());
        Key<Rebalancing> rebalance = Key.optional(
                        "rebalance",
                        rebalancing(),
                        "When the fund is traded back to its mix, and its hedge struck afresh. The default is every_snapshot.")
                .orElse(Rebalancing.USUAL);
        return Key.optional(
                "watch",
                Shapes.mapping(
                        List.of(feed, book, strategy, triggers, rebalance),
                        fields -> new Watching(
                                fields.find(feed).orElse(null),
                                fields.find(book).orElse(null),
                                fields.find(strategy).orElse(null),
                                fields.get(triggers),
                                fields.get(rebalance))),
                "How the study follows the market, once it is watched.");
    }

    private static Shape<Rebalancing> rebalancing() {
        Shape<Rebalancing.Calendar> calendar = Shapes.choice(Rebalancing.Calendar.class);
        Key<Rebalancing.Calendar> when = Key.optional("when", calendar, "How often it is looked at.")
                .orElse(Rebalancing.Calendar.EVERY_SNAPSHOT);
        Key<Double> tolerance = Key.optional(
                        "tolerance", NumberShapes.SHARE, "How far a weight or a hedge ratio must have drifted by then.")
                .orElse(0.0);
        return Shapes.mapping(
                        List.of(when, tolerance), fields -> new Rebalancing(fields.get(when), fields.get(tolerance)))
                .orScalar(calendar.map(word -> new Rebalancing(word, 0)));
    }

    private static Shape<List<Trigger>> triggers() {
        Map<Trigger.Kind, Key<List<Double>>> keys = new EnumMap<>(Trigger.Kind.class);
        for (Trigger.Kind kind : Trigger.Kind.values()) {
            Shape<Double> limit = switch (kind) {
                case FUNDING_LEVEL_BELOW, FUNDING_LEVEL_ABOVE -> NumberShapes.above(0, 10);
                case VALUE_AT_RISK_ABOVE -> NumberShapes.POSITIVE_MONEY;
                case COLLATERAL_HEADROOM_BELOW, POOL_HEADROOM_BELOW -> NumberShapes.above(0, 0.25);
            };
            keys.put(
                    kind,
                    Key.optional(kind.key(), limit.oneOrMore(), "One limit, or a list.")
                            .orElse(List.of()));
        }
        return Shapes.mapping(
                List.copyOf(keys.values()),
                fields -> keys.entrySet().stream()
                        .flatMap(key -> fields.get(key.getValue()).stream()
                                .distinct()
                                .map(limit -> new Trigger(key.getKey(), limit)))
                        .toList());
    }
}
