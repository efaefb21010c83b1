package dev.ballast.liability.engine.members;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.liability.engine.CompiledScheme;
import dev.ballast.liability.engine.CurveMoves;
import dev.ballast.liability.engine.Lives;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A scheme of members, compiled: valued on each of its bases, and summed for projection on the first. */
public final class MemberProjection implements CompiledScheme {
    private final MemberScheme scheme;
    private final FundingProjection projection;
    private final Map<Integer, Lives> lives = new ConcurrentHashMap<>();
    private final List<Valuation> valuations;
    private final Map<Double, Double> longevityCosts = new ConcurrentHashMap<>();

    public MemberProjection(MemberScheme scheme, int years) {
        this.scheme = scheme;

        ValuationInputs funding = ValuationInputs.of(scheme, scheme.funding(), years);
        projection = new FundingProjection(scheme, funding.financial(), PromiseTotals.of(funding));
        valuations = scheme.bases().stream()
                .map(basis -> new Valuation(scheme, basis))
                .toList();
    }

    @Override
    public List<BasisValuation> bases(double assets) {
        return IntStream.range(0, valuations.size())
                .mapToObj(i -> valuations.get(i).given(assets, i == 0))
                .toList();
    }

    @Override
    public double longevityCost(double fall) {
        return longevityCosts.computeIfAbsent(fall, valuations.get(0)::longevityCost);
    }

    @Override
    public Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        return projection.project(economy, curves, years, scenarios);
    }

    @Override
    public Lives lives(int years) {
        return lives.computeIfAbsent(years, unused -> new MemberLives(scheme, years).lives());
    }
}
