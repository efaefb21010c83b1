package dev.ballast.domain.exposure;

/**
 * A scheme on one day and in one market. The flows are those of the whole year between anniversaries that the day is in, net of
 * what members pay.
 */
public record PricedLiability(Ladder ladder, double outgo, double normalCost, double payroll) {}
