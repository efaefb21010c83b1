package dev.ballast.domain.mortality;

import java.util.Arrays;
import java.util.List;

/** The mortality of one generation, worked out once. Each series treats its lives as selected at the age it starts from. */
public final class Cohort {
    private final Mortality mortality;
    private final int birthYear;
    private final double[] ultimate = new double[LifeTable.OLDEST + 1];

    Cohort(Mortality mortality, int birthYear) {
        this.mortality = mortality;
        this.birthYear = birthYear;
        Arrays.setAll(
                ultimate,
                age -> mortality.adjust(mortality.table().at(age + mortality.ageRating()), age, birthYear + age));
    }

    /** Whether the table itself has a rate for an age. */
    public boolean covers(int age) {
        LifeTable table = mortality.table();
        int rated = age + mortality.ageRating();
        return (rated >= table.firstAge() && rated <= table.lastAge())
                || !table.selectedAt(rated).isEmpty();
    }

    /** The chance of dying in each year from an age. The last is 1. */
    public double[] ratesFrom(int age) {
        double[] rates = Arrays.copyOfRange(ultimate, Math.min(age, LifeTable.OLDEST), ultimate.length);
        List<Double> select = mortality.table().selectedAt(age + mortality.ageRating());
        for (int year = 0; year < Math.min(select.size(), rates.length); year++) {
            rates[year] = mortality.adjust(select.get(year), age + year, birthYear + age + year);
        }
        return rates;
    }

    /**
     * The chance of being alive after {@code k} years, {@code p(k + 1) = p(k) (1 - q(k))} from {@code p(0) = 1}, while
     * it is above zero.
     */
    public double[] survivalFrom(int age) {
        double[] rates = ratesFrom(age);
        double[] alive = new double[rates.length];
        int years = 0;
        for (double chance = 1; chance > 0; years++) {
            alive[years] = chance;
            chance *= 1 - rates[years];
        }
        return Arrays.copyOf(alive, years);
    }
}
