package dev.ballast.files.mortality;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.files.Problems;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One life table among a file's tables. Its rates are read only once it has been chosen. */
public record LifeTableFile(Caption caption, AgeTable source, Column values, Optional<AgeTable> select) {
    private static final String[] CHANCES = {
        "qx",
        "q",
        "qy",
        "nqx",
        "5qx",
        "rate",
        "mortality",
        "mortality rate",
        "death probability",
        "probability of death",
        "qx %",
        "1000qx"
    };

    /** Past these a rate is far more likely to be a percentage. */
    private static final double MOST_FORCE = 10, MOST_BEFORE_OLD_AGE = 0.4;

    public static List<LifeTableFile> allIn(List<Table> tables) {
        List<LifeTableFile> found = new ArrayList<>();
        Optional<AgeTable> select = Optional.empty();
        for (AgeTable table : tables.stream()
                .flatMap(each -> AgeTable.of(each).stream())
                .filter(each -> !each.isImprovementScale())
                .toList()) {
            if (table.isSelect()) {
                select = Optional.of(table);
                continue;
            }
            for (AgeTable part : table.separated()) {
                List<Column> columns = rateColumns(part);
                for (Column column : columns) {
                    Caption caption = part.table().caption();
                    found.add(new LifeTableFile(
                            columns.size() == 1 ? caption : caption.and(nameOf(column, columns, part.table())),
                            part,
                            column,
                            select));
                }
            }
            select = Optional.empty();
        }
        return found;
    }

    /**
     * The table with the wanted words in its name. Where a file has both sexes, the life's own is taken.
     *
     * @throws InvalidValueException unless there is exactly one
     */
    public static LifeTableFile choose(String file, List<Table> tables, String wanted, Optional<Sex> sex) {
        List<LifeTableFile> all = allIn(tables);
        Require.that(
                !all.isEmpty(),
                "%s holds no life table.",
                "It needs a column of ages, and one of chances of dying. \"ballast inspect\" says what it holds.",
                file);
        boolean bothSexes =
                Stream.of("male", "female").allMatch(word -> all.stream().anyMatch(table -> table.caption.names(word)));
        boolean stated = new Caption(wanted, "").names("male") || new Caption(wanted, "").names("female");
        String ownSex = sex.filter(unused -> bothSexes && !stated)
                .map(own -> " " + own.name().toLowerCase(Locale.ROOT))
                .orElse("");
        return Caption.choose(file, all, LifeTableFile::caption, (wanted + ownSex).strip());
    }

    public LifeTable read(Optional<RateUnit> unit, SelectAges selectAges) {
        return read(unit, selectAges, Optional.empty());
    }

    /** With the user's word on whether each rate covers all the years to the next row. */
    public LifeTable read(Optional<RateUnit> unit, SelectAges selectAges, Optional<Boolean> abridged) {
        Steps steps = withoutPadding(yearlyChances(unit, abridged));
        LifeTable ultimate = values.place().build(() -> LifeTable.ultimate(steps.first(), steps.geometrically()));
        if (selectAges == SelectAges.UNUSED) {
            return ultimate;
        }
        Require.that(
                select.isPresent(),
                "%s has no select rates.",
                "Leave select out.",
                source.table().file());
        return new SelectRates(select.orElseThrow(), ultimate, unit).table(selectAges);
    }

