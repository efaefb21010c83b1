package dev.ballast.domain.market;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Decimals;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How far a market may move before a snapshot is taken for a mistake. The limits are for up to a month, and widen with the
 * square root of any longer gap.
 *
 * @param rates the largest change in a rate or a spread
 * @param levels the largest factor by which an index level may rise or fall
 */
public record JumpLimit(double rates, double levels) {
    public static final JumpLimit NONE = new JumpLimit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final double MONTH = 31;

    /** For holding a feed against a study's own market, whose curves may be no more than flat rates. */
    public JumpLimit doubled() {
        return new JumpLimit(2 * rates, levels * levels);
    }

    /** Why a snapshot is not believed, beside the nearest that shares each part with it. */
    public Optional<String> objection(Snapshot snapshot, List<Snapshot> nearestFirst) {
        Stream<Optional<String>> curves = snapshot.curves().entrySet().stream()
                .map(curve -> nearest(nearestFirst, Snapshot::curves, curve.getKey())
                        .flatMap(other -> rateJump(
                                "The " + curve.getKey() + " curve",
                                largestMove(
                                        curve.getValue(),
                                        requireNonNull(other.curves().get(curve.getKey()))),
                                snapshot,
                                other)));
        Stream<Optional<String>> spreads = snapshot.spreads().entrySet().stream()
                .map(spread -> nearest(nearestFirst, Snapshot::spreads, spread.getKey())
                        .flatMap(other -> rateJump(
                                "The credit spread",
                                Math.abs(spread.getValue()
                                        - requireNonNull(other.spreads().get(spread.getKey()))),
                                snapshot,
                                other)));
        Stream<Optional<String>> indices = snapshot.levels().entrySet().stream()
                .map(level -> nearest(nearestFirst, Snapshot::levels, level.getKey())
                        .filter(other -> Math.abs(Math.log(level.getValue()
                                        / requireNonNull(other.levels().get(level.getKey()))))
                                > Math.log(levels) * widening(snapshot, other))
                        .map(other -> "The level of " + level.getKey() + " has moved by more than a factor of "
                                + Decimals.plain(levels) + " from " + other.date() + "."));
        return Stream.of(curves, spreads, indices)
                .flatMap(objections -> objections)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> rateJump(String subject, double move, Snapshot snapshot, Snapshot other) {
        double limit = rates * widening(snapshot, other);
        return Optional.of(String.format(
                        Locale.ROOT,
                        "%s has moved by %.2f points from %s, and the limit is %.2f.",
                        subject,
                        100 * move,
                        other.date(),
                        100 * limit))
                .filter(unused -> move > limit);
    }

    /** At the terms that the new curve quotes, within the range of the old. */
    private static double largestMove(YieldCurve curve, YieldCurve old) {
        double first = old.terms().get(0), last = old.terms().get(old.terms().size() - 1);
        return curve.terms().stream()
                .mapToDouble(term -> Math.abs(curve.spot(term) - old.spot(Math.max(first, Math.min(last, term)))))
                .max()
                .orElseThrow();
    }

    private static Optional<Snapshot> nearest(
            List<Snapshot> nearestFirst, Function<Snapshot, Map<String, ?>> part, String name) {
        return nearestFirst.stream()
                .filter(other -> part.apply(other).containsKey(name))
                .findFirst();
    }

    /** {@code sqrt(max(1, days / 31))}, which multiplies the limit on rates and the log of the limit on levels. */
    private static double widening(Snapshot snapshot, Snapshot other) {
        return Math.sqrt(Math.max(1, Math.abs(ChronoUnit.DAYS.between(other.date(), snapshot.date())) / MONTH));
    }
}
