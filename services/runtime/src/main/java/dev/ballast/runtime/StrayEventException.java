package dev.ballast.runtime;

/** An event that decodes, but belongs to nothing that is known. It is set aside, and no run is blamed for it. */
public final class StrayEventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StrayEventException(String message) {
        super(message);
    }
}
