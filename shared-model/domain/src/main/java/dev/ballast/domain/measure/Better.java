package dev.ballast.domain.measure;

/** The direction in which a measure improves. */
public enum Better {
    LOWER(1),
    HIGHER(-1);

    private final int sign;

    Better(int sign) {
        this.sign = sign;
    }

    /** A value as something to make small. */
    public double loss(double value) {
        return sign * value;
    }
}
