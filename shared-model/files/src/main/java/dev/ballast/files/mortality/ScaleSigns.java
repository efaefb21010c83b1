package dev.ballast.files.mortality;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Steps;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a scale whose words or numbers show that it does not hold one calendar year's fall in each cell. */
final class ScaleSigns {
    private static final String SEVERAL = "((?<![\\d.])([2-9]|[1-9]\\d|two|three|five|ten).years?|decade)";
    private static final Pattern SEVERAL_YEARS = Pattern.compile(
            "(improvement|fall|reduction|change|factor)s? (rates? )?\\(?(over|in|for|every) (each |every |a )?"
                    + SEVERAL + "|per " + SEVERAL + "|" + SEVERAL
                    + " (mortality )?(improvement|reduction)|quinquennial improvement");
    private static final Pattern CUMULATIVE =
            Pattern.compile("[ck]umul[ai]|acumulad|total (improvement|reduction) (since|from)");
    private static final Pattern YEARLY =
            Pattern.compile("annual|(?<!-)yearly|(?<!\\p{L})((a|per|each|one).year|per annum|p\\.a)");
    private static final Pattern BY_BIRTH = Pattern.compile(
            "years? of birth|birth.(year|cohort)|by (cohort|generation)|^(cohort|generation)$|geburtsjahr|jahrgang|annees? de naissance|geboortejaar|anos? de nacimiento");
    private static final Pattern BY_CALENDAR = Pattern.compile("calendar|kalender");

    private static final String RUNNING_TOTALS = "Give each year's own fall, or the share of mortality that is left.";

    private static final Answer AS_SHARES =
            ImprovementFile.answer("sign", "cumulative", "if each is that share, and starts near 1");

    /** A running total of even this few years is several times its first. */
    private static final int FEWEST_YEARS = 5, LEAST_GROWTH = 4;

    private ScaleSigns() {}

    static void requireYearlyFalls(ScaleTable scale, List<Steps> byYear) {
        Table table = scale.source().table();
        List<String> words = Stream.concat(
                        Stream.of(scale.columns().get(0).heading().text()), table.remarks().stream())
                .toList();
        refuseOn(table, words, CUMULATIVE, YEARLY, "cumulative improvement. " + RUNNING_TOTALS, AS_SHARES);
        refuseOn(
                table,
                words,
                SEVERAL_YEARS,
                YEARLY,
                "improvement over several years. Give yearly falls: for a fall f over n years, 1 - (1 - f)^(1/n).");
        if (scale.isByYear()) {
            requireCalendarYears(table, words);
        }
        if (byYear.stream().allMatch(ScaleSigns::climbsWithAge)) {
            throw table.ask(
                    table.headerPlace(),
                    "These figures climb with age as death rates do, and no improvement does. Name a scale in their place.",
                    List.of(ImprovementFile.answer(
                            "content", "improvement", "only if they are yearly falls in mortality")));
        }
        if (accumulates(byYear)) {
            throw refusal(
                    table,
                    "These figures build up from each year to the next, as cumulative improvement does. "
                            + RUNNING_TOTALS,
                    AS_SHARES);
        }
    }

    static void requireCalendarYears(Table table, List<String> words) {
        refuseOn(
                table,
                words,
                BY_BIRTH,
                BY_CALENDAR,
                "years of birth. Give the scale by calendar year, which is the year of birth plus the age.");
    }

    /** Death rates grow by well over half in each ten years of age. */
    private static boolean climbsWithAge(Steps rates) {
        List<Double> decades = IntStream.of(60, 70, 80, 90)
                .mapToObj(age -> rates.points().getOrDefault(age, 0.0))
                .toList();
        return decades.get(0) > 0
                && IntStream.range(1, decades.size()).allMatch(i -> decades.get(i) > 1.5 * decades.get(i - 1));
    }

    /** Totals start near 0, or near 1 as factors, and move away every year until they are too far for one year's fall. */
    private static boolean accumulates(List<Steps> byYear) {
        double[] means = byYear.stream()
                .mapToDouble(year -> year.points().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(0))
                .toArray();
        int last = means.length - 1;
        double origin = means[last] < means[0] && means[0] > 0.5 && means[0] <= 1 ? 1 : 0;
        double[] falls =
                Arrays.stream(means).map(mean -> Math.abs(mean - origin)).toArray();
        return falls.length >= FEWEST_YEARS
                && falls[last] > Math.max(RateUnit.PLAUSIBLE_RATE, LEAST_GROWTH * falls[0])
                && IntStream.range(0, last).allMatch(year -> falls[year + 1] > falls[year]);
    }

    private static void refuseOn(
            Table table, List<String> words, Pattern sign, Pattern unless, String subject, Answer... answers) {
        for (String text : words) {
            String plain = Caption.plain(text);
            if (sign.matcher(plain).find() && !unless.matcher(plain).find()) {
                throw refusal(table, Wording.quote(text) + " speaks of " + subject, answers);
            }
        }
    }

    private static BadInputException refusal(Table table, String cause, Answer... others) {
        Answer overrule = ImprovementFile.answer(
                "content", "improvement", "only if each figure is already for one calendar year");
        return table.ask(
                table.headerPlace(),
                cause,
                Stream.concat(Stream.of(others), Stream.of(overrule)).toList());
    }
}
