package dev.ballast.fund.engine.account;

import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.fund.ThreeStage;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.PlanProjection;
import dev.ballast.fund.engine.model.FundSimulation;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;
import java.util.Optional;

/** A study's savings account: as planned, and along scenarios. */
public record AccountSimulation(Study study, SavingsAccount scheme) implements FundSimulation {
    @Override
    public OnTile on(Tile tile, Readings readings, OpeningPosition opening) {
        return new SharedAccount(scheme, tile, readings);
    }

    @Override
    public OpeningFund opening(CashFlowBatch first) {
        return new OpeningFund(
                List.of(),
                List.of(),
                null,
                List.of(),
                study.strategies().stream()
                        .filter(Strategy::focus)
                        .flatMap(strategy -> plan(strategy).stream())
                        .toList());
    }

    private Optional<PlanProjection> plan(Strategy strategy) {
        Joiner joiner = scheme.joiner();
        return joiner != null && strategy.fund().investment() instanceof ThreeStage stages
                ? Optional.of(new JoinerPlanner(
                                joiner, (DurationEconomy) study.model().economy(), stages.contributionRate())
                        .plan(strategy.name()))
                : Optional.empty();
    }
}
