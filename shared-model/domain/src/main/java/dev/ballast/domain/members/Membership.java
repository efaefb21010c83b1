package dev.ballast.domain.members;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Sums members into groups as they are read, so that memory follows the number of distinct lives and nothing else. */
public final class Membership {
    private final Map<Life, Totals> totals = new LinkedHashMap<>();

    public void add(MemberGroup members) {
        totals.computeIfAbsent(
                        members.life(), unused -> new Totals(members.pensions().size()))
                .add(members);
    }

    /** In the order that they first appeared. */
    public List<MemberGroup> groups() {
        return totals.entrySet().stream()
                .map(group -> group.getValue().of(group.getKey()))
                .toList();
    }

    private static final class Totals {
        private final double[] pensions, spousePensions;
        private double count, salaries, contributions;

        Totals(int tranches) {
            pensions = new double[tranches];
            spousePensions = new double[tranches];
        }

        void add(MemberGroup members) {
            count += members.count();
            salaries += members.salaries();
            contributions += members.contributions();
            for (int tranche = 0; tranche < pensions.length; tranche++) {
                pensions[tranche] += members.pensions().get(tranche);
                spousePensions[tranche] += members.spousePensions().get(tranche);
            }
        }

        MemberGroup of(Life life) {
            return new MemberGroup(
                    life,
                    count,
                    salaries,
                    contributions,
                    DoubleStream.of(pensions).boxed().toList(),
                    DoubleStream.of(spousePensions).boxed().toList());
        }
    }
}