    static double chance(Column column, Row row, Optional<RateUnit> unit) {
        double chance = RateUnit.read(column, row, unit, 1);
        if (chance < 0 || chance > 1) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " is not a chance of dying.",
                            "Give a rate from 0 to 1, or check the unit.");
        }
        return chance;
    }

    private Steps yearlyChances(Optional<RateUnit> unit, Optional<Boolean> abridged) {
        Table table = source.table();
        if (isNamed("lx")) {
            return fromSurvivors(Steps.read(table, source.ages(), values, values::nonNegative));
        }
        if (isNamed("mx")
                || (!isNamed(CHANCES) && caption.subject().matches("(?is).*death rates \\((period|cohort).*"))) {
            return Steps.read(
                    table, source.ages(), values, row -> -Math.expm1(-RateUnit.read(values, row, unit, MOST_FORCE)));
        }
        boolean survival = isNamed("px", "survival probability");
        Steps written = Steps.read(
                table,
                source.ages(),
                values,
                row -> survival ? 1 - chance(values, row, unit) : chance(values, row, unit));
        if (abridged.orElseGet(this::isAbridged)) {
            return yearlyFromAbridged(written);
        }
        if (unit.isEmpty()
                && written.points().subMap(20, 71).values().stream()
                        .anyMatch(chance -> chance > MOST_BEFORE_OLD_AGE && chance < 1)) {
            throw values.place()
                    .refuse(
                            "These rates would have many people die each year before 70.",
                            "Beside the file's name, set unit to percent or per_mille, or to decimal if that is meant.");
        }
        return written;
    }

    /** Whether a rate is the chance of dying before the next row's age, as it is in any table that counts its survivors. */
    private boolean isAbridged() {
        if (isNamed("nqx", "5qx") || source.table().findFirst("lx").isPresent()) {
            return true;
        }
        if (source.table().rows().stream()
                .map(row -> Band.in(source.ages(), row))
                .anyMatch(band -> !band.open() && band.last() > band.first())) {
            throw values.place()
                    .refuse(
                            "The ages are in bands, and a rate could be for each year of its band or for the whole of it.",
                            "Set rates_cover to one_year or whole_step.");
        }
        return false;
    }

    /** Zeros or dashes after the last rate are padding: they cannot mean that nobody dies. */
    private static Steps withoutPadding(Steps steps) {
        return steps.points().descendingMap().entrySet().stream()
                .filter(point -> point.getValue() > 0)
                .findFirst()
                .map(last -> new Steps(steps.points().headMap(last.getKey(), true)))
                .orElse(steps);
    }

    private Steps yearlyFromAbridged(Steps written) {
        List<Integer> starts = Steps.filledSpan(source.table(), values).stream()
                .map(row -> Band.in(source.ages(), row).first())
                .sorted()
                .toList();
        NavigableMap<Integer, Double> yearly = new TreeMap<>();
        for (int i = 0; i < starts.size(); i++) {
            int start = starts.get(i);
            int usualEnd = i > 0 ? 2 * start - starts.get(i - 1) : start + 1;
            spread(
                    yearly,
                    start,
                    i + 1 < starts.size() ? starts.get(i + 1) : usualEnd,
                    requireNonNull(written.points().get(start)));
        }
        return new Steps(yearly);
    }

    private Steps fromSurvivors(Steps survivors) {
        NavigableMap<Integer, Double> yearly = new TreeMap<>();
        survivors.points().forEach((age, alive) -> {
            Map.Entry<Integer, Double> next = survivors.points().higherEntry(age);
            if (alive > 0) {
                spread(
                        yearly,
                        age,
                        next == null ? age + 1 : next.getKey(),
                        next == null ? 1 : 1 - next.getValue() / alive);
            }
        });
        if (yearly.isEmpty()) {
            throw values.place().refuse("Nobody is alive at any age.", "Check this column.");
        }
        return new Steps(yearly);
    }

    /** At a constant force of mortality through the interval. */
    private static void spread(Map<Integer, Double> yearly, int from, int until, double chance) {
        for (int age = from; age < until; age++) {
            yearly.put(age, until - from == 1 ? chance : 1 - Math.pow(1 - chance, 1.0 / (until - from)));
        }
    }

    private boolean isNamed(String... names) {
        return source.table().findAll(names).contains(values);
    }

    /** Among several in one table. By custom qx is for men where there is a qy. */
    private static String nameOf(Column column, List<Column> all, Table table) {
        if (all.stream().anyMatch(other -> other.name().equalsIgnoreCase("qy"))
                && column.name().matches("(?i)q[xy]")) {
            return column.name() + (column.name().equalsIgnoreCase("qx") ? " male" : " female");
        }
        if (all.stream().filter(other -> other.name().equals(column.name())).count() == 1
                && !column.name().isEmpty()) {
            return column.name();
        }
        return table.above(column).isEmpty() ? "column " + (column.index() + 1) : table.above(column);
    }

    /** A heading with an age in square brackets is a select rate. */
    private static List<Column> rateColumns(AgeTable table) {
        return Stream.of(CHANCES, new String[] {"px", "survival probability"}, new String[] {"lx"}, new String[] {"mx"})
                .map(names -> table.table().findAll(names).stream()
                        .filter(column -> !column.name().contains("["))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> unnamedChances(table));
    }

    /** With no telling name, a life table is one that rises with age. */
    private static List<Column> unnamedChances(AgeTable table) {
        return table.valueColumns().stream()
                .filter(column ->
                        (table.holdsFractions(column) || RateUnit.headed(column).isPresent())
                                && rises(table.table(), column))
                .toList();
    }

    private static boolean rises(Table table, Column column) {
        double[] values = table.rows().stream()
                .flatMap(row -> new Problems().attempt(() -> column.number(row)).stream())
                .mapToDouble(Double::doubleValue)
                .filter(value -> value > 0)
                .toArray();
        return values.length > 1 && values[values.length - 1] > values[(values.length - 1) / 2];
    }
}
