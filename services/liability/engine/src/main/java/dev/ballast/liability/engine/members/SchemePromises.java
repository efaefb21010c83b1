package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Generates all of a scheme's promises, a cohort at a time, so that memory holds only one cohort's. */
final class SchemePromises {
    private SchemePromises() {}

    static void generate(ValuationInputs inputs, Consumer<Promise> sink) {
        generate(inputs, inputs.scheme().members(), inputs.scheme().entrantsUntil(), sink);
    }

    /** Of some members alone, with no entrants. */
    static void generate(ValuationInputs inputs, List<MemberGroup> members, Consumer<Promise> sink) {
        generate(inputs, members, 0, sink);
    }

    /** Today's and later entrants, each with the year from which valuations know of them. */
    static void forEachActive(ValuationInputs inputs, ObjIntConsumer<MemberGroup> action) {
        inputs.scheme().members().stream()
                .filter(group -> group.life().status() == Status.ACTIVE)
                .forEach(group -> action.accept(group, 0));
        forEachEntrant(inputs, inputs.scheme().entrantsUntil(), action);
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
        forEachEntrant(inputs, entrantsUntil, (entrants, year) -> join(cohorts, entrants, year));

        EntryAgeRates entryAgeRates = new EntryAgeRates(inputs);
        cohorts.forEach((cohort, groups) -> {
            Awards awards = new Awards();
            for (MemberGroup group : groups) {
                if (cohort.status() == Status.ACTIVE) {
                    new InServiceProjection(inputs, group, cohort.entryYear(), awards)
                            .recordAwards(entryAgeRates.of(group.life()));
                } else {
                    addDeferred(inputs.scheme().benefits().tranches(), group, awards);
                }
            }
            new NonPensionerPromises(inputs, cohort, sink).generate(awards);
        });
    }

    private static void forEachEntrant(ValuationInputs inputs, int until, ObjIntConsumer<MemberGroup> action) {
        for (int year = 1;
                year <= Math.min(inputs.lastValuationYear(), until)
                        && inputs.scheme().benefits().accruesIn(year);
                year++) {
            for (MemberGroup entrants : inputs.scheme().entrants()) {
                action.accept(entrants, year);
            }
        }
    }

    private static void join(Map<MemberCohort, List<MemberGroup>> cohorts, MemberGroup group, int year) {
        cohorts.computeIfAbsent(MemberCohort.of(group.life(), year), unused -> new ArrayList<>())
                .add(group);
    }

    private static void addDeferred(List<Tranche> tranches, MemberGroup group, Awards awards) {
        for (int trancheIndex = 0; trancheIndex < tranches.size(); trancheIndex++) {
            int start = Math.max(
                    0,
                    tranches.get(trancheIndex).retirementAgeOf(group.life())
                            - group.life().age());
            awards.deferred(0, trancheIndex, start)
                    .addMembers(group.count())
                    .add(BenefitSlice.AT_VALUATION_DATE, group.pensions().get(trancheIndex));
        }
    }
}
