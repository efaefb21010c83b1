package dev.ballast.marketrisk.watch;

import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.watch.PriceIndices;
import dev.ballast.domain.watch.TrackedIndex;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a scheme's price indices through a feed. An index accrues at expected inflation until a level is published. The
 * surprise in that level is then spread evenly over the time since the level before, which places any anniversary between them.
 * Since its own last level, if it has any, CPI follows prices less the gap that the scheme assumes.
 */
final class InflationTracker {

    /** The days from one level of a monthly index to the next. A feed that gives a level again within the shortest is repeating itself. */
    private static final int SHORTEST_WAIT = 28, LONGEST_WAIT = 35;

    private static final String CPI = "cpi";

    /** The log of a published index over its estimate, which arose between two times in years. */
    private record Surprise(double since, double until, double size) {
        double between(double from, double to) {
            return size * Math.max(0, to - Math.max(since, from)) / (until - since);
        }
    }

    private final MarketState opening;
    private final Scheme scheme;

    InflationTracker(MarketState opening, Scheme scheme) {
        this.opening = opening;
        this.scheme = scheme;
    }

    PriceIndices opening() {
        TrackedIndex unread = new TrackedIndex(IndexHistory.OPENING, null);
        return published(new PriceIndices(unread, unread), opening.date(), opening.levels());
    }

    /** On a later day, if inflation is as a market expected. */
    PriceIndices accrued(PriceIndices last, MarketState market, LocalDate day) {
        double from = years(market.date());
        DoubleUnaryOperator expected = time -> -market.inflation().logPrice(time - from);
        return new PriceIndices(
                grown(last.prices(), day, expected),
                grown(last.cpi(), day, time -> expected.applyAsDouble(time) + logGap(time) - logGap(from)));
    }

    /** Takes indices that have accrued to a day, and the levels given on it. */
    PriceIndices published(PriceIndices accrued, LocalDate day, Map<String, Double> levels) {
        Double ofPrices = levels.get(opening.priceIndex());
        Double ofCpi = opening.priceIndex().equals(CPI) ? null : levels.get(CPI);
        TrackedIndex cpi = surprise(accrued.prices(), day, ofPrices)
                .map(surprise -> revised(accrued.cpi(), surprise))
                .orElse(accrued.cpi());
        return new PriceIndices(read(accrued.prices(), day, ofPrices), read(cpi, day, ofCpi));
    }

    /** Whether a feed has gone on repeating a level for longer than one stands. */
    static boolean isStale(TrackedIndex index) {
        TrackedIndex.Reading last = index.reading();
        return last != null && ChronoUnit.DAYS.between(last.date(), last.lastSeen()) > LONGEST_WAIT;
    }

    private TrackedIndex read(TrackedIndex index, LocalDate day, @Nullable Double level) {
        if (level == null) {
            return index;
        }
        TrackedIndex.Reading last = index.reading();
        if (last != null && repeats(last, day, level)) {
            return new TrackedIndex(index.history(), new TrackedIndex.Reading(last.date(), day, level, last.index()));
        }
        IndexHistory history = surprise(index, day, level)
                .map(surprise -> revised(index, surprise))
                .orElse(index)
                .history();
        return new TrackedIndex(history, new TrackedIndex.Reading(day, day, level, history.today()));
    }

    /** A first level, or another for the same day, only says what later ones are measured from. */
    private Optional<Surprise> surprise(TrackedIndex index, LocalDate day, @Nullable Double level) {
        TrackedIndex.Reading last = index.reading();
        if (level == null || last == null || !day.isAfter(last.date()) || repeats(last, day, level)) {
            return Optional.empty();
        }
        double published = last.index() * level / last.level();
        return Optional.of(new Surprise(
                years(last.date()),
                years(day),
                Math.log(published / index.history().today())));
    }

    private static boolean repeats(TrackedIndex.Reading last, LocalDate day, double level) {
        return level == last.level() && ChronoUnit.DAYS.between(last.lastSeen(), day) <= SHORTEST_WAIT;
    }

    /** What came before the index's own last reading is settled. */
    private TrackedIndex revised(TrackedIndex index, Surprise surprise) {
        double settled = index.reading() == null ? 0 : years(index.reading().date());
        IndexHistory history = index.history();
        List<Double> anniversaries = IntStream.rangeClosed(
                        1, history.anniversaries().size())
                .mapToObj(year -> history.at(year) * Math.exp(surprise.between(settled, year)))
                .toList();
        double today = history.today() * Math.exp(surprise.between(settled, surprise.until()));
        return new TrackedIndex(new IndexHistory(anniversaries, today), index.reading());
    }

    /** Takes the log of its growth up to each time in years. */
    private TrackedIndex grown(TrackedIndex index, LocalDate day, DoubleUnaryOperator logGrowth) {
        IndexHistory history = index.history();
        DoubleUnaryOperator at = time -> history.today() * Math.exp(logGrowth.applyAsDouble(time));
        List<Double> anniversaries = new ArrayList<>(history.anniversaries());
        while (anniversaries.size() < (int) years(day)) {
            anniversaries.add(at.applyAsDouble(anniversaries.size() + 1));
        }
        return new TrackedIndex(new IndexHistory(anniversaries, at.applyAsDouble(years(day))), index.reading());
    }

    /** The log of CPI over prices at a time in years, as the scheme assumes it. */
    private double logGap(double time) {
        return IntStream.range(0, (int) Math.ceil(time))
                .mapToDouble(year -> Math.min(1, time - year) * Math.log(scheme.cpiOverPrices(year)))
                .sum();
    }

    private double years(LocalDate day) {
        return Elapsed.between(opening.date(), day).inYears();
    }
}
