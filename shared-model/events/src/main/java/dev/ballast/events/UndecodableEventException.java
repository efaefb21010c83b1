package dev.ballast.events;

/** Bytes that are not the event that their topic carries. */
public final class UndecodableEventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UndecodableEventException(String type, Throwable cause) {
        super("This is not a valid " + type + " event: " + cause.getMessage(), cause);
    }
}
