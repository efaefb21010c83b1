package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.mortality.Survival;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The promises to pensioners, their spouses, and dependants. */
record PensionerPromises(ValuationInputs inputs, Consumer<Promise> sink) {
    void add(MemberGroup group) {
        Life life = group.life();
        Benefits benefits = inputs.scheme().benefits();
        Demographic demographic = inputs.basis().demographic();
        Demographic.Tables tables = demographic.mortality();
        if (life.status() == Status.DEPENDANT) {
            double[] survival = survival(tables.dependants(), life.sex(), life.age());
            int years = life.age() < benefits.childrenUntil() ? benefits.childrenUntil() - life.age() : survival.length;
            promise(
                    group,
                    BenefitType.PENSION,
                    group.pensions(),
                    1,
                    new PaymentPattern(0, years, survival, benefits.payment()));
            return;
        }
        double[] survival = survival(tables.pensioners(), life.sex(), life.age());
        promise(group, BenefitType.PENSION, group.pensions(), 1, new PaymentPattern(0, survival, benefits.payment()));

        Optional<Life.Spouse> knownSpouse = Optional.ofNullable(life.spouse());
        int spouseAge = knownSpouse.map(Life.Spouse::age).orElse(demographic.spouseAge(life.sex(), life.age()));
        double[] widowed = Survival.widowed(
                survival, survival(tables.dependants(), life.sex().opposite(), spouseAge));
        double proportionMarried =
                knownSpouse.isPresent() ? 1 : demographic.married().of(life.sex());
        promise(
                group,
                BenefitType.SPOUSE_PENSION,
                group.spousePensions(),
                proportionMarried,
                new PaymentPattern(0, widowed, benefits.payment()));
    }

    private double[] survival(BySex<Mortality> tables, Sex sex, int age) {
        return inputs.cohortMortality().survival(tables, sex, age, 0);
    }

    private void promise(
            MemberGroup group, BenefitType benefit, List<Double> amounts, double probability, PaymentPattern payments) {
        List<Tranche> tranches = inputs.scheme().benefits().tranches();
        for (int trancheIndex = 0; trancheIndex < tranches.size(); trancheIndex++) {
            if (probability * amounts.get(trancheIndex) > 0) {
                Entitlement entitlement =
                        Entitlement.of(group.count(), BenefitSlice.AT_VALUATION_DATE, amounts.get(trancheIndex));
                sink.accept(new Promise(
                        group.life().status(),
                        0,
                        tranches.get(trancheIndex),
                        benefit,
                        entitlement,
                        probability,
                        1,
                        payments));
            }
        }
    }
}
