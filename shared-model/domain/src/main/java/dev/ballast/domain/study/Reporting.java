package dev.ballast.domain.study;

import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.measure.Measure;
import org.jspecify.annotations.Nullable;

/**
 * What a study wants to be told.
 *
 * @param accounts null unless the sponsor's are wanted
 */
public record Reporting(
        Report report,
        Criteria criteria,
        Stresses stresses,
        @Nullable Accounting accounts) {
    /** Whether the report or the criteria ask for a measure by name. */
    public boolean names(Measure measure) {
        return report.extraMeasures().contains(measure)
                || criteria.allMeasures().contains(measure);
    }

    Reporting with(Report other) {
        return new Reporting(other, criteria, stresses, accounts);
    }

    Reporting with(Criteria other) {
        return new Reporting(report, other, stresses, accounts);
    }

    Reporting withAccounts(@Nullable Accounting terms) {
        return new Reporting(report, criteria, stresses, terms);
    }
}
