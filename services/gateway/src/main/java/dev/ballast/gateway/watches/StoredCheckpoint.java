package dev.ballast.gateway.watches;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.events.CloudEvents;
import dev.ballast.stored.study.NewerFormatException;

/**
 * A checkpoint as a valuation's row holds it: {@code {"format": 2, "checkpoint": {...}}}. Format 1 has no number. An earlier format
 * is never read, since the migration that comes with a new one has every history worked out again.
 */
final class StoredCheckpoint {
    static final int FORMAT = 2;

    private StoredCheckpoint() {}

    static String write(Checkpoint checkpoint) {
        return CloudEvents.text(
                CloudEvents.JSON.createObjectNode().put("format", FORMAT).putPOJO("checkpoint", checkpoint));
    }

    /**
     * Reads one in today's format.
     *
     * @throws NewerFormatException if a later release wrote it
     */
    static Checkpoint read(String json) {
        JsonNode stored = CloudEvents.parse(json, JsonNode.class);
        int format = stored.path("format").asInt(1);
        if (format > FORMAT) {
            throw new NewerFormatException("checkpoint", "format " + format);
        }
        if (format < FORMAT) {
            throw new IllegalStateException("A checkpoint in format " + format + " has not been restated.");
        }
        return CloudEvents.JSON.convertValue(stored.path("checkpoint"), Checkpoint.class);
    }
}
