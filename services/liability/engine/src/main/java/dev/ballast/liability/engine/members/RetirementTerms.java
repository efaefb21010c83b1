package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Eligibility;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.Tranche;
import java.util.List;

/** When an active who stays in service may retire, and with what factor. Years count from the valuation date. */
record RetirementTerms(Benefits benefits, Life life, int entryYear) {
    int age(int year) {
        return life.age() + year - entryYear;
    }

    int service(int year) {
        return life.service() + year - entryYear;
    }

    boolean canRetireUnreduced(int year) {
        return age(year) >= benefits.retirementAgeOf(life)
                || qualifies(benefits.retirement().unreduced(), year);
    }

    boolean canRetireEarly(int year) {
        return qualifies(benefits.retirement().early(), year);
    }

    int yearsToRetirementAge(int year) {
        return Math.max(0, benefits.retirementAgeOf(life) - age(year));
    }

    /** The first year in which the member could retire with no reduction. */
    int firstUnreducedYear() {
        int year = entryYear;
        while (!canRetireUnreduced(year)) {
            year++;
        }
        return year;
    }

    /** What a tranche's pension is multiplied by if it is taken in a year. */
    double retirementFactor(Tranche tranche, int year) {
        int early = tranche.retirementAgeOf(life) - age(year);
        return early <= 0 || qualifies(benefits.retirement().unreduced(), year)
                ? lateRetirementFactor(tranche, year)
                : benefits.retirement().earlyFactors().at(age(year), service(year), early);
    }

    /** {@code (1 + late increase)^n}, for {@code n} years past the tranche's retirement age. */
    double lateRetirementFactor(Tranche tranche, int year) {
        return Math.pow(
                1 + benefits.retirement().lateIncrease(), Math.max(0, age(year) - tranche.retirementAgeOf(life)));
    }

    /** A leaver takes each tranche as soon as it is unreduced, on the service that they left with. */
    int deferredUntil(Tranche tranche, int exitYear) {
        int year = exitYear;
        while (age(year) < tranche.retirementAgeOf(life)
                && !Eligibility.anyMet(benefits.retirement().unreduced(), life, age(year), service(exitYear))) {
            year++;
        }
        return year;
    }

    private boolean qualifies(List<Eligibility> ways, int year) {
        return Eligibility.anyMet(ways, life, age(year), service(year));
    }
}
