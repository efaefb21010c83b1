package dev.ballast.marketrisk;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a watched fund was paid and paid out. Each kind of actual replaces its estimate up to the date of the latest, and the
 * estimate carries on from there.
 *
 * @param start the study's valuation date
 * @param contributions the sponsor's estimate for each year from then
 * @param outgo likewise for benefits, less members' contributions
 */
record FundCashFlows(LocalDate start, List<Double> contributions, List<Double> outgo, Actuals actuals) {

    static final double DAYS_IN_YEAR = 365.25;

    double paidIn(LocalDate after, LocalDate through) {
        return flow(after, through, contributions, 1, Actual.Kind.EMPLOYER_CONTRIBUTIONS);
    }

    double paidOut(LocalDate after, LocalDate through) {
        return -flow(after, through, outgo, -1, Actual.Kind.BENEFITS, Actual.Kind.MEMBER_CONTRIBUTIONS);
    }

    /** Nothing is estimated for them. */
    double expenses(LocalDate after, LocalDate through) {
        return -actuals.of(Actual.Kind.EXPENSES).between(after, through).flow().doubleValue();
    }

    double net(LocalDate after, LocalDate through) {
        return paidIn(after, through) - paidOut(after, through) - expenses(after, through);
    }

    /** Benefits that were expected by a day and not paid, and so are still owed. Negative if more was paid. */
    double unpaid(LocalDate day) {
        return estimate(start, day, outgo) - paidOut(start, day);
    }

    /** A payment replaces the estimate since the one before it. */
    Optional<LocalDate> firstChangedBy(Collection<Actual> news) {
        return news.stream()
                .filter(actual -> actual.date().isAfter(start))
                .map(actual -> switch (actual.kind()) {
                    case EMPLOYER_CONTRIBUTIONS, BENEFITS ->
                        actuals.of(actual.kind())
                                .between(start, actual.date().minusDays(1))
                                .latest()
                                .map(earlier -> earlier.date().plusDays(1))
                                .orElse(start);
                    case MEMBER_CONTRIBUTIONS, EXPENSES, ASSET_VALUE -> actual.date();
                })
                .min(Comparator.naturalOrder());
    }

    /** The total of something that flows evenly, at an amount for each year. */
    double estimate(LocalDate after, LocalDate through, List<Double> yearly) {
        double from = elapsed(after), until = elapsed(through);
        return IntStream.range(0, yearly.size())
                .mapToDouble(year -> yearly.get(year) * Math.max(0, Math.min(until, year + 1) - Math.max(from, year)))
                .sum();
    }

    double elapsed(LocalDate date) {
        return ChronoUnit.DAYS.between(start, date) / DAYS_IN_YEAR;
    }

    /** The first kind says how far the actuals reach. */
    private double flow(LocalDate after, LocalDate through, List<Double> yearly, int direction, Actual.Kind... kinds) {
        LocalDate reached = actuals.of(kinds[0])
                .between(after, LocalDate.MAX)
                .latest()
                .map(Actual::date)
                .orElse(after);
        LocalDate known = reached.isAfter(through) ? through : reached;
        return actuals.of(kinds).between(after, known).flow().doubleValue()
                + direction * estimate(known, through, yearly);
    }
}
