package dev.ballast.files.mortality;

import dev.ballast.domain.mortality.Improvement;
import dev.ballast.files.Problems;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A scale of mortality improvement: by age and calendar year, or by age alone. */
public final class ImprovementFile {
    private ImprovementFile() {}

    public static Improvement read(Table table, Optional<Column> chosen, int baseYear, Optional<RateUnit> unit) {
        AgeTable scale = AgeTable.of(table)
                .filter(found -> found.isByYear()
                        || chosen.isPresent()
                        || found.valueColumns().size() == 1)
                .orElseThrow(
                        () -> table.headerPlace()
                                .refuse(
                                        "This is not an improvement scale.",
                                        "Give a column of ages, then one of rates or one for each calendar year. Among several, set column."));
        List<Steps> columns = Problems.readAll(
                chosen.filter(unused -> !scale.isByYear()).map(List::of).orElseGet(scale::valueColumns),
                column -> Steps.read(
                        table, scale.ages(), column, row -> RateUnit.read(column, row, unit, RateUnit.PLAUSIBLE_RATE)));
        if (columns.stream().map(steps -> steps.points().keySet()).distinct().count() > 1) {
            throw table.headerPlace()
                    .refuse("Some years cover fewer ages than others.", "Fill in every cell of the scale.");
        }
        return of(
                baseYear, scale.isByYear() ? scale.firstOfConsecutiveHeadings().orElseThrow() : baseYear, columns);
    }

    /** From rates by age, for each year from the first. */
    public static Improvement of(int baseYear, int firstYear, List<Steps> byYear) {
        List<List<Double>> filled = byYear.stream().map(Steps::inStraightLines).toList();
        List<List<Double>> byAge = IntStream.range(0, filled.get(0).size())
                .mapToObj(age -> filled.stream().map(year -> year.get(age)).toList())
                .toList();
        return new Improvement(baseYear, byYear.get(0).first(), firstYear, byAge);
    }
}
