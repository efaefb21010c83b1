package dev.ballast.domain.fund;

import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is paid into the fund each year: a normal contribution, and an adjustment to it. */
public sealed interface Contributions {
    /**
     * The share of payroll that the sponsor expects to pay, or null for the scheme's own normal cost. Anything beyond it
     * counts as excess.
     */
    @Nullable
    Double normalRate();

    /** What the adjustment is worked out from. */
    Set<Series> adjustsBy();

    default Set<Series> needs() {
        Set<Series> needs = new TreeSet<>(adjustsBy());
        Double rate = normalRate();
        if (rate == null || rate > 0) {
            needs.add(rate == null ? Series.NORMAL_COST : Series.PAYROLL);
        }
        return needs;
    }

    /**
     * The same rule, as it stands some time after the valuation date.
     *
     * @param inForce as {@link Resumed} has it
     */
    default Contributions after(Elapsed elapsed, @Nullable Double inForce) {
        return new Resumed(this, elapsed, inForce);
    }

    /**
     * A rule that is taken up part of the way through. Its valuations and its terms still count from the valuation date.
     *
     * @param inForce the adjustment that was agreed on that date, as a share of a lasting payroll or else as money a year. If it is
     *     null, the fund is valued at once
     */
    record Resumed(
            Contributions rule, Elapsed elapsed, @Nullable Double inForce) implements Contributions {
        @Override
        public @Nullable Double normalRate() {
            return rule.normalRate();
        }

        @Override
        public Set<Series> adjustsBy() {
            return rule.adjustsBy();
        }
    }

    /** Each valuation spreads the whole surplus or deficit over a fresh term. */
    record Spread(@Nullable Double normalRate, int spreadYears, int valuationEvery) implements Contributions {
        @Override
        public Set<Series> adjustsBy() {
            return Set.of(Series.VALUATION_RATE);
        }
    }

    /** Each valuation's gain or loss is paid off over a term of its own, and earlier ones keep to theirs. */
    record Amortization(@Nullable Double normalRate, int years, int valuationEvery) implements Contributions {
        @Override
        public Set<Series> adjustsBy() {
            return Set.of(Series.VALUATION_RATE);
        }
    }

    /** Each valuation spreads the surplus or deficit over the actives' remaining working lives. */
    record Aggregate(@Nullable Double normalRate, int valuationEvery) implements Contributions {
        @Override
        public Set<Series> adjustsBy() {
            return Set.of(Series.PAYROLL_ANNUITY);
        }
    }

    /**
     * Each valuation spreads any deficit over what is left of a plan, or once that has ended over the time to the next. A surplus
     * takes nothing off.
     *
     * @param capRate the most that is paid beyond the normal contribution, as a share of payroll, or null
     * @param capAmount the same as money a year, or null
     */
    record RecoveryPlan(
            @Nullable Double normalRate,
            int years,
            int valuationEvery,
            @Nullable Double capRate,
            @Nullable Double capAmount)
            implements Contributions {
        @Override
        public Set<Series> adjustsBy() {
            return capRate == null ? Set.of(Series.VALUATION_RATE) : Set.of(Series.VALUATION_RATE, Series.PAYROLL);
        }
    }

    /** Whatever the fund's {@link BoulierControl} asks for. */
    record Controlled(@Nullable Double normalRate) implements Contributions {
        @Override
        public Contributions after(Elapsed elapsed, @Nullable Double inForce) {
            return this;
        }

        @Override
        public Set<Series> adjustsBy() {
            return Set.of();
        }
    }

    /** Amounts of money for the first year, the second and so on, whatever happens. */
    record Fixed(@Nullable Double normalRate, List<Double> amounts) implements Contributions {
        public static final Fixed NOTHING = new Fixed(0.0, List.of());

        public Fixed {
            amounts = List.copyOf(amounts);
        }

        /** Each year from then on spans two of the schedule's, and takes its share of both. */
        @Override
        public Contributions after(Elapsed elapsed, @Nullable Double inForce) {
            double share = elapsed.share();
            return new Fixed(
                    normalRate,
                    IntStream.range(elapsed.years(), amounts.size())
                            .mapToObj(year -> (1 - share) * amountAt(year) + share * amountAt(year + 1))
                            .toList());
        }

        public double amountAt(int year) {
            return year < amounts.size() ? amounts.get(year) : 0;
        }

        @Override
        public Set<Series> adjustsBy() {
            return Set.of();
        }
    }
}
