package dev.ballast.files.market;

import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.series.CurrencySigns;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.Sign;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/**
 * The currency and the date that a curve's file gives it. One that is not the study's stops the run where it is said of the
 * curve, and is a warning where it may be of something else, or has been overruled.
 */
record CurveOrigin(String heading, List<String> around, boolean overruled, Place place, Notes notes) {
    /** A curve this old is the market of the day, and one up to a quarter old may be the latest to be had. */
    static final int DAYS_APART = 10;

    private static final int MOST_DAYS_APART = 93;
    private static final Pattern OF_RATES =
            Sign.words("curves?|rates?|yields?|spots?|zeros?|forwards?|swaps?|^as (at|of)");
    private static final Pattern AS_AT = Sign.words("as (at|of)");

    void requireCurrency(String currency) {
        CurrencySigns.foreign(heading, around, Optional.of(currency))
                .ifPresent(sign -> doubt("curve_currency", sign, "in " + currency, true));
    }

    void requireDate(LocalDate date) {
        ToLongFunction<Sign<LocalDate>> apart = sign -> Math.abs(ChronoUnit.DAYS.between(sign.meaning(), date));
        Sign.in(heading, around, CurveWords::dates).stream()
                .min(Comparator.comparingLong(apart))
                .filter(nearest -> apart.applyAsLong(nearest) > DAYS_APART)
                .ifPresent(nearest -> doubt(
                        "curve_date",
                        nearest,
                        "that of " + date,
                        apart.applyAsLong(nearest) > MOST_DAYS_APART
                                && !CurveWords.mentions(nearest.source(), date)
                                && (nearest.inHeading()
                                        || AS_AT.matcher(Sign.plain(nearest.source()))
                                                .find())));
    }

    private void doubt(String code, Sign<?> sign, String takenToBe, boolean serious) {
        String cause = sign.said() + ", and the curve is taken to be " + takenToBe + ".";
        boolean ofTheCurve = sign.inHeading()
                || (CurveWords.isOfTheCurve(sign.source())
                        && OF_RATES.matcher(Sign.plain(sign.source())).find());
        if (serious && ofTheCurve && !overruled) {
            throw place.refuse(
                    cause,
                    "Give the right curve. If this one is meant, add " + Overruling.ANSWER.inStudy()
                            + " beside the file's name (on the command line, " + Overruling.ANSWER.onCommandLine()
                            + ").");
        }
        notes.warn(code, place, cause, "Check that this is the right curve.");
    }
}
