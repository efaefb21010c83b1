package dev.ballast.files.mortality;

import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit that a life table's heading or title gives its rates, such as "per 100,000", where the figures bear it out. */
final class StatedUnit {
    private static final Pattern PER_LIVES = Pattern.compile(
            "(?<!\\p{L})(?:per|pour|pro|je|por|x|\u00d7) ?(100|1[,. ]?000|10[,. ]?000|100[,. ]?000)(?![,. ]?\\d)");

    private static final Map<String, RateUnit> BY_LIVES = Map.of(
            "100",
            RateUnit.PERCENT,
            "1000",
            RateUnit.PER_MILLE,
            "10000",
            RateUnit.BASIS_POINTS,
            "100000",
            RateUnit.PER_HUNDRED_THOUSAND);

    /** Light yearly mortality is this at 65, and grows at this force with age up to 100. */
    private static final double LIGHT_AT_65 = 0.003, AGEING = 0.1;

    private StatedUnit() {}

    /** A title may be about another column, so the oldest rate must be too large for a decimal, and usual in this unit. */
    static Optional<RateUnit> of(AgeTable source, Column values) {
        if (RateUnit.headed(values).isPresent()) {
            return Optional.empty();
        }
        return Stream.concat(Stream.of(values.heading().text()), source.table().remarks().stream())
                .flatMap(text -> PER_LIVES
                        .matcher(Caption.plain(text).replaceAll("\\h", " "))
                        .results())
                .map(per -> per.group(1).replaceAll("\\D", ""))
                .filter(lives -> fits(source.sample(values).headMap(100, true), Integer.parseInt(lives)))
                .findFirst()
                .map(BY_LIVES::get);
    }

    private static boolean fits(NavigableMap<Integer, Double> rates, int lives) {
        Map.Entry<Integer, Double> oldest = rates.lastEntry();
        return oldest != null
                && oldest.getValue() > 1
                && oldest.getValue() <= lives
                && oldest.getValue() / lives > LIGHT_AT_65 * Math.exp(AGEING * (oldest.getKey() - 65));
    }
}
