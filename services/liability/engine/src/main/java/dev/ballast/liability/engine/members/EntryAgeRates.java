package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The entry age method's contribution rates: {@code value of all benefits / value of future payroll}, for someone who
 * joins today at the age that a member did. They are set on the opening basis, and hold along every scenario.
 */
final class EntryAgeRates {
    private final ValuationInputs inputs;
    private final Map<Life, Map<Integer, Double>> byEntrant = new HashMap<>();

    EntryAgeRates(ValuationInputs original) {
        MemberScheme scheme = original.scheme();
        MemberScheme open = new MemberScheme(
                scheme.members(),
                List.of(),
                scheme.benefits().neverClosing(),
                scheme.bases(),
                scheme.firstYear(),
                false);
        inputs = new ValuationInputs(open, original.basis(), original.financial(), original.cohortMortality(), 0);
    }

    /** Shares of pay, by tranche index. Empty under any other method. */
    Map<Integer, Double> of(Life life) {
        if (inputs.basis().method() != FundingMethod.ENTRY_AGE) {
            return Map.of();
        }
        Life entrant = new Life(
                Status.ACTIVE, life.sex(), Math.max(0, life.age() - life.service()), 0, life.retirementAge(), null);
        return byEntrant.computeIfAbsent(entrant, this::rates);
    }

    private Map<Integer, Double> rates(Life entrant) {
        List<Tranche> tranches = inputs.scheme().benefits().tranches();
        List<Double> noPensions = Collections.nCopies(tranches.size(), 0.0);
        Awards awards = new Awards();
        new InServiceProjection(inputs, new MemberGroup(entrant, 1, 1, 0, noPensions, noPensions), 0, awards)
                .recordAwards(Map.of());
        PresentValues values = new PresentValues(inputs.financial());
        new NonPensionerPromises(inputs, MemberCohort.of(entrant, 0), values).generate(awards);

        double futurePayroll = values.total(ValuationItem.FUTURE_PAYROLL);
        Map<Integer, Double> rates = new TreeMap<>();
        for (int trancheIndex = Awards.NO_TRANCHE;
                futurePayroll > 0 && trancheIndex < tranches.size();
                trancheIndex++) {
            String name = trancheIndex == Awards.NO_TRANCHE
                    ? Tranche.OTHER
                    : tranches.get(trancheIndex).name();
            rates.put(
                    trancheIndex,
                    values.total(
                                    ValuationItem.ALL_BENEFITS,
                                    segment -> segment.tranche().equals(name))
                            / futurePayroll);
        }
        return rates;
    }
}
