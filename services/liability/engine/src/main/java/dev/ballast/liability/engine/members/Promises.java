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
final class Promises {
    private Promises() {}

    static void make(Assumptions assumptions, Consumer<Promise> sink) {
        make(assumptions, assumptions.scheme().members(), assumptions.scheme().entrantsUntil(), sink);
    }

    /** Of some members alone, with no entrants. */
    static void make(Assumptions assumptions, List<MemberGroup> members, Consumer<Promise> sink) {
        make(assumptions, members, 0, sink);
    }

    private static void make(
            Assumptions assumptions, List<MemberGroup> members, int entrantsUntil, Consumer<Promise> sink) {
        Map<Generation, List<MemberGroup>> generations = new LinkedHashMap<>();
        PensionsInPayment inPayment = new PensionsInPayment(assumptions, sink);
        for (MemberGroup group : members) {
            switch (group.life().status()) {
                case PENSIONER, DEPENDANT -> inPayment.add(group);
                case ACTIVE, DEFERRED -> join(generations, group, 0);
            }
        }
        for (int year = 1;
                year <= Math.min(assumptions.lastValuation(), entrantsUntil)
                        && assumptions.scheme().benefits().accruesIn(year);
                year++) {
            for (MemberGroup entrants : assumptions.scheme().entrants()) {
                join(generations, entrants, year);
            }
        }

        LevelCosts levelCosts = new LevelCosts(assumptions);
        generations.forEach((generation, groups) -> {
            Awards awards = new Awards();
            for (MemberGroup group : groups) {
                if (generation.status() == Status.ACTIVE) {
                    new Career(assumptions, group, generation.joined(), awards).run(levelCosts.of(group.life()));
                } else {
                    addDeferred(assumptions.scheme().benefits().tranches(), group, awards);
                }
            }
            new Settlement(assumptions, generation, sink).settle(awards);
        });
    }

    private static void join(Map<Generation, List<MemberGroup>> generations, MemberGroup group, int year) {
        generations
                .computeIfAbsent(Generation.of(group.life(), year), unused -> new ArrayList<>())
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
                    .add(Slice.ALREADY_FIXED, group.pensions().get(number));
        }
    }
}
