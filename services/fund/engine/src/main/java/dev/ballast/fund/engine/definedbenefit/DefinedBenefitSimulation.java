package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fund.engine.model.FundSimulation;
import dev.ballast.fund.engine.optimal.BoulierRules;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;
import java.util.Optional;

/** A study's defined-benefit fund: on the valuation date, and along scenarios. */
public record DefinedBenefitSimulation(Study study) implements FundSimulation {
    @Override
    public OnTile on(Tile tile, Readings readings, OpeningPosition opening) {
        return new DefinedBenefitFund(study, tile, readings, opening);
    }

    @Override
    public OpeningFund opening(CashFlowBatch first) {
        double liability = first.paths().get(Series.LIABILITY)[0][0];
        List<Strategy> focus =
                study.strategies().stream().filter(Strategy::focus).toList();
        return new OpeningFund(
                assets(liability),
                first.opening().fund().risks(),
                study.reporting().accounts() == null ? null : nextContributions(study.watchedStrategy(), first.paths()),
                focus.stream()
                        .flatMap(strategy -> control(strategy, liability, first.paths()).stream())
                        .toList(),
                List.of());
    }

    /** They belong to the whole study unless its strategies differ in them. */
    private List<OpeningFund.Assets> assets(double liability) {
        boolean shared = study.strategies().stream()
                        .map(strategy -> strategy.fund().opening().assets(liability))
                        .distinct()
                        .count()
                == 1;
        return study.strategies().stream()
                .limit(shared ? 1 : Long.MAX_VALUE)
                .map(strategy -> {
                    double assets = strategy.fund().opening().assets(liability);
                    return new OpeningFund.Assets(shared ? "" : strategy.name(), assets, assets / liability);
                })
                .toList();
    }

    /** What the first year's review asks of the sponsor, which is the same in every scenario. */
    private OpeningFund.NextContributions nextContributions(Strategy strategy, Paths paths) {
        Scheme scheme = study.model().scheme();
        Tile tile = new Tile(paths, scheme.hasLastingPayroll(), 0, 0, 1);
        FundState fund = new FundState(tile);
        fund.open(strategy.fund().opening());
        new FundStep(tile, scheme.timing(), fund)
                .advance(FundRules.of(strategy.fund(), study.model(), tile), List.of());
        return new OpeningFund.NextContributions(strategy.name(), fund.agreed()[0] * tile.base(0)[0]);
    }

    private static Optional<OpeningFund.Control> control(Strategy strategy, double liability, Paths paths) {
        return strategy.fund().investment() instanceof BoulierControl control
                ? Optional.of(new BoulierRules(control)
                        .opening(strategy.name(), strategy.fund().opening().assets(liability), paths))
                : Optional.empty();
    }
}
