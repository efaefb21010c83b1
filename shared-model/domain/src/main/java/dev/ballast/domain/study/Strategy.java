package dev.ballast.domain.study;

import dev.ballast.domain.fund.FundPolicy;

/**
 * One choice of funding and investment policy.
 *
 * @param name its variables and their values, or its name in a list, or empty when the study has no other
 * @param focus whether whole distributions are kept for it, year by year
 */
public record Strategy(String name, FundPolicy fund, boolean focus) {
    Strategy inFocus() {
        return new Strategy(name, fund, true);
    }
}
