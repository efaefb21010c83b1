package dev.ballast.files.mortality;

import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The select part of a life table, rearranged by age at selection. */
record SelectRates(AgeTable source, LifeTable ultimate, Optional<RateUnit> unit) {
    /** AM92, whose second year the Society of Actuaries' copy gives by attained age. Its printed annuities show it. */
    private static final String KEYED_BY_ATTAINED_AGE = Table.SOA_IDENTITY + "2360.";

    LifeTable table(SelectAges stated) {
        List<Steps> durations = source.valueColumns().stream()
                .map(column -> Steps.read(
                        source.table(), source.ages(), column, row -> LifeTableFile.chance(column, row, unit)))
                .toList();
        SelectAges ages = stated == SelectAges.DETECTED ? detect(durations) : stated;
        List<LifeTable> byDuration = durations.stream()
                .map(steps -> LifeTable.ultimate(steps.first(), steps.geometrically()))
                .toList();
        LifeTable firstYear = byDuration.get(0);
        List<List<Double>> rows = IntStream.rangeClosed(firstYear.firstAge(), firstYear.lastAge())
                .mapToObj(age -> following(age, byDuration, ages == SelectAges.ATTAINED))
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
    private SelectAges detect(List<Steps> durations) {
        if (source.table().caption().subject().contains(KEYED_BY_ATTAINED_AGE)) {
            return SelectAges.ATTAINED;
        }
        long above = durations.get(durations.size() - 1).points().entrySet().stream()
                .filter(rate -> rate.getKey() >= ultimate.firstAge() && rate.getValue() > ultimate.at(rate.getKey()))
                .count();
        if (durations.size() == 1
                || 2 * above > durations.get(durations.size() - 1).points().size()) {
            return SelectAges.SELECTION;
        }
        throw source.table()
                .headerPlace()
                .refuse(
                        "The select table's rows could be ages at selection or attained ages, and its rates do not show which.",
                        "Set select to by_selection_age or by_attained_age.");
    }
}
