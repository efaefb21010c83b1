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

/** Turns a cohort's awards into promises: who is paid, from when, and for how long. */
final class NonPensionerPromises {
    private record DeferredBenefit(int tranche, int start) {}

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

    void generate(Awards awards) {
        Map<DeferredBenefit, NavigableMap<Integer, Entitlement>> leavers = new LinkedHashMap<>();
        awards.all().forEach((award, entitlement) -> {
            int year = award.year();
            Tranche tranche = award.tranche() == Awards.NO_TRANCHE
                    ? null
                    : benefits.tranches().get(award.tranche());
            switch (award.event()) {
                case RETIREMENT -> retire(requireNonNull(tranche), BenefitType.PENSION, year, entitlement, 1);
                case ILL_HEALTH ->
                    retire(requireNonNull(tranche), BenefitType.ILL_HEALTH_PENSION, year, entitlement, 1);
                case DEATH -> dieBeforeRetirement(requireNonNull(tranche), year, entitlement, 1);
                case DEFERMENT ->
                    leavers.computeIfAbsent(
                                    new DeferredBenefit(award.tranche(), award.start()), unused -> new TreeMap<>())
                            .put(year, entitlement);
                case DEATH_LUMP_SUM ->
                    promise(null, BenefitType.DEATH_LUMP_SUM, entitlement, 1, 1, PaymentPattern.once(year));
                case REFUND -> promise(null, BenefitType.REFUND, entitlement, 1, 1, PaymentPattern.once(year));
                case SALARY -> promise(null, BenefitType.SALARY, entitlement, 1, 1, PaymentPattern.once(year));
                case ENTRY_AGE_COST ->
                    promise(tranche, BenefitType.ENTRY_AGE_COST, entitlement, 1, 1, PaymentPattern.once(year));
            }
        });
        leavers.forEach(this::defer);
    }

    /**
     * With {@code p(t)} the cohort's survival from entry, divide each leaver's pension by {@code p(exit)} and pool
     * them. The pool times {@code p(t)} then allows for survival from exit to {@code t}, and times
     * {@code p(t) - p(t + 1)} for death in year {@code t}.
     */
    private void defer(DeferredBenefit deferred, NavigableMap<Integer, Entitlement> byYearOfLeaving) {
        Tranche tranche = benefits.tranches().get(deferred.tranche());
        double[] survival = cohortMortality.survival(
                demographic.mortality().beforeRetirement(), cohort.sex(), cohort.ageAtEntry(), cohort.entryYear());
        Entitlement pool = new Entitlement();
        for (int year = byYearOfLeaving.firstKey(); year <= deferred.start(); year++) {
            double survivalToYear = Survival.at(survival, year - cohort.entryYear());
            Entitlement leaving = byYearOfLeaving.get(year);
            if (leaving != null) {
                pool.add(leaving, 1 / survivalToYear);
            }
            if (year < deferred.start()) {
                dieBeforeRetirement(
                        tranche, year + 1, pool, survivalToYear - Survival.at(survival, year + 1 - cohort.entryYear()));
            } else {
                retire(tranche, BenefitType.PENSION, year, pool, survivalToYear);
            }
        }
    }

    /**
     * For each 1 of pension, with a share {@code c} commuted: {@code 1 - c} a year for life, cash of
     * {@code lump sum + c * commutation factor}, and a spouse's pension on the amount before commutation.
     */
    private void retire(Tranche tranche, BenefitType pension, int year, Entitlement entitlement, double probability) {
        int age = cohort.ageIn(year);
        Demographic.Tables tables = demographic.mortality();
        double[] survival = cohortMortality.survival(
                pension == BenefitType.PENSION ? tables.pensioners() : tables.illHealth(), cohort.sex(), age, year);
        double lumpSum = tranche.lumpSum()
                + demographic.commuted() * demographic.commutationFactors().at(age, 0, 0);
        promise(
                tranche,
                pension,
                entitlement,
                probability,
                1 - demographic.commuted(),
                new PaymentPattern(year, survival, benefits.payment()));
        promise(tranche, BenefitType.RETIREMENT_LUMP_SUM, entitlement, probability, lumpSum, PaymentPattern.once(year));
        promiseToSpouse(tranche, year, entitlement, probability, Survival.widowed(survival, spouseSurvivalFrom(year)));
    }

    private void dieBeforeRetirement(Tranche tranche, int year, Entitlement entitlement, double probability) {
        promiseToSpouse(tranche, year, entitlement, probability, spouseSurvivalFrom(year));
    }

    private void promiseToSpouse(
            Tranche tranche, int year, Entitlement entitlement, double probability, double[] payable) {
        promise(
                tranche,
                BenefitType.SPOUSE_PENSION,
                entitlement,
                probability * demographic.married().of(cohort.sex()),
                benefits.spousePension(),
                new PaymentPattern(year, payable, benefits.payment()));
    }

    private double[] spouseSurvivalFrom(int year) {
        int age = demographic.spouseAge(cohort.sex(), cohort.ageIn(year));
        return cohortMortality.survival(
                demographic.mortality().dependants(), cohort.sex().opposite(), age, year);
    }

    private void promise(
            @Nullable Tranche tranche,
            BenefitType benefit,
            Entitlement entitlement,
            double probability,
            double multiple,
            PaymentPattern payments) {
        if (probability * multiple != 0 && !entitlement.amounts().isEmpty()) {
            sink.accept(new Promise(
                    cohort.status(),
                    cohort.entryYear(),
                    tranche,
                    benefit,
                    entitlement,
                    probability,
                    multiple,
                    payments));
        }
    }
}
