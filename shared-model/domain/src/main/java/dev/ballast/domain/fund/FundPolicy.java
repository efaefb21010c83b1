package dev.ballast.domain.fund;

import dev.ballast.domain.Require;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.path.Series;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a fund starts with, what is paid into it, and how it is invested.
 *
 * @param sponsorDefault null for a sponsor that never fails
 * @param paysInArrears whether the sponsor pays at the end of each year, and not at its start
 * @param sharing null unless the scheme is a savings account
 */
public record FundPolicy(
        Opening opening,
        Contributions contributions,
        Investment investment,
        @Nullable SponsorDefault sponsorDefault,
        boolean paysInArrears,
        @Nullable Sharing sharing) {
    public FundPolicy {
        Require.that(
                !(contributions instanceof Contributions.Controlled) || investment instanceof BoulierControl,
                "Boulier's contributions take their parameters from his investment rule.",
                "Set investment.rule to boulier too.");
        Require.that(
                !paysInArrears || investment.hasKnownMix(),
                "An optimal policy takes contributions to arrive at the start of each year.",
                "Remove contributions_paid.");
    }

    public FundPolicy(Opening opening, Contributions contributions, Investment investment) {
        this(opening, contributions, investment, null, false, null);
    }

    /** The series that the rules read, whether from the economy or from the scheme. */
    public Set<Series> needs() {
        Set<Series> needs = new TreeSet<>(contributions.needs());
        needs.addAll(investment.needs());
        opening.firstYearRule().ifPresent(rule -> needs.addAll(rule.needs()));
        if (paysInArrears) {
            needs.add(Series.VALUATION_RATE);
        }
        if (sponsorDefault != null) {
            needs.addAll(sponsorDefault.market().needs());
        }
        return needs;
    }

    /**
     * The same rules as they stand some time later, from other assets.
     *
     * @param inForce as {@link Contributions.Resumed} has it
     */
    public FundPolicy after(Elapsed elapsed, Opening then, @Nullable Double inForce) {
        return new FundPolicy(
                then,
                contributions.after(elapsed, inForce),
                investment.after(elapsed.nearestYears()),
                sponsorDefault,
                paysInArrears,
                sharing);
    }

    public boolean paysAs(FundPolicy other) {
        return contributions.equals(other.contributions) && paysInArrears == other.paysInArrears;
    }

    public FundPolicy with(Investment other) {
        return new FundPolicy(opening, contributions, other, sponsorDefault, paysInArrears, sharing);
    }
}
