package dev.ballast.liability.engine.members;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Survival;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a generation's awards into promises: who is paid, from when, and for how long. */
final class NonPensionerPromises {
    private record Deferred(int tranche, int start) {}

    private final CohortMortality cohortMortality;
    private final Benefits benefits;
    private final Demographic demographic;
    private final MemberCohort cohort;
    private final Consumer<Promise> sink;

    NonPensionerPromises(ValuationInputs inputs, MemberCohort cohort, Consumer<Promise> sink) {
        cohortMortality = inputs.cohortMortality();
        benefits = inputs.scheme().benefits();
        demographic = inputs.basis().demographic();
        this.cohort = cohort;
        this.sink = sink;
    }

    void settle(Awards awards) {
        Map<Deferred, NavigableMap<Integer, Entitlement>> leavers = new LinkedHashMap<>();
        awards.all().forEach((award, entitlement) -> {
            int year = award.year();
            Tranche tranche = award.tranche() == Awards.NO_TRANCHE
                    ? null
                    : benefits.tranches().get(award.tranche());
            switch (award.event()) {
                case RETIREMENT -> retire(requireNonNull(tranche), BenefitType.PENSION, year, entitlement, 1);
                case ILL_HEALTH ->
                    retire(requireNonNull(tranche), BenefitType.ILL_HEALTH_PENSION, year, entitlement, 1);
                case DEATH -> bereave(requireNonNull(tranche), year, entitlement, 1);
                case DEFERMENT ->
                    leavers.computeIfAbsent(new Deferred(award.tranche(), award.start()), unused -> new TreeMap<>())
                            .put(year, entitlement);
                case DEATH_CASH -> promise(null, BenefitType.DEATH_CASH, entitlement, 1, 1, PaymentPattern.once(year));
                case REFUND -> promise(null, BenefitType.REFUND, entitlement, 1, 1, PaymentPattern.once(year));
                case SALARY -> promise(null, BenefitType.SALARY, entitlement, 1, 1, PaymentPattern.once(year));
                case ENTRY_AGE_COST ->
                    promise(tranche, BenefitType.ENTRY_AGE_COST, entitlement, 1, 1, PaymentPattern.once(year));
            }
        });
        leavers.forEach(this::defer);
    }

    /** Leavers wait in one pool, each counted as the number who would have had to start for them to be alive. */
    private void defer(Deferred deferred, NavigableMap<Integer, Entitlement> byYearOfLeaving) {
        Tranche tranche = benefits.tranches().get(deferred.tranche());
        double[] alive = cohortMortality.survival(
                demographic.mortality().beforeRetirement(), cohort.sex(), cohort.ageOnJoining(), cohort.joined());
        Entitlement pool = new Entitlement();
        for (int year = byYearOfLeaving.firstKey(); year <= deferred.start(); year++) {
            double living = Survival.at(alive, year - cohort.joined());
            Entitlement arriving = byYearOfLeaving.get(year);
            if (arriving != null) {
                pool.add(arriving, 1 / living);
            }
            if (year < deferred.start()) {
                bereave(tranche, year + 1, pool, living - Survival.at(alive, year + 1 - cohort.joined()));
            } else {
                retire(tranche, BenefitType.PENSION, year, pool, living);
            }
        }
    }

    private void retire(Tranche tranche, BenefitType pension, int year, Entitlement entitlement, double chance) {
        int age = cohort.ageIn(year);
        Demographic.Tables tables = demographic.mortality();
        double[] alive = cohortMortality.survival(
                pension == BenefitType.PENSION ? tables.pensioners() : tables.illHealth(), cohort.sex(), age, year);
        double cash = tranche.lumpSum()
                + demographic.commuted() * demographic.commutationFactors().at(age, 0, 0);
        promise(
                tranche,
                pension,
                entitlement,
                chance,
                1 - demographic.commuted(),
                new PaymentPattern(year, alive, benefits.payment()));
        promise(tranche, BenefitType.RETIREMENT_CASH, entitlement, chance, cash, PaymentPattern.once(year));
        promiseToSpouse(tranche, year, entitlement, chance, Survival.widowed(alive, spouseFrom(year)));
    }

    private void bereave(Tranche tranche, int year, Entitlement entitlement, double chance) {
        promiseToSpouse(tranche, year, entitlement, chance, spouseFrom(year));
    }

    private void promiseToSpouse(Tranche tranche, int year, Entitlement entitlement, double chance, double[] paid) {
        promise(
                tranche,
                BenefitType.SPOUSE_PENSION,
                entitlement,
                chance * demographic.married().of(cohort.sex()),
                benefits.spousePension(),
                new PaymentPattern(year, paid, benefits.payment()));
    }

    private double[] spouseFrom(int year) {
        int age = demographic.spouseAge(cohort.sex(), cohort.ageIn(year));
        return cohortMortality.survival(
                demographic.mortality().dependants(), cohort.sex().opposite(), age, year);
    }

    private void promise(
            @Nullable Tranche tranche,
            BenefitType benefit,
            Entitlement entitlement,
            double chance,
            double multiple,
            PaymentPattern payments) {
        if (chance * multiple != 0 && !entitlement.amounts().isEmpty()) {
            sink.accept(new Promise(
                    cohort.status(), cohort.joined(), tranche, benefit, entitlement, chance, multiple, payments));
        }
    }
}
