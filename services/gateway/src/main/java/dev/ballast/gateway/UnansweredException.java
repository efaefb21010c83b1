package dev.ballast.gateway;

/** Another service has not answered in time. Nothing is wrong with the work that needed it, which can be tried again. */
public final class UnansweredException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnansweredException(String message) {
        super(message);
    }
}
