package dev.ballast.events;

import dev.ballast.domain.ContentHash;
import java.util.UUID;

/** News of a run, for the gateway. */
public sealed interface RunUpdate {
    UUID run();

    record BatchStored(UUID run, int batch) implements RunUpdate {}

    record Completed(UUID run, ContentHash result) implements RunUpdate {}

    record Failed(UUID run, String cause) implements RunUpdate {}
}
