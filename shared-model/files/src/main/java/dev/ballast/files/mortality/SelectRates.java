package dev.ballast.files.mortality;

import dev.ballast.domain.Require;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.files.BadInputException;
import dev.ballast.files.series.Steps;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The select part of a life table, rearranged by age at selection. */
record SelectRates(AgeTable source, RateReading said) {
    /** AM92, whose second year the Society of Actuaries' copy gives by attained age. Its printed annuities show it. */
    private static final String KEYED_BY_ATTAINED_AGE = Table.SOA_IDENTITY + "2360.";

    /** Where the ultimate rates are a table of their own. */
    LifeTable before(LifeTable ultimate) {
        List<Steps> durations = read(source.valueColumns());
        return joined(
                durations,
                said.select() == SelectAges.DETECTED
                        ? detectAttained(durations, ultimate)
                        : said.select() == SelectAges.ATTAINED,
                ultimate);
    }

    /** Where they are the last column. By age at selection, that column is for lives older than its row by the select period. */
    LifeTable endingIn(LifeTable lastColumn) {
        List<Column> columns = source.valueColumns();
        int period = columns.size() - 1;
        boolean attained = switch (said.select()) {
            case ATTAINED, ULTIMATE_BY_ATTAINED -> true;
            case SELECTION, ULTIMATE_BY_SELECTION -> false;
            case UNUSED, DETECTED ->
                headedAsAttained()
                        .or(() -> Optional.of(true).filter(unused -> isChosenAsAColumn(columns.get(period))))
                        .orElseThrow(this::ask);
        };
        LifeTable ultimate =
                attained ? lastColumn : LifeTable.ultimate(lastColumn.firstAge() + period, lastColumn.rates());
        return said.select().startsOnSelectRates()
                ? joined(read(columns.subList(0, period)), attained, ultimate)
                : ultimate;
    }

    /** Where only the headings could show select rates, or ultimate rates for lives older than their row. */
    LifeTable asHeaded(SelectNotation notation, LifeTable column) {
        int older = notation.yearsOlder();
        List<Column> durations = notation.durations();
        boolean contradicted = switch (said.select()) {
            case ATTAINED, ULTIMATE_BY_ATTAINED -> older > 0;
            case SELECTION, ULTIMATE_BY_SELECTION -> older == 0 && durations.size() > 1;
            case UNUSED, DETECTED -> false;
        };
        if (contradicted) {
            throw notation.ultimate()
                    .place()
                    .refuse(
                            "The headings show that the rows are " + (older > 0 ? "ages at selection" : "attained ages")
                                    + ", which is not what select says.",
                            "Leave select out for the ultimate rates, or set it to "
                                    + (older > 0 ? "by_selection_age." : "by_attained_age."));
        }
        LifeTable ultimate = LifeTable.ultimate(column.firstAge() + older, column.rates());
        if (!said.select().startsOnSelectRates()) {
            return ultimate;
        }
        Require.that(
                !durations.isEmpty(),
                "%s has no select rates that can be read.",
                "Leave select out, or head the columns as in q[x], q[x]+1, qx+2 or l[x], l[x]+1, lx+2.",
                source.table().file());
        return joined(
                notation.areSurvivors() ? fromSurvivors(durations, notation.ultimate(), older == 0) : read(durations),
                older == 0,
                ultimate);
    }

    /** {@code q[x]+t = 1 - l[x]+t+1 / l[x]+t}. A year on, the lives are in the next column, and by attained age in the next row too. */
    private List<Steps> fromSurvivors(List<Column> durations, Column ultimate, boolean byAttainedAge) {
        List<Steps> alive = Stream.concat(durations.stream(), Stream.of(ultimate))
                .map(column -> source.readAtStarts(column, column::nonNegative))
                .toList();
        List<Steps> chances = new ArrayList<>();
        for (int year = 0; year < durations.size(); year++) {
            NavigableMap<Integer, Double> later = alive.get(year + 1).points(), dying = new TreeMap<>();
            alive.get(year).points().forEach((age, now) -> {
                Double next = later.get(byAttainedAge ? age + 1 : age);
                if (next != null && now > 0) {
                    dying.put(age, 1 - next / now);
                }
            });
            if (dying.isEmpty() || Collections.min(dying.values()) < 0) {
                throw durations
                        .get(year)
                        .place()
                        .refuse(
                                "These survivors do not lead to those in the next column, a year later.",
                                "Give every age, and check that no number alive grows from one year to the next.");
            }
            chances.add(new Steps(dying));
        }
        return chances;
    }

    private boolean isChosenAsAColumn(Column last) {
        return said.select() == SelectAges.UNUSED
                && Caption.words(last.name()).stream()
                        .anyMatch(word -> word.matches("\\p{L}+")
                                && Caption.words(said.wanted()).contains(word));
    }

    private Optional<Boolean> headedAsAttained() {
        String heading = Caption.plain(source.ages().heading().whole());
        return Optional.of(heading.contains("attained"))
                .filter(attained -> attained != heading.matches(".*(issue|entry|selection|\\[x]).*"));
    }

    private List<Steps> read(List<Column> columns) {
        return columns.stream()
                .map(column -> source.read(column, row -> YearlyChances.chance(column, row, said.unit())))
                .toList();
    }

    private static LifeTable joined(List<Steps> durations, boolean byAttainedAge, LifeTable ultimate) {
        List<LifeTable> byDuration = durations.stream()
                .map(steps -> LifeTable.ultimate(steps.first(), steps.geometrically()))
                .toList();
        LifeTable firstYear = byDuration.get(0);
        List<List<Double>> rows = IntStream.rangeClosed(firstYear.firstAge(), firstYear.lastAge())
                .mapToObj(age -> following(age, byDuration, byAttainedAge))
                .toList();
        return new LifeTable(ultimate.firstAge(), ultimate.rates(), firstYear.firstAge(), rows);
    }

    /** Stops where the table does, and the ultimate rates then take over. */
    private static List<Double> following(int selected, List<LifeTable> byDuration, boolean byAttainedAge) {
        List<Double> rates = new ArrayList<>();
        for (LifeTable column : byDuration) {
            int row = byAttainedAge ? selected + rates.size() : selected;
            if (row < column.firstAge() || row > column.lastAge()) {
                break;
            }
            rates.add(column.at(row));
        }
        return rates;
    }

    /** By attained age no select rate is above the ultimate rate in its row, so one that is settles the matter. */
    private boolean detectAttained(List<Steps> durations, LifeTable ultimate) {
        if (source.table().caption().subject().contains(KEYED_BY_ATTAINED_AGE)) {
            return true;
        }
        Steps last = durations.get(durations.size() - 1);
        long above = last.points().entrySet().stream()
                .filter(rate -> rate.getKey() >= ultimate.firstAge() && rate.getValue() > ultimate.at(rate.getKey()))
                .count();
        if (durations.size() == 1 || 2 * above > last.points().size()) {
            return false;
        }
        throw ask();
    }

    private BadInputException ask() {
        String prefix = said.select() == SelectAges.UNUSED ? "ultimate_" : "";
        return source.table()
                .ask(
                        source.table().headerPlace(),
                        "The select table's rows could be ages at selection or attained ages, and its rates do not show which.",
                        List.of(
                                Answer.of(
                                        "select",
                                        prefix + "by_selection_age",
                                        "if a row follows the lives selected at its age"),
                                Answer.of(
                                        "select",
                                        prefix + "by_attained_age",
                                        "if every rate in a row is for lives of its age")));
    }
}
