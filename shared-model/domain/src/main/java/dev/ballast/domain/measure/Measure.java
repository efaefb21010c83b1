package dev.ballast.domain.measure;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.List;
import java.util.Locale;

/** A figure over all scenarios, reported for every strategy at each report year. Each fund model lists those that it has. */
public enum Measure implements Statistic {
    /** The deficit, or zero, as a share of opening assets: Ngwira (2004) eq. 6.1. */
    MEAN_SHORTFALL(Unit.SHARE, Better.LOWER, Scope.ALWAYS, Given.ALWAYS),
    /** The discounted average of contribution rates above the normal rate: eq. 6.2. */
    EXCESS_CONTRIBUTION_RATE(Unit.SHARE, Better.LOWER, Scope.PAYROLL, Given.ALWAYS),
    AVERAGE_CONTRIBUTION_RATE(Unit.SHARE, Better.LOWER, Scope.PAYROLL, Given.ALWAYS),
    /** Money a year. */
    AVERAGE_CONTRIBUTION(Unit.MONEY, Better.LOWER, Scope.NO_PAYROLL, Given.ALWAYS),
    SHORTFALL_PROBABILITY(Unit.SHARE, Better.LOWER, Scope.ALWAYS, Given.ALWAYS),
    MEAN_FUNDING_LEVEL(Unit.SHARE, Better.HIGHER, Scope.OWING, Given.UNLESS_DEATHS_ARE_RANDOM),
    /** The chance that the fund has by then been unable to pay a year's benefits. */
    RUIN_PROBABILITY(Unit.SHARE, Better.LOWER, Scope.ALWAYS, Given.ALWAYS),
    /** The chance that a liability hedge has by then lost more in a year than its collateral was worth. */
    COLLATERAL_EXHAUSTION_PROBABILITY(Unit.SHARE, Better.LOWER, Scope.HEDGE, Given.ALWAYS),
    /** The deficit when the sponsor failed, with interest, as a share of opening assets: eq. 8.13. */
    DEFAULT_SHORTFALL(Unit.SHARE, Better.LOWER, Scope.SPONSOR_DEFAULT, Given.ALWAYS),
    /** The chance that the sponsor has by then failed while there was a deficit. */
    DEFAULT_PROBABILITY(Unit.SHARE, Better.LOWER, Scope.SPONSOR_DEFAULT, Given.ALWAYS),
    /** The mean shortfall in those scenarios that have one: eq. 5.11. */
    MEAN_EXCESS_LOSS(Unit.SHARE, Better.LOWER, Scope.ALWAYS, Given.ON_REQUEST),
    /** Powers of the amount by which the funding level is below its target. */
    LOWER_PARTIAL_MOMENT_0(Unit.SHARE, Better.LOWER, Scope.OWING, Given.ON_REQUEST),
    LOWER_PARTIAL_MOMENT_1(Unit.SHARE, Better.LOWER, Scope.OWING, Given.ON_REQUEST),
    LOWER_PARTIAL_MOMENT_2(Unit.NUMBER, Better.LOWER, Scope.OWING, Given.ON_REQUEST),
    /** The chance that the funding level has by then reached its target, at some year's end. */
    FULL_FUNDING_PROBABILITY(Unit.SHARE, Better.HIGHER, Scope.ALWAYS, Given.ON_REQUEST),
    /** The years until it does, counting all of them so far if it has not. */
    YEARS_TO_FULL_FUNDING(Unit.NUMBER, Better.LOWER, Scope.ALWAYS, Given.ON_REQUEST),
    /** The chance that some year has by then begun with nothing asked beyond the normal contribution. */
    CONTRIBUTIONS_STOP_PROBABILITY(Unit.SHARE, Better.HIGHER, Scope.ALWAYS, Given.UNDER_BOULIERS_RULE),
    /** The years until one does, counting all of them so far if none has. */
    YEARS_UNTIL_CONTRIBUTIONS_STOP(Unit.NUMBER, Better.LOWER, Scope.ALWAYS, Given.UNDER_BOULIERS_RULE),
    /** The risky portfolio's share of the fund: in the step just ended, and over all so far. */
    RISKY_SHARE(Unit.SHARE, Better.LOWER, Scope.SPLIT, Given.ON_REQUEST),
    AVERAGE_RISKY_SHARE(Unit.SHARE, Better.LOWER, Scope.SPLIT, Given.ON_REQUEST),
    /** Today's values of meeting any deficit then, and of taking any surplus. */
    PUT_BY_DEFLATORS(Unit.MONEY, Better.LOWER, Scope.DEFLATORS, Given.ALWAYS),
    CALL_BY_DEFLATORS(Unit.MONEY, Better.HIGHER, Scope.DEFLATORS, Given.ALWAYS),
    /** Of a savings account, and of the two stakes in it. */
    MEAN_FUND(Unit.MONEY, Better.HIGHER, Scope.ALWAYS, Given.ALWAYS),
    MEAN_MEMBER(Unit.MONEY, Better.HIGHER, Scope.ALWAYS, Given.ALWAYS),
    MEAN_SPONSOR(Unit.MONEY, Better.HIGHER, Scope.ALWAYS, Given.ALWAYS),
    CERTAINTY_EQUIVALENT_MEMBER(Unit.MONEY, Better.HIGHER, Scope.ALWAYS, Given.ALWAYS),
    CERTAINTY_EQUIVALENT_SPONSOR(Unit.MONEY, Better.HIGHER, Scope.ALWAYS, Given.ALWAYS),
    /** What the member is owed beyond the fund: then, and at the worst year's end so far. */
    CREDIT_EXPOSURE(Unit.MONEY, Better.LOWER, Scope.ALWAYS, Given.ALWAYS),
    PEAK_CREDIT_EXPOSURE(Unit.MONEY, Better.LOWER, Scope.ALWAYS, Given.ALWAYS);

    private final Unit unit;
    private final Better better;
    private final Scope scope;
    private final Given given;

    Measure(Unit unit, Better better, Scope scope, Given given) {
        this.unit = unit;
        this.better = better;
        this.scope = scope;
        this.given = given;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return key().replace('_', ' ');
    }

    public Unit unit() {
        return unit;
    }

    public Better better() {
        return better;
    }

    /** What contributions are measured by. */
    public static Measure costOf(boolean hasLastingPayroll) {
        return hasLastingPayroll ? AVERAGE_CONTRIBUTION_RATE : AVERAGE_CONTRIBUTION;
    }

    /** The year counts from the scheme's own valuation date. */
    public boolean appliesTo(Economy economy, Scheme scheme, List<Strategy> strategies, int year) {
        return scheme.fundModel().measures().contains(this) && scope.holds(economy, scheme, strategies, year);
    }

    /** Whether a study's result has it in a report year. */
    boolean isReportedBy(Study study, int year) {
        return (given.in(study) || study.reporting().names(this))
                && appliesTo(
                        study.model().economy(),
                        study.model().scheme(),
                        study.strategies(),
                        study.workflow().elapsedYears() + year);
    }
}
