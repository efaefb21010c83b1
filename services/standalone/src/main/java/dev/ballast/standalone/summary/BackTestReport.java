package dev.ballast.standalone.summary;

import static java.util.stream.Collectors.joining;

import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.layout.Rounding;
import dev.ballast.scenario.engine.estimate.BackTest.Candidate;
import dev.ballast.scenario.engine.estimate.BackTest.Trial;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A back-test, for a terminal.
 *
 * @param trials by the name of their shock
 */
public record BackTestReport(Map<String, List<Trial>> trials) {
    private static final double NARROW = 0.9, WIDE = 0.99;

    public String text() {
        return counts(NARROW) + "\n" + counts(WIDE) + "\n" + worstYears();
    }

    private String counts(double range) {
        Grid grid = Grid.withWords(2)
                .heading(line(
                        List.of("", "", "", ""), candidate -> candidate.isCalibrated() ? "Calibrated" : "Defaults"))
                .heading(line(
                        List.of("", "Tested", "Years", "Expected"),
                        candidate -> candidate.isHeavy() ? "heavy" : "normal"));
        trials.forEach((shock, years) -> grid.row(counted(
                shock, years.get(0).year() + "-" + years.get(years.size() - 1).year(), years, range)));
        grid.row(counted(
                "All", "", trials.values().stream().flatMap(List::stream).toList(), range));
        return "Years outside the " + Rounding.percent(range, 0) + " range\n" + PlainText.of(grid);
    }

    private static List<String> counted(String name, String span, List<Trial> years, double range) {
        return line(
                List.of(
                        name,
                        span,
                        String.valueOf(years.size()),
                        String.format(Locale.ROOT, "%.1f", years.size() * (1 - range))),
                candidate -> String.valueOf(outside(years, candidate, range).count()));
    }

    private String worstYears() {
        String years = trials.entrySet().stream()
                .flatMap(shock -> outside(shock.getValue(), Candidate.HEAVY_CALIBRATION, WIDE)
                        .map(trial -> shock.getKey() + " in " + trial.year()))
                .collect(joining(", "));
        return PlainText.wrap("Outside the " + Rounding.percent(WIDE, 0) + " range even when calibrated and heavy: "
                + (years.isEmpty() ? "nothing" : years) + ".");
    }

    private static Stream<Trial> outside(List<Trial> years, Candidate candidate, double range) {
        return years.stream().filter(trial -> trial.fellOutside(candidate, range));
    }

    private static List<String> line(List<String> start, Function<Candidate, String> cell) {
        return Stream.concat(start.stream(), Stream.of(Candidate.values()).map(cell))
                .toList();
    }
}
