package dev.ballast.files.members;

import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.Column;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What some words say of the amounts under them.
 *
 * @param hintsAtPeriod whether they speak of a period in a way that settles nothing, as "paid monthly" does
 * @param hintsAtScale the same for a scale
 */
record AmountHeading(
        Optional<PaidEvery> frequency, Optional<Double> scale, boolean hintsAtPeriod, boolean hintsAtScale) {
    static final Pattern HOW_PAID = Label.anyOf("(paid|payable) (in |by )?((four|4|half|bi|semi) ?)?\\w+ly");
    private static final Pattern YEARLY =
            Label.anyOf("(?<!(half|semi|bi) )(annual(ly|ised|ized)?|yearly)|annum|p ?a|per year");
    private static final Pattern PERIOD = Label.anyOf(
            "(month|mth|mthly|mo|week|wk|wkly|quarter|qtr|fortnight|instal+ment|monat|maand|mois|mes)s?|daily|hourly|ytd|year to date|per (day|hour|period|payment)"
                    + "|bi ?annual(ly)?");
    private static final Pattern UNCLEAR_PERIOD = Label.anyOf(
            "bi ?annual(ly)?|(bi|two|2) ?monthly|(half|semi) ?weekly|(four|4|two|2) ?(annual|year|quarter)\\w*");
    private static final Pattern SCALE = Label.anyOf("000|(?<!p )[km]|thousands?|millions?|hundreds?|pence|cents");

    static AmountHeading of(String text) {
        Label label = Label.of(text), plain = label.without(HOW_PAID);
        Optional<PaidEvery> frequency = (plain.equals(label)
                        ? AmountSigns.frequency(text)
                        : Optional.<PaidEvery>empty())
                .or(() -> AmountSigns.frequency(plain.words().replaceAll("\\bp ([amw])\\b", "p$1")));
        boolean twoPeriods = plain.has(UNCLEAR_PERIOD)
                || (plain.has(YEARLY)
                        && frequency.filter(every -> every != PaidEvery.YEARLY).isPresent());
        Optional<Double> scale = AmountSigns.scale(text);
        return new AmountHeading(
                frequency.filter(unused -> !twoPeriods),
                scale,
                twoPeriods
                        || (frequency.isEmpty()
                                && (label.has(PERIOD) || NoteTopic.PERIOD.isIn(label) || !plain.equals(label))),
                scale.isEmpty() && label.has(SCALE));
    }

    /** The words nearest to the amounts come first, since a group above may be meant for other columns. */
    static AmountHeading of(Column column) {
        AmountHeading own = of(column.heading().name() + " " + column.heading().unit()),
                whole = of(column.heading().text());
        boolean ownPeriod = own.frequency.equals(Optional.of(PaidEvery.YEARLY));
        return new AmountHeading(
                ownPeriod ? own.frequency : whole.frequency,
                own.scale.or(whole::scale),
                !ownPeriod && whole.hintsAtPeriod,
                whole.hintsAtScale);
    }

    boolean isShortPeriod() {
        return frequency.filter(every -> every != PaidEvery.YEARLY).isPresent();
    }
}
