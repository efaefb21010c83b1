package dev.ballast.fund.engine.definedbenefit;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Model;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fund.engine.model.FundSimulation;
import dev.ballast.fund.engine.model.Observers;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins a defined-benefit fund's state to its step and its observers, on one tile. */
final class DefinedBenefitFund implements FundSimulation.OnTile {
    private final Model model;
    private final Tile tile;
    private final FundState state;
    private final FundStep step;
    private final Observers<FundTracker> observers;
    private @Nullable FundRules rules;
    private List<FundTracker> trackers = List.of();

    DefinedBenefitFund(Study study, Tile tile, Readings readings, OpeningPosition opening) {
        model = study.model();
        this.tile = tile;
        state = new FundState(tile);
        step = new FundStep(tile, study.model().scheme().timing(), state);
        FundObservers all = new FundObservers(study, opening, tile, state);
        observers = new Observers<>(readings, all::of, all::of);
    }

    @Override
    public void open(Strategy strategy) {
        FundRules own =
                rules == null ? FundRules.of(strategy.fund(), model, tile) : rules.then(strategy.fund(), model, tile);
        rules = own;
        state.open(strategy.fund().opening());
        trackers = observers.trackers(strategy);
        trackers.forEach(tracker -> tracker.opened(own));
    }

    @Override
    public void advance() {
        step.advance(requireNonNull(rules), trackers);
    }

    @Override
    public Observers<?> observers() {
        return observers;
    }

    @Override
    public List<PowerSums> powerSums() {
        return List.of();
    }
}
