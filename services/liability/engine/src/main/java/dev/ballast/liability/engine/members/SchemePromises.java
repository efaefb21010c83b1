package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes all of a scheme's promises, a generation at a time, so that memory holds only one generation's. */
final class SchemePromises {
    private SchemePromises() {}

    static void generate(ValuationInputs inputs, Consumer<Promise> sink) {
        generate(inputs, inputs.scheme().members(), inputs.scheme().entrantsUntil(), sink);
    }

    /** Of some members alone, with no entrants. */
    static void generate(ValuationInputs inputs, List<MemberGroup> members, Consumer<Promise> sink) {
        generate(inputs, members, 0, sink);
    }

    private static void generate(
            ValuationInputs inputs, List<MemberGroup> members, int entrantsUntil, Consumer<Promise> sink) {
        Map<MemberCohort, List<MemberGroup>> cohorts = new LinkedHashMap<>();
        PensionerPromises inPayment = new PensionerPromises(inputs, sink);
        for (MemberGroup group : members) {
            switch (group.life().status()) {
                case PENSIONER, DEPENDANT -> inPayment.add(group);
                case ACTIVE, DEFERRED -> join(cohorts, group, 0);
            }
        }
        for (int year = 1;
                year <= Math.min(inputs.lastValuation(), entrantsUntil)
                        && inputs.scheme().benefits().accruesIn(year);
                year++) {
            for (MemberGroup entrants : inputs.scheme().entrants()) {
                join(cohorts, entrants, year);
            }
        }

        EntryAgeRates entryAgeRates = new EntryAgeRates(inputs);
        cohorts.forEach((cohort, groups) -> {
            Awards awards = new Awards();
            for (MemberGroup group : groups) {
                if (cohort.status() == Status.ACTIVE) {
                    new InServiceProjection(inputs, group, cohort.joined(), awards).run(entryAgeRates.of(group.life()));
                } else {
                    addDeferred(inputs.scheme().benefits().tranches(), group, awards);
                }
            }
            new NonPensionerPromises(inputs, cohort, sink).settle(awards);
        });
    }

    private static void join(Map<MemberCohort, List<MemberGroup>> cohorts, MemberGroup group, int year) {
        cohorts.computeIfAbsent(MemberCohort.of(group.life(), year), unused -> new ArrayList<>())
                .add(group);
    }

    private static void addDeferred(List<Tranche> tranches, MemberGroup group, Awards awards) {
        for (int number = 0; number < tranches.size(); number++) {
            int start = Math.max(
                    0,
                    tranches.get(number).retirementAgeOf(group.life())
                            - group.life().age());
            awards.deferred(0, number, start)
                    .addMembers(group.count())
                    .add(BenefitSlice.ALREADY_FIXED, group.pensions().get(number));
        }
    }
}
