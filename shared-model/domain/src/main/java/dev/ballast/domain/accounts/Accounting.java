package dev.ballast.domain.accounts;

import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.FundAccount;
import dev.ballast.domain.books.JournalLayout;
import dev.ballast.domain.books.Money;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The sponsor's accounts that a study asks for, from an earlier valuation to its own. Each scheme is on its accounting basis
 * alone.
 *
 * @param book where a server keeps the scheme's actuals and journals, if anywhere
 * @param unamended the closing members under the opening rules, or null if the rules are the same
 * @param pastServiceCost any that was worked out elsewhere
 * @param sensitivity the change in each rate whose effect is disclosed
 */
public record Accounting(
        Standard standard,
        @Nullable String book,
        Money money,
        Day opening,
        Day closing,
        @Nullable Scheme unamended,
        double pastServiceCost,
        Actuals actuals,
        Deferral deferral,
        double sensitivity,
        Map<Heading, String> chart,
        JournalLayout layout) {

    /** A company's financial year can be stretched this far. */
    private static final int LONGEST_MONTHS = 18;

    /** One end of the period. */
    public record Day(LocalDate date, Scheme scheme, BigDecimal assets, Ceiling ceiling) {

        public FundAccount.NetAssets netAssets() {
            return new FundAccount.NetAssets(date, assets, date);
        }

        private void requireAgreed(Actuals actuals) {
            actuals.lastValueBy(date)
                    .filter(value -> value.date().equals(date))
                    .ifPresent(value -> Require.that(
                            value.amount().compareTo(assets) == 0,
                            "The study has assets of %s on %s, and the actual \"%s\" has %s.",
                            "Correct one of them.",
                            assets.toPlainString(),
                            date,
                            value.reference(),
                            value.amount().toPlainString()));
        }
    }

    public Accounting {
        chart = Collections.unmodifiableMap(new TreeMap<>(chart));
        Require.that(
                opening.date().isBefore(closing.date())
                        && !closing.date()
                                .isAfter(opening.date()
                                        .plusMonths(LONGEST_MONTHS)
                                        .plusDays(1)),
                "The period runs from %s to %s.",
                "Open it up to " + LONGEST_MONTHS + " months before the valuation date.",
                opening.date(),
                closing.date());
        actuals = actuals.between(opening.date().minusDays(1), closing.date());
        opening.requireAgreed(actuals);
        closing.requireAgreed(actuals);
        Require.that(
                closing.scheme() instanceof MemberScheme
                        || actuals.of(Actual.Kind.MEMBER_CONTRIBUTIONS).all().isEmpty(),
                "Members have contributed, and a scheme of cash flows earns them nothing.",
                "Use a scheme of members.");
    }

    /** With those that a book holds as well. */
    public Accounting with(Actuals more) {
        return new Accounting(
                standard,
                book,
                money,
                opening,
                closing,
                unamended,
                pastServiceCost,
                actuals.and(more),
                deferral,
                sensitivity,
                chart,
                layout);
    }

    public double years() {
        return yearsAfter(opening.date());
    }

    /** Counted in the days of the year that ends on the closing date, so that a whole one is 1, leap or not. */
    public double yearsAfter(LocalDate day) {
        LocalDate end = closing.date().plusDays(1);
        return (double) ChronoUnit.DAYS.between(day, closing.date()) / ChronoUnit.DAYS.between(end.minusYears(1), end);
    }

    /** Running costs in later years, which carry on at the period's rate. */
    public double yearlyAdministration() {
        return -inPeriod().of(Actual.Kind.EXPENSES).flow().doubleValue() / years();
    }

    public Actuals inPeriod() {
        return actuals.between(opening.date(), closing.date());
    }

    public String account(Heading heading) {
        return chart.getOrDefault(heading, heading.key());
    }
}
