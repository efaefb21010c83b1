package dev.ballast.domain.scheme;

/**
 * Pensioners' mortality: a force that starts at {@code force} on retirement and grows by {@code exp(slope)} a year.
 * Nobody is paid beyond {@code lastAge}.
 */
public record Gompertz(double force, double slope, int lastAge) {
    /** Inferred: the thesis gives no table, and of those tried this one comes closest to its results. */
    public static final Gompertz NGWIRA = new Gompertz(0.0065, 0.125, 110);

    /** The chance of living for some years after retirement. */
    public double survival(int years) {
        return Math.exp(-force / slope * Math.expm1(slope * years));
    }
}
