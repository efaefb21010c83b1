package dev.ballast.liability.engine.members;

import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.mortality.Survival;

/** The expected payments of 1 a year from some year on, each split between the start and the end of its year. */
final class PaymentPattern {
    private final int start;
    private final int years;
    private final double[] chances;
    private final double shareAtYearEnd;

    /** Takes the chance that it is payable after 0, 1, 2 years and so on. */
    PaymentPattern(int start, double[] chances, Frequency frequency) {
        this(start, chances.length, chances, frequency);
    }

    PaymentPattern(int start, int mostYears, double[] chances, Frequency frequency) {
        this.start = start;
        this.chances = chances;
        years = Math.min(mostYears, chances.length);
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

    double opening(int year) {
        return (1 - shareAtYearEnd) * chances[year - start];
    }

    double closing(int year) {
        return shareAtYearEnd * Survival.at(chances, year - start + 1);
    }
}
