package dev.ballast.marketrisk.watch;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.watch.Owed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scheme's liability on every day that some moves need, from one request. No day is asked for twice. */
final class LiabilityPrices {

    private final boolean followsCredit;
    private final Map<MarketDay, PricedLiability> prices = new HashMap<>();

    LiabilityPrices(List<MarketMove> moves, boolean followsCredit, LiabilityPricer pricer) {
        this.followsCredit = followsCredit;
        List<MarketDay> days = moves.stream()
                .flatMap(move -> Stream.concat(
                        move.skippedYears().stream(),
                        Stream.of(MarketMove.Stage.values()).map(stage -> day(move, stage))))
                .distinct()
                .toList();
        List<PricedLiability> priced = days.isEmpty() ? List.of() : pricer.price(days);
        IntStream.range(0, days.size()).forEach(day -> prices.put(days.get(day), priced.get(day)));
    }

    PricedLiability at(MarketMove move, MarketMove.Stage stage) {
        return on(day(move, stage));
    }

    PricedLiability after(MarketMove move) {
        return on(move.after());
    }

    /** The flows of each year that a move touches, given those of the year that it starts in. */
    List<Owed.Year> years(MarketMove move, Owed.Year first) {
        Stream<Owed.Year> later = Stream.concat(move.skippedYears().stream(), Stream.of(move.after()))
                .map(day -> Owed.Year.of(on(day)));
        return move.from().years() == move.until().years()
                ? later.toList()
                : Stream.concat(Stream.of(first), later).toList();
    }

    private PricedLiability on(MarketDay day) {
        return requireNonNull(prices.get(day));
    }

    private MarketDay day(MarketMove move, MarketMove.Stage stage) {
        MarketDay day = move.at(stage);
        MarketState market = day.market();
        // A spread that the scheme ignores must not make one day into two.
        return followsCredit
                ? day
                : day.in(market.with(
                        market.nominal(),
                        market.inflation(),
                        move.after().market().credit()));
    }
}
