package dev.ballast.domain.valuation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each strategy starts with, and whatever else can be said of it with no scenarios.
 *
 * @param assets of each strategy, or once under an empty name if they all start alike
 * @param risks of focus strategies, in the market economy
 * @param nextContributions null unless the study has the sponsor's accounts
 * @param controls of focus strategies under Boulier's rule
 * @param plans of a joiner's focus strategies that follow the three stages
 */
public record OpeningFund(
        List<Assets> assets,
        List<MarketRisks> risks,
        @Nullable NextContributions nextContributions,
        List<Control> controls,
        List<PlanProjection> plans) {
    public static final OpeningFund NONE = new OpeningFund(List.of(), List.of(), null, List.of(), List.of());

    public record Assets(String strategy, double amount, double fundingLevel) {}

    /** What the strategy that the sponsor follows asks of it in the first year. */
    public record NextContributions(String strategy, double amount) {}

    /**
     * The optimal policy on the valuation date.
     *
     * @param target the fund at which no more is needed
     * @param cost discounted squared contributions from here on
     * @param ruinProbability null under the solvent policy
     */
    public record Control(
            String strategy,
            double target,
            double contribution,
            double riskyShare,
            double cost,
            @Nullable Double ruinProbability) {}

    /** The part that needs the liability valued afresh, and so is found beside it. */
    public static OpeningFund of(List<MarketRisks> risks) {
        return new OpeningFund(List.of(), risks, null, List.of(), List.of());
    }

    public OpeningFund {
        assets = List.copyOf(assets);
        risks = List.copyOf(risks);
        controls = List.copyOf(controls);
        plans = List.copyOf(plans);
    }

    /** Empty if the strategies differ in their opening assets. */
    public Optional<Assets> sharedAssets() {
        return assets.stream().filter(each -> each.strategy().isEmpty()).findFirst();
    }
}
