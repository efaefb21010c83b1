package dev.ballast.domain.members;

import dev.ballast.domain.Require;
import java.util.List;

/**
 * Numbers that depend on where a member is in a career. The first table that covers the member applies. Where none
 * does, the nearest end of the last one holds.
 */
public record Rates(List<Table> tables) {
    public static final Rates ZERO = flat(0);

    public enum By {
        AGE,
        SERVICE,
        YEARS_TO_RETIREMENT
    }

    /** Values for consecutive whole years from {@code first}. */
    public record Table(By by, int first, List<Double> values) {
        public Table {
            values = List.copyOf(values);
        }

        private int place(int age, int service, int yearsToRetirement) {
            return switch (by) {
                case AGE -> age - first;
                case SERVICE -> service - first;
                case YEARS_TO_RETIREMENT -> yearsToRetirement - first;
            };
        }
    }

    public Rates {
        tables = List.copyOf(tables);
        Require.that(!tables.isEmpty(), "The list is empty.", "Give at least one table.");
    }

    public static Rates flat(double value) {
        return new Rates(List.of(new Table(By.AGE, 0, List.of(value))));
    }

    public double at(int age, int service, int yearsToRetirement) {
        double nearest = 0;
        for (Table table : tables) {
            int place = table.place(age, service, yearsToRetirement);
            int within = Math.max(0, Math.min(place, table.values.size() - 1));
            nearest = table.values.get(within);
            if (place == within) {
                break;
            }
        }
        return nearest;
    }
}
