package dev.ballast.domain.measure;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Split;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Strategy;
import java.util.List;
import java.util.stream.Stream;

/** What a study must have for a measure or a quantity of its fund model to mean anything. */
public enum Scope {
    ALWAYS,
    PAYROLL,
    NO_PAYROLL,
    /** Benefits that are still to be paid in that year. */
    OWING,
    DEFLATORS,
    /** Some strategy with a liability hedge. */
    HEDGE,
    /** Some strategy whose sponsor can fail. */
    SPONSOR_DEFAULT,
    /** A risky portfolio and a safe one, in every strategy. */
    SPLIT;

    /** The year counts from the scheme's own valuation date. */
    boolean holds(Economy economy, Scheme scheme, List<Strategy> strategies, int year) {
        Stream<FundPolicy> funds = strategies.stream().map(Strategy::fund);
        return switch (this) {
            case ALWAYS -> true;
            case PAYROLL -> scheme.hasLastingPayroll();
            case NO_PAYROLL -> !scheme.hasLastingPayroll();
            case OWING -> scheme.owesAt(year);
            case DEFLATORS -> economy.hasDeflators();
            case HEDGE -> funds.anyMatch(fund -> fund.investment().hedge().isPresent());
            case SPONSOR_DEFAULT -> funds.anyMatch(fund -> fund.sponsorDefault() != null);
            case SPLIT -> funds.allMatch(fund -> fund.investment() instanceof Split);
        };
    }
}
