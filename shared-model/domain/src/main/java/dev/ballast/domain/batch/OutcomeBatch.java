package dev.ballast.domain.batch;

/** What became of the fund in a batch. */
public record OutcomeBatch(Batch batch, Outcomes outcomes) {}
