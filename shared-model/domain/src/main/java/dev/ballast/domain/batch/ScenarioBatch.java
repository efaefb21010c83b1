package dev.ballast.domain.batch;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.valuation.ModelCheck;
import java.util.List;

/**
 * The economy along a batch's scenarios.
 *
 * @param checks the model's checks on itself, which only the first batch carries
 */
public record ScenarioBatch(Batch batch, Paths paths, List<ModelCheck> checks) {
    public ScenarioBatch(Batch batch, Paths paths) {
        this(batch, paths, List.of());
    }
}
