package dev.ballast.files.mortality;

import dev.ballast.files.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Headings in actuaries' notation for select tables. In {@code q[x], q[x]+1, qx+2} a row follows the lives selected at
 * x, so its ultimate rate is for age x + 2. In {@code q[x], q[x-1]+1, qx} every rate is for age x.
 */
record SelectNotation(AgeTable source, Column ultimate) {
    private static final Pattern LATER_AGE = Pattern.compile(
            "(?i)(?:(?:[^=/]*[^\\p{L}=/])?[qplm][_ ({]*|age |\\()?x ?\\+ ?(\\d{1,2})[)}]?(?:[ ,][^=]*)?");
    private static final Pattern SELECT_RATE =
            Pattern.compile("(?i)(?:.*\\P{L})?([ql])[_({]*\\[x(-\\d{1,2})?](?:\\+(\\d{1,2}))?[)}]?(?:\\(.*)?");

    /** By how many years the lives in the ultimate column are older than their row's age. */
    int yearsOlder() {
        int years = yearsAfterX(ultimate);
        boolean rowsAreOlderToo = years > 0
                && (yearsAfterX(source.ages()) == years
                        || source.ages().heading().whole().matches("(?is).*attained.*")
                        || source.table().columns().stream().anyMatch(other -> holdsAgesPlus(other, -years)));
        return rowsAreOlderToo ? 0 : years;
    }

    /** Whether a column only says which ages the ultimate rates are for. */
    boolean isOtherAges(Column column) {
        int years = yearsAfterX(ultimate);
        return years > 0 && (holdsAgesPlus(column, years) || holdsAgesPlus(column, -years));
    }

    /** The select rates for each year since selection, or none unless they run in order up to the ultimate ones. */
    List<Column> durations() {
        List<Column> found = new ArrayList<>();
        for (Column column : source.valueColumns()) {
            Optional<Integer> duration = durationOf(column);
            if (duration.isPresent() && column.index() < ultimate.index()) {
                // An earlier run of them belongs to other lives.
                if (duration.get() == 0) {
                    found.clear();
                }
                found.add(column);
            }
        }
        boolean inOrder =
                found.stream().allMatch(column -> durationOf(column).equals(Optional.of(found.indexOf(column))));
        boolean rowsAgree = yearsAfterX(ultimate) == 0
                ? found.stream().skip(1).allMatch(column -> symbol(column).contains("-"))
                : yearsOlder() == found.size();
        boolean adjoins = !found.isEmpty() && found.get(found.size() - 1).index() + 1 == ultimate.index();
        return inOrder && rowsAgree && adjoins ? found : List.of();
    }

    /** Whether the columns are numbers alive, as in {@code l[x], l[x]+1, lx+2}. */
    boolean areSurvivors() {
        return LifeFunction.of(ultimate).equals(Optional.of(LifeFunction.LX));
    }

    private Optional<Integer> durationOf(Column column) {
        return Optional.of(SELECT_RATE.matcher(symbol(column)))
                .filter(Matcher::matches)
                .filter(rate -> rate.group(1).equalsIgnoreCase("l") == areSurvivors())
                .map(rate -> rate.group(3) == null ? 0 : Integer.parseInt(rate.group(3)));
    }

    private static String symbol(Column column) {
        return column.heading()
                .name()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace(" ", "");
    }

    private static int yearsAfterX(Column column) {
        return Stream.of(column.heading().name(), column.heading().unit())
                .map(LATER_AGE::matcher)
                .filter(Matcher::matches)
                .mapToInt(age -> Integer.parseInt(age.group(1)))
                .findFirst()
                .orElse(0);
    }

    private boolean holdsAgesPlus(Column column, int years) {
        NavigableMap<Integer, Double> numbers = source.sample(column);
        return !numbers.isEmpty()
                && numbers.entrySet().stream().allMatch(row -> row.getValue() == row.getKey() + years);
    }
}
