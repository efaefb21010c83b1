package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.mortality.Mortality;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** A basis's mortality, worked out once for each table and year of birth. */
final class CohortMortality {
    private final int firstYear;

    // By identity, since comparing two improvement scales costs more than the answer is worth.
    private final IdentityHashMap<Mortality, Map<Integer, Cohort>> cohorts = new IdentityHashMap<>();

    CohortMortality(int firstYear) {
        this.firstYear = firstYear;
    }

    /** {@code q} in each year from now on, for a life of some age in some year of the projection. */
    double[] rates(BySex<Mortality> tables, Sex sex, int age, int year) {
        return cohort(tables.of(sex), age, year).ratesFrom(age);
    }

    /** The probability that the same life survives 0, 1, 2 years and so on. */
    double[] survival(BySex<Mortality> tables, Sex sex, int age, int year) {
        return cohort(tables.of(sex), age, year).survivalFrom(age);
    }

    private Cohort cohort(Mortality mortality, int age, int year) {
        return cohorts.computeIfAbsent(mortality, unused -> new HashMap<>())
                .computeIfAbsent(firstYear + year - age, mortality::bornIn);
    }
}
