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
import java.util.function.Consumer;

/**
 * The entry age method's contribution rates: {@code value of all benefits / value of future payroll}, for someone who
 * joins today at the age that a member did.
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
        return byEntrant.computeIfAbsent(onJoining(life), this::rates);
    }

    double total(Life life) {
        return of(life).values().stream().mapToDouble(Double::doubleValue).sum();
    }

    static Life onJoining(Life life) {
        return new Life(
                Status.ACTIVE, life.sex(), Math.max(0, life.age() - life.service()), 0, life.retirementAge(), null);
    }

    /** Those on which joiners are valued: the scheme is open to them, and they are valued only today. */
    ValuationInputs inputs() {
        return inputs;
    }

    /** Makes the promises to one who joins today on a salary of 1. */
    void promise(Life entrant, Consumer<Promise> sink) {
        List<Double> noPensions =
                Collections.nCopies(inputs.scheme().benefits().tranches().size(), 0.0);
        Awards awards = new Awards();
        new InServiceProjection(inputs, new MemberGroup(entrant, 1, 1, 0, noPensions, noPensions), 0, awards)
                .recordAwards(Map.of());
        new NonPensionerPromises(inputs, MemberCohort.of(entrant, 0), sink).generate(awards);
    }

    private Map<Integer, Double> rates(Life entrant) {
        List<Tranche> tranches = inputs.scheme().benefits().tranches();
        PresentValues values = new PresentValues(inputs.financial());
        promise(entrant, values);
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
