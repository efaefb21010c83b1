package dev.ballast.domain.valuation;

/**
 * What Blake's (1998) joiner is promised, and the least that pays for it.
 *
 * @param pension in the year of retirement
 * @param levelRate a share of salary
 * @param firstStageYears those in which the fund is all in equities
 */
public record JoinerValuation(double pension, double liabilityAtRetirement, double levelRate, int firstStageYears) {}
