package dev.ballast.stored.study;

import dev.ballast.domain.Version;

/** A study or a checkpoint that uses something from a later release. A replica of that release can read it, so its run need not fail. */
public final class NewerFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NewerFormatException(String found) {
        this("study", found);
    }

    public NewerFormatException(String stored, String found) {
        super("The stored " + stored + " has " + found + ", which Ballast " + Version.CURRENT
                + " does not know. Upgrade this service to the release that stored it.");
    }
}
