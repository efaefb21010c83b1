package dev.ballast.standalone;

/** A failure that its message explains in full, so that the command line shows no stack trace. */
public final class CommandFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean badInput;

    private CommandFailedException(String message, boolean badInput) {
        super(message);
        this.badInput = badInput;
    }

    public static CommandFailedException of(String message) {
        return new CommandFailedException(message, false);
    }

    /** The user asked for something that cannot be. */
    public static CommandFailedException badInput(String message) {
        return new CommandFailedException(message, true);
    }

    public boolean isBadInput() {
        return badInput;
    }
}
