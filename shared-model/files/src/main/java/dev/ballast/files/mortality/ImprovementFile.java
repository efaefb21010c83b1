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
import java.util.Set;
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
    public ScaleTable choose(String file, List<Table> tables, String wanted) {
        List<ScaleTable> all = Optional.of(AgeLayouts.in(tables))
                .filter(byAge -> !byAge.isEmpty())
                .orElseGet(() -> tables.stream()
                        .flatMap(table -> AgeLayouts.forEveryAge(table).stream())
                        .toList())
                .stream()
                .flatMap(table -> table.separatedButForYears().stream())
                .flatMap(table -> ScaleTable.allIn(table).stream())
                .toList();
        if (all.isEmpty()) {
            throw tables.get(0)
                    .headerPlace()
                    .refuse(
                            "This is not an improvement scale.",
                            "Give a column of ages, then one of rates or one for each calendar year."
                                    + " For a row for each year and a column for each age, set heading_rows and give the years the role year under columns.");
        }
        UnaryOperator<String> spelling = SexLetters.among(
                all.stream().map(scale -> scale.caption().name()).toList());
        Function<ScaleTable, Caption> caption = scale -> scale.caption().renamed(spelling);
        List<ScaleTable> left = ofOwnSex(
                inNamedColumn(Caption.matching(all, caption, spelling.apply(wanted))),
                scale -> caption.apply(scale).name());
        if (left.size() != 1) {
            throw tables.get(0)
                    .ask(
                            Place.of(file),
                            (left.isEmpty()
                                            ? "It has no scale " + Wording.quote(wanted) + "."
                                            : "It holds " + left.size() + " scales that could be meant.")
                                    + (sex.isPresent() ? " If the sexes differ, give each its own." : ""),
                            (left.isEmpty() ? all : left)
                                    .stream()
                                            .map(scale -> choosing(
                                                    scale, caption.apply(scale).name(), left))
                                            .distinct()
                                            .limit(MOST_LISTED)
                                            .toList());
        }
        ScaleTable chosen = left.get(0);
        // What the years are is said by a heading that the scale loses when it is turned round.
        tables.stream()
                .filter(table -> !isImprovement
                        && chosen.isByYear()
                        && table.headerPlace().equals(chosen.source().table().headerPlace()))
                .forEach(table -> ScaleSigns.requireCalendarYears(
                        table, table.columns().stream().map(Column::name).toList()));
        return chosen;
    }

    public Improvement read(ScaleTable scale, int baseYear) {
        Table table = scale.source().table();
        List<ScaleTable.Part> parts = scale.parts();
        if (!isImprovement) {
            Content.requireImprovement(table, scale.columns().get(0));
        }
        List<Steps> written = Problems.readAll(
                parts,
                part -> part.source()
                        .read(
                                part.values(),
                                row -> sign.orElse(ImprovementSign.FALLS_POSITIVE)
                                        .fall(RateUnit.read(part.values(), row, unit, Double.MAX_VALUE))));
        boolean isCumulative = sign.equals(Optional.of(ImprovementSign.CUMULATIVE));
        if (!isImprovement && !isCumulative) {
            ScaleSigns.requireYearlyFalls(scale, written);
        }
        requireUnit(table, parts);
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
        YearlyFalls falls = new YearlyFalls(ScaleTable.partOfEachYear(parts), written);
        return isCumulative ? falls.fromRunningTotals(baseYear) : falls.asWritten(baseYear);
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

    /** A column that the user names holds for every year, unless the table has a row or a column for each. */
    private List<ScaleTable> inNamedColumn(List<ScaleTable> some) {
        List<AgeTable> sources = ofOwnSex(
                some.stream().map(ScaleTable::source).distinct().toList(),
                source -> source.table().caption().name());
        return sources.stream()
                .flatMap(source -> column.filter(unused -> !source.isByYear() && sources.size() == 1)
                        .map(source.table()::column)
                        .or(() -> source.table().findFirst("rate").filter(Column::hasRole))
                        .map(named -> Stream.of(new ScaleTable(source.table().caption(), source, List.of(named))))
                        .orElseGet(() ->
                                plainest(some.stream()
                                                .filter(scale -> scale.source().equals(source))
                                                .toList())
                                        .stream()))
                .toList();
    }

    /** For men, a column headed "Male" is preferred to "Male, smoothed" beside it. */
    private List<ScaleTable> plainest(List<ScaleTable> sideBySide) {
        List<ScaleTable> plain = sideBySide.stream()
                .filter(scale -> sex.isPresent()
                        && Caption.words(scale.columns().get(0).heading().whole())
                                .equals(Caption.words(sex.get().name())))
                .toList();
        return plain.size() == 1 ? plain : sideBySide;
    }

    private Answer choosing(ScaleTable scale, String name, List<ScaleTable> rivals) {
        if (scale.columns().size() == 1
                && !rivals.isEmpty()
                && rivals.stream().allMatch(rival -> rival.source().equals(scale.source()))) {
            return answer(
                    "column",
                    scale.columns().get(0).reference(),
                    scale.isByYear() ? "" : "if that column holds for every year");
        }
        String words = forEitherSex(name);
        return new Answer(
                Answer.of("table", words, "").inStudy(),
                answer("name", words, "").onCommandLine(),
                "");
    }

    /** Where the lives' own sex chooses, an answer leaves it out, so that one line serves for both. */
    private String forEitherSex(String name) {
        String rest = Stream.of(name.split(" "))
                .filter(word ->
                        !word.matches("\\p{L}+\\p{P}?") || Caption.sexIn(word).isEmpty())
                .collect(joining(" "));
        return sex.isEmpty() || rest.isEmpty() ? name : rest;
    }

    private <T> List<T> ofOwnSex(List<T> some, Function<T, String> name) {
        List<T> own = some.stream()
                .filter(each ->
                        sex.isPresent() && Caption.sexIn(name.apply(each)).equals(sex))
                .toList();
        return own.isEmpty() ? some : own;
    }

    private void requireUnit(Table table, List<ScaleTable.Part> parts) {
        DoubleSummaryStatistics unmarked = parts.stream()
                .filter(part -> RateUnit.headed(part.values()).isEmpty())
                .flatMap(part -> part.source().sample(part.values()).values().stream())
                .mapToDouble(Math::abs)
                .summaryStatistics();
        if (unit.isEmpty()
                && sign.filter(Set.of(ImprovementSign.MULTIPLIER, ImprovementSign.CUMULATIVE)::contains)
                        .isEmpty()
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
            throw table.ask(
                    table.headerPlace(), "These rates are too large to be yearly falls written as decimals.", answers);
        }
    }
}
