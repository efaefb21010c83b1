package dev.ballast.files.market;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Says what a curve was taken to be, and warns if no real market has its like.
 *
 * @param quotes by term in years, as decimals
 * @param zero what they come to
 */
record CurveReport(Quoting quoting, SortedMap<Double, Double> quotes, YieldCurve zero) {
    private static final String CODE = "implausible_curve";

    /** Curves that have been this near zero have been below it somewhere, or have stopped short of five years. */
    private static final double LEAST_POSITIVE = 0.001, LEAST_SIZE = 0.0004, SHORT = 5;

    private static final double HIGHEST = 0.2,
            HIGHEST_LONG = 0.15,
            LOWEST_LONG = -0.05,
            HIGHEST_FORWARD = 0.25,
            LOWEST_FORWARD = -0.1;

    /** @param subject the start of the sentence, which names the curve */
    void tell(String subject, Place place, Notes notes) {
        notes.state(subject + " is read as " + quoting.words() + ": "
                + String.join(", ", shownTerms().stream().map(this::quote).toList()) + ".");
        oddity().ifPresent(cause -> notes.warn(CODE, place, cause, "Check the rates, their unit and their kind."));
    }

    /** The quoted terms nearest to 1, 10 and 30 years, or the first, middle and last. */
    private List<Double> shownTerms() {
        List<Double> terms = List.copyOf(quotes.keySet());
        List<Double> usual = Stream.of(1, 10, 30)
                .map(wanted -> terms.stream()
                        .min(Comparator.comparingDouble(term -> Math.abs(term - wanted)))
                        .orElseThrow())
                .distinct()
                .toList();
        return usual.size() == 3
                ? usual
                : Stream.of(0, terms.size() / 2, terms.size() - 1)
                        .map(terms::get)
                        .distinct()
                        .toList();
    }

    private String quote(double term) {
        double value = requireNonNull(quotes.get(term));
        return (quoting.kind() == Quoting.Kind.DISCOUNT_FACTORS
                        ? rounded(value) + " (" + perCent(Math.expm1(zero.spot(term))) + " a year)"
                        : perCent(value))
                + " at " + years(term);
    }

    private Optional<String> oddity() {
        List<Double> terms = zero.terms();
        DoubleSummaryStatistics rates =
                zero.rates().stream().mapToDouble(Math::expm1).summaryStatistics();
        double last = terms.get(terms.size() - 1), longest = Math.expm1(zero.spot(last));
        double size = Math.max(rates.getMax(), -rates.getMin());
        if (last >= SHORT && size > 0 && size < (rates.getMin() > 0 ? LEAST_POSITIVE : LEAST_SIZE)) {
            return Optional.of(
                    "No rate is further from zero than " + perCent(size) + ", so they look a hundred times too small.");
        }
        if (rates.getMax() > HIGHEST || longest > HIGHEST_LONG || longest < LOWEST_LONG) {
            return Optional.of("The spot rates run from " + perCent(rates.getMin()) + " to " + perCent(rates.getMax())
                    + ", which is outside what pension schemes' markets have.");
        }
        for (int i = 1; i < terms.size(); i++) {
            double from = terms.get(i - 1), until = terms.get(i);
            double forward = Math.expm1((zero.logPrice(from) - zero.logPrice(until)) / (until - from));
            if (from >= 1 && (forward > HIGHEST_FORWARD || forward < LOWEST_FORWARD)) {
                return Optional.of("The curve implies a forward rate of " + perCent(forward) + " from " + years(from)
                        + " to " + years(until) + ", as a mistyped rate would.");
            }
        }
        return Optional.empty();
    }

    static String perCent(double rate) {
        return rounded(100 * rate) + "%";
    }

    private static String years(double term) {
        return rounded(term) + (term == 1 ? " year" : " years");
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? Decimals.plain(new BigDecimal(value, new MathContext(4)))
                : Decimals.plain(value);
    }
}
