package dev.ballast.domain.study;

/**
 * Something that may make a figure wrong, and that the user has not settled. It never holds a member's details.
 *
 * @param code its kind, by which a study dismisses it. A released code never changes
 * @param message the place, the cause and the remedy
 */
public record Warning(String code, String message) {
    public Warning under(String variation) {
        return new Warning(code, "Under the variation " + variation + ": " + message);
    }

    @Override
    public String toString() {
        return "[" + code + "] " + message;
    }
}
