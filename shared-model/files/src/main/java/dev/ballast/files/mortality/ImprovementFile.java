package dev.ballast.files.mortality;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scale of mortality improvement: by age and calendar year, or by age alone.
 *
 * @param sex chooses among sheets, rows or columns for each sex
 * @param isImprovement whether the user says that it is a scale, whatever the file calls it
 */
public record ImprovementFile(
        Optional<String> column,
        Optional<Sex> sex,
        Optional<RateUnit> unit,
        Optional<ImprovementSign> sign,
        boolean isImprovement) {
    private static final int MOST_LISTED = 12;

    /** The one scale among a file's tables. */
    public AgeTable choose(String file, List<Table> tables, String wanted) {
        List<AgeTable> all = tables.stream()
                .flatMap(table -> AgeTable.eitherWayUp(table).stream())
                .flatMap(table -> table.bySex().stream())
                .toList();
        if (all.isEmpty()) {
            throw tables.get(0)
                    .headerPlace()
                    .refuse(
                            "This is not an improvement scale.",
                            "Give a column of ages, then one of rates or one for each calendar year.");
        }
        UnaryOperator<String> spelling = SexLetters.among(
                all.stream().map(scale -> scale.table().caption().name()).toList());
        Function<AgeTable, Caption> caption = scale -> scale.table().caption().renamed(spelling);
        List<AgeTable> left = ofOwnSex(
                Caption.matching(all, caption, spelling.apply(wanted)),
                scale -> caption.apply(scale).name());
        if (left.size() != 1) {
            throw tables.get(0)
                    .ask(
                            Place.of(file),
                            (left.isEmpty()
                                            ? "It has no scale " + Wording.quote(wanted) + "."
                                            : "It holds " + left.size() + " scales that could be meant.")
                                    + oneForEachSex(),
                            (left.isEmpty() ? all : left)
                                    .stream()
                                            .map(scale -> forEitherSex(
                                                    caption.apply(scale).name()))
                                            .distinct()
                                            .limit(MOST_LISTED)
                                            .map(name -> new Answer(
                                                    Answer.of("table", name, "").inStudy(),
                                                    answer("name", name, "").onCommandLine(),
                                                    ""))
                                            .toList());
        }
        // A scale with a row for each year loses that column's heading when it is turned round.
        tables.stream()
                .filter(table -> !isImprovement
                        && table.file().equals(left.get(0).table().file())
                        && AgeTable.of(table).isEmpty())
                .forEach(table -> ScaleSigns.requireCalendarYears(
                        table, table.columns().stream().map(Column::name).toList()));
        return left.get(0);
    }

    public Improvement read(AgeTable scale, int baseYear) {
        Table table = scale.table();

        List<Column> columns = scale.isByYear() ? scale.valueColumns() : List.of(onlyColumn(scale));
        if (!isImprovement) {
            Content.requireImprovement(table, columns.get(0));
        }
        List<Steps> written = Problems.readAll(
                columns,
                each -> scale.read(
                        each,
                        row -> sign.orElse(ImprovementSign.FALLS_POSITIVE)
                                .fall(RateUnit.read(each, row, unit, Double.MAX_VALUE))));
        if (!isImprovement) {
            ScaleSigns.requireYearlyFalls(scale, columns, written);
        }
        requireUnit(scale, columns);
        if (written.stream().map(steps -> steps.points().keySet()).distinct().count() > 1) {
            throw table.headerPlace()
                    .refuse("Some years cover fewer ages than others.", "Fill in every cell of the scale.");
        }
        // Real scales have years of worsening, but never more of it than of improvement.
        if (sign.isEmpty()
                && written.stream()
                                .flatMap(steps -> steps.points().values().stream())
                                .mapToDouble(Double::doubleValue)
                                .sum()
                        < 0) {
            throw table.ask(
                    Place.of(table.file()),
                    "The scale's rates are mostly negative, so mortality would rise every year.",
                    List.of(
                            answer(
                                    "sign",
                                    "falls_negative",
                                    "if they are yearly changes, so that -0.02 is a fall of 2%"),
                            answer("sign", "falls_positive", "only if mortality is meant to rise")));
        }
        return of(baseYear, scale.firstYear().orElse(baseYear), written);
    }

    /** From rates by age, for each year from the first. */
    public static Improvement of(int baseYear, int firstYear, List<Steps> byYear) {
        List<List<Double>> filled = byYear.stream().map(Steps::inStraightLines).toList();
        List<List<Double>> byAge = IntStream.range(0, filled.get(0).size())
                .mapToObj(age -> filled.stream().map(year -> year.get(age)).toList())
                .toList();
        return new Improvement(baseYear, byYear.get(0).first(), firstYear, byAge);
    }

    /** A key beside the scale's file, whose option starts with --improvement. */
    static Answer answer(String key, String value, String meaning) {
        return new Answer(
                Answer.of(key, value, meaning).inStudy(),
                Answer.of("improvement_" + key, value, meaning).onCommandLine(),
                meaning);
    }

    private Column onlyColumn(AgeTable scale) {
        Table table = scale.table();
        return column.map(table::column)
                .or(() -> table.findFirst("rate").filter(Column::hasRole))
                .orElseGet(() -> {
                    List<Column> left = ofOwnSex(
                            scale.valueColumns().stream()
                                    .filter(table::hasNumbersIn)
                                    .toList(),
                            each -> each.heading().whole());
                    List<Column> exact = left.stream()
                            .filter(each ->
                                    Caption.words(each.heading().whole()).size() == 1
                                            && sex.isPresent()
                                            && Caption.sexIn(each.heading().whole())
                                                    .equals(sex))
                            .toList();
                    if (left.isEmpty()) {
                        throw table.headerPlace()
                                .refuse("This is not an improvement scale.", "Give a column of rates beside the ages.");
                    }
                    if (left.size() > 1 && exact.size() != 1) {
                        throw table.ask(
                                table.headerPlace(),
                                "The scale has several columns of rates, and they are not consecutive calendar years."
                                        + oneForEachSex(),
                                left.stream()
                                        .limit(MOST_LISTED)
                                        .map(each -> answer(
                                                "column", each.reference(), "if that column holds for every year"))
                                        .toList());
                    }
                    return (left.size() == 1 ? left : exact).get(0);
                });
    }

    /** Where the lives' own sex chooses, an answer leaves it out, so that one line serves for both. */
    private String forEitherSex(String name) {
        String rest = Stream.of(name.split(" "))
                .filter(word ->
                        !word.matches("\\p{L}+\\p{P}?") || Caption.sexIn(word).isEmpty())
                .collect(joining(" "));
        return sex.isEmpty() || rest.isEmpty() ? name : rest;
    }

    private String oneForEachSex() {
        return sex.isPresent() ? " If the sexes differ, give each its own." : "";
    }

    private <T> List<T> ofOwnSex(List<T> some, Function<T, String> name) {
        List<T> own = some.stream()
                .filter(each ->
                        sex.isPresent() && Caption.sexIn(name.apply(each)).equals(sex))
                .toList();
        return own.isEmpty() ? some : own;
    }

    private void requireUnit(AgeTable scale, List<Column> columns) {
        DoubleSummaryStatistics unmarked = columns.stream()
                .filter(each -> RateUnit.headed(each).isEmpty())
                .flatMap(each -> scale.sample(each).values().stream())
                .mapToDouble(Math::abs)
                .summaryStatistics();
        if (unit.isEmpty()
                && !sign.equals(Optional.of(ImprovementSign.MULTIPLIER))
                && unmarked.getMax() > RateUnit.PLAUSIBLE_RATE) {
            List<Answer> answers = new ArrayList<>(List.of(
                    answer("unit", "percent", "if 1.5 is a fall of 1.5%"), answer("unit", "per_mille", "if 15 is")));
            if (unmarked.getMin() > 1 - RateUnit.PLAUSIBLE_RATE && unmarked.getMax() < 1 + RateUnit.PLAUSIBLE_RATE) {
                answers.add(
                        0,
                        answer(
                                "sign",
                                "multiplier",
                                "if each multiplies the year before's mortality, so that 0.985 is a fall of 1.5%"));
            }
            throw scale.table()
                    .ask(
                            scale.table().headerPlace(),
                            "These rates are too large to be yearly falls written as decimals.",
                            answers);
        }
    }
}
