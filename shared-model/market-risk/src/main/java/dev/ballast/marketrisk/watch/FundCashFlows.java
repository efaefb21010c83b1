package dev.ballast.marketrisk.watch;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.watch.Owed;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a watched fund was paid and paid out during one move. Estimates flow evenly through each year. Each kind of actual replaces
 * its estimate up to the date of the latest, and the estimate carries on from there.
 *
 * @param years the scheme's flows in each year that the move touches
 * @param settled the share of its benefits that it no longer has to pay
 */
record FundCashFlows(
        MarketMove move, List<Owed.Year> years, double settled, MedianContributions contributions, Actuals actuals) {

    /** Contributions less expenses, for which nothing is estimated. */
    private double paidIn(LocalDate after, LocalDate through) {
        IntToDoubleFunction expected = year -> contributions.in(year, year(year).payroll());
        return flow(after, through, expected, Actual.Kind.EMPLOYER_CONTRIBUTIONS)
                + actuals.of(Actual.Kind.EXPENSES)
                        .between(after, through)
                        .flow()
                        .doubleValue();
    }

    double net(LocalDate after, LocalDate through) {
        return paidIn(after, through) - paidOut(after, through);
    }

    /** Contributions, less expenses and the cost of new benefits. */
    double addedToSurplus() {
        return paidIn(from(), until()) - accrued();
    }

    double accrued() {
        return estimate(from(), until(), year -> year(year).normalCost());
    }

    double expectedOutgo() {
        return estimate(from(), until(), this::outgo);
    }

    /** Benefits that were expected and not paid. Negative if more was paid. */
    double unpaid() {
        return expectedOutgo() - paidOut(from(), until());
    }

    /** The first day that some news among the actuals changes. A payment replaces the estimate since the one before it. */
    static Optional<LocalDate> firstChangedBy(Collection<Actual> news, Actuals actuals, LocalDate start) {
        return news.stream()
                .filter(actual ->
                        actual.date().isAfter(actual.kind() == Actual.Kind.HOLDING ? start.minusDays(1) : start))
                .map(actual -> switch (actual.kind()) {
                    case EMPLOYER_CONTRIBUTIONS, BENEFITS ->
                        actuals.of(actual.kind())
                                .between(start, actual.date().minusDays(1))
                                .latest()
                                .map(earlier -> earlier.date().plusDays(1))
                                .orElse(start);
                    case MEMBER_CONTRIBUTIONS, EXPENSES, ASSET_VALUE, HOLDING -> actual.date();
                })
                .min(Comparator.naturalOrder());
    }

    private double paidOut(LocalDate after, LocalDate through) {
        return -flow(after, through, year -> -outgo(year), Actual.Kind.BENEFITS, Actual.Kind.MEMBER_CONTRIBUTIONS);
    }

    /** What some kinds of payment add to the fund. The first kind says how far the actuals reach. */
    private double flow(LocalDate after, LocalDate through, IntToDoubleFunction yearly, Actual.Kind... kinds) {
        LocalDate reached = actuals.of(kinds[0])
                .between(after, LocalDate.MAX)
                .latest()
                .map(Actual::date)
                .orElse(after);
        LocalDate known = reached.isAfter(through) ? through : reached;
        return actuals.of(kinds).between(after, known).flow().doubleValue() + estimate(known, through, yearly);
    }

    /** The total of something that flows evenly, at an amount for each year since the valuation date. */
    private double estimate(LocalDate after, LocalDate through, IntToDoubleFunction yearly) {
        double from = Elapsed.between(move.start(), after).inYears();
        double until = Elapsed.between(move.start(), through).inYears();
        return IntStream.range((int) from, (int) Math.ceil(until))
                .mapToDouble(year -> yearly.applyAsDouble(year) * (Math.min(until, year + 1) - Math.max(from, year)))
                .sum();
    }

    private double outgo(int year) {
        return (1 - settled) * year(year).outgo();
    }

    private Owed.Year year(int year) {
        return years.get(year - move.from().years());
    }

    private LocalDate from() {
        return move.before().market().date();
    }

    private LocalDate until() {
        return move.snapshot().date();
    }
}
