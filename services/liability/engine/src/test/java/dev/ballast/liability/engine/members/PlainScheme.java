package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A scheme in one world, as the sum of its members taken one at a time. */
record PlainScheme(RandomScheme random, PlainWorld world) {

    Map<Series, Double> series() {
        int year = world.now;
        MemberScheme scheme = random.scheme;

        List<Map.Entry<MemberGroup, Integer>> members = new ArrayList<>();
        random.individuals.forEach(member -> members.add(Map.entry(member, 0)));
        IntStream.rangeClosed(1, year)
                .filter(joined -> joined < scheme.benefits().closesAfter())
                .forEach(joined -> scheme.entrants().forEach(entrants -> members.add(Map.entry(entrants, joined))));
        double accrued = 0,
                nextYears = 0,
                all = 0,
                opening = 0,
                closing = 0,
                payroll = 0,
                futurePayroll = 0,
                entryAgeRate = 0,
                futureLevelCost = 0;
        boolean accruing = year < scheme.benefits().closesAfter();
        for (Map.Entry<MemberGroup, Integer> member : members) {
            PlainMember whole = new PlainMember(scheme, member.getKey(), member.getValue(), world, 999);
            accrued += new PlainMember(scheme, member.getKey(), member.getValue(), world, year).benefits;
            nextYears += new PlainMember(scheme, member.getKey(), member.getValue(), world, year + 1).benefits;
            all += whole.benefits;
            opening += whole.openingOutgo;
            closing += whole.closingOutgo;
            payroll += whole.payroll;
            futurePayroll += whole.futurePayroll;
            double share = whole.futurePayroll > 0
                    ? entryAgeShare(scheme, member.getKey().life())
                    : 0;
            entryAgeRate += accruing ? share * whole.payroll : 0;
            futureLevelCost += share * whole.futureAccruingPayroll;
        }
        double annuity = payroll > 0 ? futurePayroll / payroll : 1;
        double fromMembers = accruing ? scheme.benefits().memberContributions() * payroll : 0;
        double cost = switch (scheme.funding().method()) {
            case PROJECTED_UNIT, CURRENT_UNIT -> nextYears - accrued;
            case ENTRY_AGE -> entryAgeRate;
            case ATTAINED_AGE, AGGREGATE -> (all - accrued) / annuity;
            case TOTAL_SERVICE -> 0;
            case PAY_AS_YOU_GO -> opening + closing;
        };
        return Map.of(
                Series.LIABILITY,
                EnumSet.of(FundingMethod.ENTRY_AGE, FundingMethod.TOTAL_SERVICE)
                                .contains(scheme.funding().method())
                        ? all - futureLevelCost
                        : accrued,
                Series.OUTGO,
                opening - fromMembers,
                Series.CLOSING_OUTGO,
                closing,
                Series.PAYROLL,
                payroll,
                Series.PAYROLL_ANNUITY,
                annuity,
                Series.NORMAL_COST,
                cost - fromMembers);
    }

    private double entryAgeShare(MemberScheme scheme, Life life) {
        if (scheme.funding().method() != FundingMethod.ENTRY_AGE) {
            return 0;
        }
        MemberScheme open = new MemberScheme(
                scheme.members(),
                List.of(),
                scheme.benefits().neverClosing(),
                scheme.bases(),
                scheme.firstYear(),
                false);
        List<Double> nothing = Collections.nCopies(scheme.benefits().tranches().size(), 0.0);
        Life joining = new Life(Status.ACTIVE, life.sex(), life.age() - life.service(), 0, life.retirementAge(), null);
        PlainMember entrant =
                new PlainMember(open, new MemberGroup(joining, 1, 1, 0, nothing, nothing), 0, world.fromToday(), 999);
        return entrant.futurePayroll > 0 ? entrant.benefits / entrant.futurePayroll : 0;
    }
}
