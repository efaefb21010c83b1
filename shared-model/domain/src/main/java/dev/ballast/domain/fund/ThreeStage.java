package dev.ballast.domain.fund;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Blake's path from equities to matching bonds, worked out for a contribution rate. */
public record ThreeStage(double contributionRate, DatedGlide glide) implements Investment {

    @Override
    public ConstantMix mix() {
        return glide.mix();
    }

    @Override
    public Optional<List<ConstantMix>> schedule() {
        return glide.schedule();
    }

    @Override
    public Set<Series> needs() {
        return glide.needs();
    }
}
