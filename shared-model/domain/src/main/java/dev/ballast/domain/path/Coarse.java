package dev.ballast.domain.path;

/** Numbers kept to one part in 256, as the upper half of a float: the format known as bfloat16. */
public final class Coarse {
    private static final int HALF_OF_LAST_PLACE = 1 << (Short.SIZE - 1);

    private Coarse() {}

    public static double rounded(double value) {
        return value(bits(value));
    }

    /** Of the nearest. */
    public static short bits(double value) {
        return (short) ((Float.floatToIntBits((float) value) + HALF_OF_LAST_PLACE) >>> Short.SIZE);
    }

    public static double value(short bits) {
        return Float.intBitsToFloat(bits << Short.SIZE);
    }
}
