package dev.ballast.domain.batch;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.valuation.OpeningPosition;

/**
 * The scheme along a batch's scenarios, with the economic series that the fund still needs.
 *
 * @param opening all that is known so far in the first batch, and in the others only what was measured for the sponsor's accounts
 */
public record CashFlowBatch(Batch batch, Paths paths, OpeningPosition opening) {}
