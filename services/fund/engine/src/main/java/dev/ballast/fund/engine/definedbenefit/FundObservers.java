package dev.ballast.fund.engine.definedbenefit;

import static java.util.Objects.requireNonNull;

import dev.ballast.accounting.Reconciliation;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fund.engine.model.Observer;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Optional;
import java.util.function.Function;

/** The observer of each measure and quantity of a defined-benefit fund. Those that need the same past share a tracker. */
final class FundObservers {
    private final double target;
    private final FundValues now;
    private final ContributionTotals paid;
    private final Ruin ruin;
    private final Milestone fullFunding, contributionsStop, collateralExhausted;
    private final SponsorFailures failures;
    private final RiskyShares risky;
    private final Optional<SponsorBooks> books;

    FundObservers(Study study, OpeningPosition opening, Tile tile, FundState fund) {
        target = study.reporting().report().targetFundingLevel();
        now = new FundValues(tile, fund);
        paid = new ContributionTotals(fund, study.model().economy().longRun().netOfWages());
        ruin = new Ruin(fund);
        fullFunding = Milestone.fullFunding(fund, target);
        contributionsStop = Milestone.contributionsStop(fund);
        collateralExhausted = Milestone.collateralExhausted(fund);
        failures = new SponsorFailures(tile, fund);
        risky = new RiskyShares(tile.size());
        books = Optional.ofNullable(study.reporting().accounts())
                .map(terms -> new SponsorBooks(
                        terms, new Reconciliation(terms, requireNonNull(opening.accounts())).closing(), tile, fund));
    }

    Observer<FundTracker> of(Measure measure) {
        return switch (measure) {
            case MEAN_SHORTFALL -> Observer.of(() -> now.shareOfOpeningAssets(now.shortfall()));
            case EXCESS_CONTRIBUTION_RATE -> Observer.of(paid, () -> now.divided(paid.excess(), paid.annuity()));
            case AVERAGE_CONTRIBUTION_RATE, AVERAGE_CONTRIBUTION -> Observer.of(paid, () -> now.perYear(paid.total()));
            case SHORTFALL_PROBABILITY -> Observer.of(now::inDeficit);
            case MEAN_FUNDING_LEVEL -> Observer.of(now::fundingLevel);
            case RUIN_PROBABILITY -> Observer.of(ruin, ruin::happened);
            case COLLATERAL_EXHAUSTION_PROBABILITY -> Observer.of(collateralExhausted, collateralExhausted::reached);
            case DEFAULT_SHORTFALL -> Observer.of(failures, () -> now.shareOfOpeningAssets(failures.shortfall()));
            case DEFAULT_PROBABILITY -> Observer.of(failures, failures::failed);
            case LOWER_PARTIAL_MOMENT_0 -> Observer.of(() -> now.belowTarget(target, 0));
            case LOWER_PARTIAL_MOMENT_1 -> Observer.of(() -> now.belowTarget(target, 1));
            case LOWER_PARTIAL_MOMENT_2 -> Observer.of(() -> now.belowTarget(target, 2));
            case FULL_FUNDING_PROBABILITY -> Observer.of(fullFunding, fullFunding::reached);
            case YEARS_TO_FULL_FUNDING -> Observer.of(fullFunding, fullFunding::yearsTaken);
            case CONTRIBUTIONS_STOP_PROBABILITY -> Observer.of(contributionsStop, contributionsStop::reached);
            case YEARS_UNTIL_CONTRIBUTIONS_STOP -> Observer.of(contributionsStop, contributionsStop::yearsTaken);
            case RISKY_SHARE -> Observer.of(risky, risky::last);
            case AVERAGE_RISKY_SHARE -> Observer.of(risky, () -> now.perYear(risky.total()));
            case PUT_BY_DEFLATORS -> Observer.of(() -> now.deflatedPayoff(1));
            case CALL_BY_DEFLATORS -> Observer.of(() -> now.deflatedPayoff(-1));
            default ->
                throw new IllegalArgumentException("No scenario of a defined-benefit fund has a " + measure.key());
        };
    }

    Observer<FundTracker> of(Quantity quantity) {
        return switch (quantity) {
            case FUNDING_LEVEL -> Observer.of(now::fundingLevel);
            case CONTRIBUTION_RATE, CONTRIBUTION -> Observer.of(now::lastContribution);
            case DEFICIT -> Observer.of(now::deficit);
            case PENSION_EXPENSE -> inBooks(SponsorBooks::expense);
            case SPONSOR_CASH -> inBooks(SponsorBooks::cash);
            case NET_PENSION_ASSET -> inBooks(SponsorBooks::netAsset);
        };
    }

    private Observer<FundTracker> inBooks(Function<SponsorBooks, double[]> line) {
        SponsorBooks kept = books.orElseThrow();
        return Observer.of(kept, () -> line.apply(kept));
    }
}
