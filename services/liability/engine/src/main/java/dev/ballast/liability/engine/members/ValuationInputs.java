package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.OptionalInt;

/**
 * A scheme on one basis, with that basis in the forms that calculation needs.
 *
 * @param lastValuationYear the last year in which the promises will be valued, and so in which entrants matter
 */
record ValuationInputs(
        MemberScheme scheme,
        Basis basis,
        FinancialAssumptions financial,
        CohortMortality cohortMortality,
        int lastValuationYear) {
    static ValuationInputs of(MemberScheme scheme, Basis basis, int lastValuationYear) {
        return new ValuationInputs(
                scheme,
                basis,
                new FinancialAssumptions(basis.financial()),
                new CohortMortality(scheme.firstYear()),
                lastValuationYear);
    }

    OptionalInt currentUnitUntil() {
        return basis.method() == FundingMethod.CURRENT_UNIT ? OptionalInt.of(lastValuationYear) : OptionalInt.empty();
    }
}
