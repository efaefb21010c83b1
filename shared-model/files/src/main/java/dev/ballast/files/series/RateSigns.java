package dev.ballast.files.series;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stops where a table of rates says that they are not yearly decimals, and the study has not said what they are. */
public record RateSigns(Table table, Column values) {
    private static final Pattern PER_LIVES = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:per|x|\u00d7|out of|pro|pour)[ _]?(10{0,2}(?:[, ]?000)+|100|thousand|mille)(?![\\d\\p{L}])|\u2030");
    private static final Pattern PER_CENT = Pattern.compile("(?i)(?<![\\d.] ?)(%|\\bper ?cent(ages?)?\\b)");
    private static final Pattern OF_RATES =
            Pattern.compile("(?i)rates?\\b|probabilit|chance|increase|rise|decrement|withdrawal|turnover");
    private static final Pattern INDEX = Pattern.compile("(?i)index|\\bs ?\\(?x\\b|relative|ratio|factor");
    private static final Pattern RISES = Pattern.compile("(?i)increase|rise|growth|raise");

    private static final double MOST_LEAVING = 0.6;

    /** For when the study gives no unit. A heading's own per cent or per mille is read, and is not asked about. */
    public void requireNoScale() {
        if (RateUnit.headed(values).isPresent()
                || table.rows().stream().filter(values::isNumber).allMatch(values::isPerCent)) {
            return;
        }
        TableSigns.find(table, values, PER_LIVES.asPredicate()).ifPresent(text -> {
            Matcher per = PER_LIVES.matcher(text);
            String digits = per.find() ? per.group().replaceAll("\\D", "") : "";
            String lives = digits.isEmpty() ? "1000" : digits;
            throw askScale(text, Answer.of("per", lives, "if each is a number out of " + lives));
        });
        TableSigns.find(table, values, PER_CENT.asPredicate()).ifPresent(text -> {
            throw askScale(text, Answer.of("unit", "percent", "if 5 is 5%"));
        });
    }

    /** For when the study gives no frequency. */
    public void requireYearly() {
        Stream.concat(
                        Stream.of(values.heading().text()),
                        TableSigns.around(table).stream()
                                .filter(text -> OF_RATES.matcher(text).find() || !text.contains(" ")))
                .forEach(text -> AmountSigns.frequency(text)
                        .filter(period -> period != PaidEvery.YEARLY)
                        .ifPresent(period -> {
                            throw table.ask(
                                    values.place(),
                                    "The file says " + Wording.quote(text)
                                            + ", and these would be read as yearly rates.",
                                    List.of(
                                            Answer.of(
                                                    "frequency",
                                                    period.key(),
                                                    "if " + period.timesAYear() + " of them compound to a year's"),
                                            Answer.of(
                                                    "frequency",
                                                    PaidEvery.YEARLY.key(),
                                                    "if they are yearly already")));
                        }));
    }

    /**
     * For when the study does not say whether a salary scale is an index. Salaries climb with age, while their rises shrink.
     *
     * @param written the values as they stand, in order of years
     */
    public void requireRises(List<Double> written, boolean hasUnit) {
        double first = written.get(0), last = written.get(written.size() - 1);
        String heading = values.heading().text();
        boolean marked =
                RateUnit.headed(values).isPresent() || table.rows().stream().anyMatch(values::isPerCent);
        boolean large =
                written.stream().allMatch(value -> value > 0) && Collections.max(written) > RateUnit.PLAUSIBLE_RATE;
        boolean climbs =
                last > first && IntStream.range(1, written.size()).allMatch(i -> written.get(i) >= written.get(i - 1));
        boolean named = TableSigns.find(table, values, INDEX.asPredicate()).isPresent();
        if (large && !RISES.matcher(heading).find() && (climbs || (named && !marked && !hasUnit))) {
            throw table.ask(
                    values.place(),
                    "These look like salaries on some scale, and would be read as yearly rises.",
                    List.of(
                            Answer.of("index", true, "if they are salaries"),
                            Answer.of(
                                    "index",
                                    false,
                                    marked || hasUnit
                                            ? "if they are rises"
                                            : "if they are rises; in per cent, add unit: percent too")));
        }
    }

    /** For when the study says that a salary scale is an index. */
    public void requireSalaries(List<Double> written) {
        if (written.get(written.size() - 1) < 0.7 * written.get(0) || written.contains(0.0)) {
            throw values.place()
                    .refuse(
                            "The study calls these an index of salaries, but they fall away as yearly rises do.",
                            "Take index out of the study, or choose another column.");
        }
    }

    /** For when the study has not chosen the column. Most members stay in any year, unless they can retire. */
    public void requireChancesOf(Decrement cause, Steps rates) {
        List<Decrement> named = Decrement.in(values.heading().text());
        Answer overrule = Answer.of("column", values.reference(), "only if they are the yearly chances that are meant");
        if (!named.isEmpty() && !named.contains(cause)) {
            throw table.ask(values.place(), "The heading is for another way of leaving service.", List.of(overrule));
        }
        if (cause != Decrement.RETIREMENT
                && rates.points().values().stream()
                                .limit(3)
                                .filter(rate -> rate > MOST_LEAVING)
                                .count()
                        == 3) {
            throw table.ask(
                    values.place(),
                    "Most members would leave in each year, so these may be the shares who stay. Give the yearly chances of leaving.",
                    List.of(overrule));
        }
    }

    /** Salaries climb from the youngest age, while the factors from one year's to the next shrink towards 1. */
    public static boolean looksLikeGrowthFactors(List<Double> written) {
        return written.get(written.size() - 1) < written.get(0)
                && written.stream().allMatch(value -> value >= 1 && value <= 1 + RateUnit.PLAUSIBLE_RATE);
    }

    /** For when a salary scale has no unit, or is said to be an index. */
    public void refuseGrowthFactors(List<Double> written) {
        if (RateUnit.headed(values).isEmpty() && looksLikeGrowthFactors(written)) {
            throw table.ask(
                    values.place(),
                    "These look like 1 plus each year's rise. Give the rises, which are each less 1.",
                    List.of(Answer.of("unit", "percent", "only if 1.04 is a rise of 1.04%")));
        }
    }

    /** Refuses what is left over, such as those who stay, in place of what is wanted. */
    public void refuseComplement(Pattern words, String cause, String remedy) {
        if (words.matcher(values.heading().text()).find()) {
            throw values.place().refuse(cause, remedy);
        }
    }

    private BadInputException askScale(String text, Answer scaled) {
        return table.ask(
                values.place(),
                "The file says " + Wording.quote(text) + ", and these would be read as decimals.",
                List.of(scaled, Answer.of("unit", "decimal", "if 0.05 is 5%")));
    }
}
