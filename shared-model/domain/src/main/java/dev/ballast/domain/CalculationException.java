package dev.ballast.domain;

/** A valid study whose arithmetic cannot be completed. Trying again would fail in the same way. */
public final class CalculationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CalculationException(String message) {
        super(message);
    }

    public static CalculationException fundOverflow() {
        return new CalculationException(
                "The fund grows past any number that can be held. Check the economy's parameters and the opening assets.");
    }
}
