package dev.ballast.liability.engine.members;

import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.mortality.Survival;
import dev.ballast.liability.engine.Rows;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;

/**
 * The expected payments of 1 a year from some year on. With {@code p(k)} the probability that it is payable after
 * {@code k} years, year {@code k} pays {@code (1 - s) p(k)} at its start and {@code s p(k + 1)} at its end, where
 * {@code s} is {@link Frequency#shareAtYearEnd}.
 */
final class PaymentPattern {
    private final int start;
    private final int years;
    private final double[] probabilities;
    private final double shareAtYearEnd;

    /** Takes {@code p(0)}, {@code p(1)} and so on. */
    PaymentPattern(int start, double[] probabilities, Frequency frequency) {
        this(start, probabilities.length, probabilities, frequency);
    }

    PaymentPattern(int start, int maxYears, double[] probabilities, Frequency frequency) {
        this.start = start;
        this.probabilities = probabilities;
        years = Math.min(maxYears, probabilities.length);
        shareAtYearEnd = frequency.shareAtYearEnd();
    }

    static PaymentPattern once(int year) {
        return new PaymentPattern(year, new double[] {1}, Frequency.ANNUAL);
    }

    int start() {
        return start;
    }

    /** The first year with nothing paid. */
    int end() {
        return start + years;
    }

    /**
     * The same payments as streams that run for as long as they are payable, each as {@code p} and its {@code s}. Payments that stop
     * sooner take two, since their last is at the end of a year whose next has none.
     */
    void forEachStream(ObjDoubleConsumer<double[]> stream) {
        if (years == probabilities.length) {
            stream.accept(probabilities, shareAtYearEnd);
        } else {
            stream.accept(Rows.scaled(Arrays.copyOf(probabilities, years), 1 - shareAtYearEnd), 0);
            stream.accept(Rows.scaled(Arrays.copyOf(probabilities, years + 1), shareAtYearEnd), 1);
        }
    }

    double atStartOf(int year) {
        return (1 - shareAtYearEnd) * probabilities[year - start];
    }

    double atEndOf(int year) {
        return shareAtYearEnd * Survival.at(probabilities, year - start + 1);
    }
}
