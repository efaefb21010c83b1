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
 * The entry age method's shares of pay: for each member, those that would fund the whole career of someone joining
 * today at the age that they joined. They are set on the opening basis, and hold along every scenario.
 */
final class EntryAgeRates {
    private final ValuationInputs inputs;
    private final Map<Life, Map<Integer, Double>> byEntrant = new HashMap<>();

    EntryAgeRates(ValuationInputs given) {
        MemberScheme scheme = given.scheme();
        MemberScheme open = new MemberScheme(
                scheme.members(),
                List.of(),
                scheme.benefits().neverClosing(),
                scheme.bases(),
                scheme.firstYear(),
                false);
        inputs = new ValuationInputs(open, given.basis(), given.financial(), given.cohortMortality(), 0);
    }

    /** By tranche number. Empty under any other method. */
    Map<Integer, Double> of(Life life) {
        if (inputs.basis().method() != FundingMethod.ENTRY_AGE) {
            return Map.of();
        }
        Life entrant = new Life(
                Status.ACTIVE, life.sex(), Math.max(0, life.age() - life.service()), 0, life.retirementAge(), null);
        return byEntrant.computeIfAbsent(entrant, this::shares);
    }

    private Map<Integer, Double> shares(Life entrant) {
        List<Tranche> tranches = inputs.scheme().benefits().tranches();
        List<Double> nothing = Collections.nCopies(tranches.size(), 0.0);
        Awards awards = new Awards();
        new InServiceProjection(inputs, new MemberGroup(entrant, 1, 1, 0, nothing, nothing), 0, awards).run(Map.of());
        PresentValues values = new PresentValues(inputs.financial());
        new NonPensionerPromises(inputs, MemberCohort.of(entrant, 0), values).settle(awards);

        double salaries = values.total(ValuationItem.FUTURE_PAYROLL);
        Map<Integer, Double> shares = new TreeMap<>();
        for (int number = Awards.NO_TRANCHE; salaries > 0 && number < tranches.size(); number++) {
            String name = number == Awards.NO_TRANCHE
                    ? Tranche.OTHER
                    : tranches.get(number).name();
            shares.put(
                    number,
                    values.total(
                                    ValuationItem.ALL_BENEFITS,
                                    segment -> segment.tranche().equals(name))
                            / salaries);
        }
        return shares;
    }
}
