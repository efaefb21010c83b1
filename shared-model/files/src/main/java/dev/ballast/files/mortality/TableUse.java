package dev.ballast.files.mortality;

import dev.ballast.domain.mortality.Mortality;
import java.util.OptionalInt;

/**
 * What a mortality table is used for.
 *
 * @param label such as "Pensioners' mortality for men"
 * @param youngest the youngest age at which it is read, or empty if nobody is known to need it
 * @param until the age at which its lives move to another table, or empty if it serves them for life
 * @param impaired whether its lives may be far less healthy than any whole population
 */
public record TableUse(String label, Mortality mortality, OptionalInt youngest, OptionalInt until, boolean impaired) {
    public static TableUse forLife(String label, Mortality mortality, int youngest) {
        return new TableUse(label, mortality, OptionalInt.of(youngest), OptionalInt.empty(), false);
    }
}
