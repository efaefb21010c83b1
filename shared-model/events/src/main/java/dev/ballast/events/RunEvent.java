package dev.ballast.events;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import java.util.UUID;

/** A batch at some stage, with the run and the study that it belongs to. */
public record RunEvent<T>(UUID run, ContentHash study, Batch batch, T body) {
    public <U> RunEvent<U> carrying(U next) {
        return new RunEvent<>(run, study, batch, next);
    }
}
