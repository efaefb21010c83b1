package dev.ballast.domain.fund;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Set;

/** What is paid into the fund at the start of each year. */
public sealed interface Contributions {
    /** The share of payroll that the sponsor expects to pay. Anything beyond it counts as excess. */
    double normalRate();

    Set<Series> needs();

    /** The normal rate, adjusted at each valuation to clear the surplus or deficit over a fixed term. */
    record Spread(double normalRate, int spreadYears, int valuationEvery) implements Contributions {
        @Override
        public Set<Series> needs() {
            return normalRate > 0 ? Set.of(Series.VALUATION_RATE, Series.PAYROLL) : Set.of(Series.VALUATION_RATE);
        }
    }

    /** The normal rate, plus amounts of money for the first year, the second and so on, whatever happens. */
    record Fixed(double normalRate, List<Double> amounts) implements Contributions {
        public static final Fixed NOTHING = new Fixed(0, List.of());

        public Fixed {
            amounts = List.copyOf(amounts);
        }

        public double amountAt(int year) {
            return year < amounts.size() ? amounts.get(year) : 0;
        }

        @Override
        public Set<Series> needs() {
            return normalRate > 0 ? Set.of(Series.PAYROLL) : Set.of();
        }
    }
}
