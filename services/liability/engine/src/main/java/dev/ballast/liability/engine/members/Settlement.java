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
final class Settlement {
    private record Deferred(int tranche, int start) {}

    private final Longevity longevity;
    private final Benefits benefits;
    private final Demographic demographic;
    private final Generation generation;
    private final Consumer<Promise> sink;

    Settlement(Assumptions assumptions, Generation generation, Consumer<Promise> sink) {
        longevity = assumptions.longevity();
        benefits = assumptions.scheme().benefits();
        demographic = assumptions.basis().demographic();
        this.generation = generation;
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
                case RETIREMENT -> retire(requireNonNull(tranche), Benefit.PENSION, year, entitlement, 1);
                case ILL_HEALTH -> retire(requireNonNull(tranche), Benefit.ILL_HEALTH_PENSION, year, entitlement, 1);
                case DEATH -> bereave(requireNonNull(tranche), year, entitlement, 1);
                case DEFERMENT ->
                    leavers.computeIfAbsent(new Deferred(award.tranche(), award.start()), unused -> new TreeMap<>())
                            .put(year, entitlement);
                case DEATH_CASH -> promise(null, Benefit.DEATH_CASH, entitlement, 1, 1, Payments.once(year));
                case REFUND -> promise(null, Benefit.REFUND, entitlement, 1, 1, Payments.once(year));
                case SALARY -> promise(null, Benefit.SALARY, entitlement, 1, 1, Payments.once(year));
                case LEVEL_COST -> promise(tranche, Benefit.LEVEL_COST, entitlement, 1, 1, Payments.once(year));
            }
        });
        leavers.forEach(this::defer);
    }

    /** Leavers wait in one pool, each counted as the number who would have had to start for them to be alive. */
    private void defer(Deferred deferred, NavigableMap<Integer, Entitlement> byYearOfLeaving) {
        Tranche tranche = benefits.tranches().get(deferred.tranche());
        double[] alive = longevity.survival(
                demographic.mortality().beforeRetirement(),
                generation.sex(),
                generation.ageOnJoining(),
                generation.joined());
        Entitlement pool = new Entitlement();
        for (int year = byYearOfLeaving.firstKey(); year <= deferred.start(); year++) {
            double living = Survival.at(alive, year - generation.joined());
            Entitlement arriving = byYearOfLeaving.get(year);
            if (arriving != null) {
                pool.add(arriving, 1 / living);
            }
            if (year < deferred.start()) {
                bereave(tranche, year + 1, pool, living - Survival.at(alive, year + 1 - generation.joined()));
            } else {
                retire(tranche, Benefit.PENSION, year, pool, living);
            }
        }
    }

    private void retire(Tranche tranche, Benefit pension, int year, Entitlement entitlement, double chance) {
        int age = generation.ageIn(year);
        Demographic.Tables tables = demographic.mortality();
        double[] alive = longevity.survival(
                pension == Benefit.PENSION ? tables.pensioners() : tables.illHealth(), generation.sex(), age, year);
        double cash = tranche.lumpSum()
                + demographic.commuted() * demographic.commutationFactors().at(age, 0, 0);
        promise(
                tranche,
                pension,
                entitlement,
                chance,
                1 - demographic.commuted(),
                new Payments(year, alive, benefits.payment()));
        promise(tranche, Benefit.RETIREMENT_CASH, entitlement, chance, cash, Payments.once(year));
        promiseToSpouse(tranche, year, entitlement, chance, Survival.widowed(alive, spouseFrom(year)));
    }

    private void bereave(Tranche tranche, int year, Entitlement entitlement, double chance) {
        promiseToSpouse(tranche, year, entitlement, chance, spouseFrom(year));
    }

    private void promiseToSpouse(Tranche tranche, int year, Entitlement entitlement, double chance, double[] paid) {
        promise(
                tranche,
                Benefit.SPOUSE_PENSION,
                entitlement,
                chance * demographic.married().of(generation.sex()),
                benefits.spousePension(),
                new Payments(year, paid, benefits.payment()));
    }

    private double[] spouseFrom(int year) {
        int age = demographic.spouseAge(generation.sex(), generation.ageIn(year));
        return longevity.survival(
                demographic.mortality().dependants(), generation.sex().opposite(), age, year);
    }

    private void promise(
            @Nullable Tranche tranche,
            Benefit benefit,
            Entitlement entitlement,
            double chance,
            double multiple,
            Payments payments) {
        if (chance * multiple != 0 && !entitlement.amounts().isEmpty()) {
            sink.accept(new Promise(
                    generation.status(),
                    generation.joined(),
                    tranche,
                    benefit,
                    entitlement,
                    chance,
                    multiple,
                    payments));
        }
    }
}
