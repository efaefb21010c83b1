package dev.ballast.domain.batch;

import dev.ballast.domain.path.Paths;

/** The economy along a batch's scenarios. */
public record ScenarioBatch(Batch batch, Paths paths) {}
