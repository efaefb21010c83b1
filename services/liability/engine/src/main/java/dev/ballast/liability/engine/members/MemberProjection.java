package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.liability.engine.Lives;
import dev.ballast.liability.engine.RealisedIndices;
import dev.ballast.liability.engine.RepricedScheme;
import dev.ballast.liability.engine.rates.ExpectedPay;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A scheme of members, compiled: valued on each of its bases, and summed for projection on the first. */
public final class MemberProjection implements RepricedScheme {
    private final MemberScheme scheme;
    private final FinancialAssumptions financial;
    private final PromiseTotals promises;
    private final List<TypicalJoiners.Joiner> joiners;
    private final Map<Integer, Lives> lives = new ConcurrentHashMap<>();
    private final List<Valuation> valuations;
    private final Map<Double, Double> longevityCosts = new ConcurrentHashMap<>();

    public MemberProjection(MemberScheme scheme, int years) {
        this(scheme, years, PaymentShapes.USUAL_TOLERANCE);
    }

    MemberProjection(MemberScheme scheme, int years, double tolerance) {
        this.scheme = scheme;

        ValuationInputs funding = ValuationInputs.of(scheme, scheme.funding(), years);
        financial = funding.financial();
        promises = PromiseTotals.of(funding, tolerance);
        joiners = TypicalJoiners.of(funding, tolerance);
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
    public Scheme definition() {
        return scheme;
    }

    @Override
    public ExpectedPay pay(MarketState base) {
        Financial assumed = financial.definition();
        return new ExpectedPay(assumed.salaryGrowth(), assumed.rpi(), assumed.payFollowsPrices());
    }

    @Override
    public Walk along(RealisedIndices indices) {
        return new FundingProjection(scheme, financial, promises, joiners, indices);
    }

    @Override
    public Lives lives(int years) {
        return lives.computeIfAbsent(years, unused -> new MemberLives(scheme, years).lives());
    }
}
