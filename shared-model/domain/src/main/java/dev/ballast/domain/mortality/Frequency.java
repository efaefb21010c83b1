package dev.ballast.domain.mortality;

/**
 * How often a pension is paid.
 *
 * <p>Within a year, survival times discount is taken to fall in a straight line. So a year's instalments are worth the
 * same as two payments, one at its start and one at its end, and a monthly annuity-due is the annual one less 11/24.
 */
public enum Frequency {
    ANNUAL(0),
    ANNUAL_IN_ARREARS(1),
    MONTHLY(11.0 / 24),
    MONTHLY_IN_ARREARS(13.0 / 24);

    private final double shareAtYearEnd;

    Frequency(double shareAtYearEnd) {
        this.shareAtYearEnd = shareAtYearEnd;
    }

    public double shareAtYearEnd() {
        return shareAtYearEnd;
    }
}
