package dev.ballast.files.mortality;

import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.UnusedColumns;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells which columns of a table by age are life tables: by the user's word, then by their headings, then by their shape. */
record RateColumns(AgeTable source) {
    private static final List<String> ROLES = List.of("age", "sex", "year", "rate", "qx", "px", "mx", "lx", "ex");
    private static final Pattern COUNTS =
            Pattern.compile("(?is).*(count|number|members|lives|pension|salar|amount|benefit|total|factor).*");

    /** Below this a falling column may be an annuity or an expectation of life. */
    private static final double SMALLEST_RADIX = 500;

    /** An adult's force of mortality grows faster than this each year. */
    private static final double SLOWEST_AGEING = 0.03;

    List<Column> find(Optional<LifeFunction> stated) {
        List<Column> values = source.valueColumns();
        Predicate<Column> unnamed = column -> function(column).isEmpty();
        Stream<Predicate<Column>> ranks = Stream.of(
                column -> column.hasRole() && !column.name().equalsIgnoreCase("ex") && !isWitness(column),
                column -> stated.isPresent() && function(column).equals(stated),
                column -> stated.isPresent()
                        && unnamed.test(column)
                        && source.table().hasNumbersIn(column)
                        && source.distinct(column) > 1,
                column -> is(column, LifeFunction.QX) || (unnamed.test(column) && LifeFunction.isBare(column.name())),
                column -> is(column, LifeFunction.PX),
                column -> is(column, LifeFunction.LX),
                column -> is(column, LifeFunction.MX),
                column -> unnamed.test(column)
                        && ((isInFractions(column) && looksLikeChances(column)) || looksLikeSurvivors(column)),
                column -> unnamed.test(column) && looksLikeChances(column));
        return ranks.map(rank -> values.stream().filter(rank).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** What its heading says it is. */
    Optional<LifeFunction> function(Column column) {
        return LifeFunction.of(column)
                .map(found -> found == LifeFunction.LX && new YearsLived(source, column).givesWay()
                        ? LifeFunction.OTHER
                        : found);
    }

    /** Numbers that are no function of a life table, no label and no other table. */
    List<Column> notUnderstood() {
        return UnusedColumns.doubtful(source.table(), List.of(source.ages())).stream()
                .filter(source.valueColumns()::contains)
                .filter(column -> !column.hasRole()
                        && function(column).isEmpty()
                        && !LifeFunction.isBare(column.name())
                        && source.table().hasNumbersIn(column))
                .filter(column -> source.distinct(column) > 1 || AgeTable.holdsFractions(column))
                .filter(column -> !looksLikeChances(column) && !looksLikeSurvivors(column))
                .toList();
    }

    /** A role that means nothing here would leave its column to be read in the way that the user meant to prevent. */
    void requireKnownRoles() {
        for (Column column : source.table().columns()) {
            if (column.hasRole() && !ROLES.contains(column.name())) {
                throw column.place()
                        .refuse(
                                "A life table has no role " + Wording.quote(column.name()) + ".",
                                Wording.suggest(column.name(), ROLES));
            }
        }
    }

    /** Large numbers that never rise, and that fall ever faster through adult life, as a head count seldom does. */
    boolean looksLikeSurvivors(Column column) {
        NavigableMap<Integer, Double> alive = source.sample(column);
        List<Double> all = List.copyOf(alive.values());
        if (all.size() < 3
                || all.get(0) < SMALLEST_RADIX
                || COUNTS.matcher(column.heading().name()).matches()
                || IntStream.range(1, all.size()).anyMatch(i -> all.get(i) > all.get(i - 1))) {
            return false;
        }
        List<Map.Entry<Integer, Double>> adults = alive.tailMap(50).entrySet().stream()
                .filter(point -> point.getValue() > all.get(0) / 100)
                .toList();
        double[] forces = IntStream.range(1, adults.size())
                .mapToDouble(i ->
                        Math.log(adults.get(i - 1).getValue() / adults.get(i).getValue())
                                / (adults.get(i).getKey() - adults.get(i - 1).getKey()))
                .toArray();
        long rises = IntStream.range(1, forces.length)
                .filter(i -> forces[i] > forces[i - 1])
                .count();
        return rises > 0
                && 5 * rises >= 4L * (forces.length - 1)
                && forces[forces.length - 1] > forces[0] * Math.exp(SLOWEST_AGEING * (forces.length - 1));
    }

    /** With no telling name, chances of dying are fractions that rise with age. */
    private boolean looksLikeChances(Column column) {
        if (!isInFractions(column) && StatedUnit.of(source, column).isEmpty()) {
            return false;
        }
        List<Double> values = source.sample(column).values().stream()
                .filter(value -> value > 0)
                .toList();
        return values.size() > 1 && values.get(values.size() - 1) > values.get((values.size() - 1) / 2);
    }

    /** Such a column is preferred to one that only a title's "per 10,000" makes sense of. */
    private static boolean isInFractions(Column column) {
        return AgeTable.holdsFractions(column) || RateUnit.headed(column).isPresent();
    }

    /** Survivors that are named beside a rate are there to show what the rate covers. */
    private boolean isWitness(Column column) {
        return column.name().equals("lx")
                && source.valueColumns().stream()
                        .anyMatch(other -> other.hasRole() && other.name().matches("rate|[qpm]x"));
    }

    private boolean is(Column column, LifeFunction wanted) {
        return function(column).equals(Optional.of(wanted));
    }
}
