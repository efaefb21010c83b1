package dev.ballast.files.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.domain.market.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the data report says of the market economy: which figures that the study left out are estimated, and which are assumed.
 *
 * @param shocks those that the economy has
 */
record ParameterReport(List<String> shocks, MarketParameters calibrated, MarketParameters stated) {
    Optional<String> estimated(Calibration calibration) {
        return listing(calibrated, stated)
                .map(figures -> "The calibration " + calibration.key() + " estimates these from " + calibration.source()
                        + ": " + figures + ".");
    }

    Optional<String> assumed() {
        MarketParameters known = calibrated.under(stated);
        boolean anyLeft = shocks.stream()
                .anyMatch(one -> shocks.stream()
                        .anyMatch(other -> !one.equals(other)
                                && !known.completed().correlations().lists(one, other)));
        return Stream.concat(
                        listing(known.completed(), known).stream(),
                        Stream.of("any other correlation 0").filter(unused -> anyLeft))
                .reduce((figures, rest) -> figures + "; " + rest)
                .map(figures -> "These figures of the economy are assumed, and fitted to no market: " + figures + ".");
    }

    static Optional<String> of(HeavyTails tails) {
        return Optional.of(tails)
                .filter(HeavyTails::exist)
                .map(unused -> String.format(
                        Locale.ROOT,
                        "Heavy tails are assumed: each year has a %s%% chance that every volatility is %s times its size. Over all years,"
                                + " that makes each %.2f times its size. The one-year value at risk leaves this out.",
                        Decimals.plain(100 * tails.chance()),
                        Decimals.plain(tails.multiple()),
                        tails.overallMultiple()));
    }

    /** The figures of one layer that show through those above it. */
    private Optional<String> listing(MarketParameters layer, MarketParameters above) {
        Stream<String> figures = layer.figures().entrySet().stream()
                .filter(figure -> shocks.contains(figure.getKey().shock())
                        && !above.figures().containsKey(figure.getKey()))
                .collect(groupingBy(
                        figure -> figure.getKey().shock(),
                        LinkedHashMap::new,
                        mapping(
                                figure -> MarketParametersFormat.keyOf(figure.getKey()) + " "
                                        + Decimals.plain(figure.getValue()),
                                joining(", "))))
                .entrySet()
                .stream()
                .map(shock ->
                        (shock.getKey().equals(Snapshot.INFLATION) ? "" : shock.getKey() + " ") + shock.getValue());
        Stream<String> correlations = layer.correlations().pairs().stream()
                .filter(pair -> shocks.containsAll(List.of(pair.first(), pair.second()))
                        && !above.correlations().lists(pair.first(), pair.second()))
                .map(pair -> pair.first() + " with " + pair.second() + " " + Decimals.plain(pair.value()))
                .reduce((first, next) -> first + ", " + next)
                .map(pairs -> "correlation of " + pairs)
                .stream();
        return Stream.concat(figures, correlations).reduce((first, next) -> first + "; " + next);
    }
}
