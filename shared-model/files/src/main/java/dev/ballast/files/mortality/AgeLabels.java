package dev.ballast.files.mortality;

import static java.util.stream.Collectors.toSet;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Ages as life tables write them: 65, 65 Jahre, 65–66 for one year of age, 100 and over, ≤ 20, or Eurostat's Y_GE85. */
public final class AgeLabels {
    /** Past this a number is a year or a count. */
    private static final int OLDEST = 150;

    private static final Pattern YEARS =
            Pattern.compile("(?<![a-z])(aged?|years?|yrs?|jahren?|jahr|ans?|jaar|jaren|anos?)(?![a-z])|^y(?=\\d)");
    private static final Pattern AND_OVER =
            Pattern.compile("(and|or|und|oder|et|ou|en|of|y|o) (older|alter|mehr|plus|ouder|meer|mas)$");
    private static final Pattern UP_TO_AND_INCLUDING =
            Pattern.compile("^(\u2264|<=) ?| (and|or) (under|younger|below|less)$");

    private AgeLabels() {}

    static Optional<Band> parse(String label) {
        return Band.parse(label).or(() -> {
            String text = YEARS.matcher(Caption.plain(label))
                    .replaceAll(" ")
                    .replaceAll("\\s+", " ")
                    .strip();
            text = UP_TO_AND_INCLUDING
                    .matcher(AND_OVER.matcher(text).replaceFirst("+"))
                    .replaceFirst("");
            return Band.parse(text.replace("\u2265", ">=")
                    .replaceAll("[\u2010-\u2015\u2212]| (bis|a|tot) ", "-")
                    .replaceFirst("^y_ge", ">=")
                    .replaceFirst("^(unter|moins de|menos de|y_lt)", "under"));
        });
    }

    /** Where each band ends on the age at which the next starts, as 65–66 and 66–67 do, that age is the next one's. */
    public static Function<Row, Band> reader(Column ages, List<Row> rows) {
        List<Band> all = rows.stream()
                .flatMap(row -> parse(ages.text(row)).stream())
                .distinct()
                .toList();
        Set<Integer> starts = all.stream().map(Band::first).collect(toSet());
        List<Band> wide = all.stream().filter(AgeLabels::isWide).toList();
        long meeting =
                wide.stream().filter(band -> starts.contains(band.last())).count();
        boolean sharedEnds = meeting > 0 && meeting >= wide.size() - 1;
        return row -> {
            Band band = parse(ages.text(row)).orElseGet(() -> Band.in(ages, row));
            return sharedEnds && isWide(band) ? new Band(band.first(), band.last() - 1, false) : band;
        };
    }

    static boolean isAge(String label) {
        return parse(label).filter(band -> band.first() <= OLDEST).isPresent();
    }

    static boolean isWide(Band band) {
        return !band.open() && band.last() > band.first();
    }
}
