package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;

/**
 * All that a scenario needs to know of a benefit, besides when it is set, starts and is paid.
 *
 * @param revaluation before it starts
 * @param increases in payment
 * @param shareAtYearEnd of each year's payments: see {@link PaymentPattern}
 */
record PaymentRules(Increases revaluation, Increases increases, double shareAtYearEnd) {

    /** The rules that are left once it has started. */
    PaymentRules inPayment() {
        return new PaymentRules(Increases.NONE, increases, shareAtYearEnd);
    }
}
