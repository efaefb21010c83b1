package dev.ballast.fund.engine.account;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import dev.ballast.fund.engine.model.FundSimulation;
import dev.ballast.fund.engine.model.Observers;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins a savings account's state to its step and its observers, on one tile. */
final class SharedAccount implements FundSimulation.OnTile {
    private final Tile tile;
    private final SavingsAccount scheme;
    private final AccountState state;
    private final AccountStep step;
    private final AccountObservers all;
    private final Observers<AccountTracker> observers;
    private @Nullable AccountRules rules;
    private List<AccountTracker> trackers = List.of();

    SharedAccount(SavingsAccount scheme, Tile tile, Readings readings) {
        this.tile = tile;
        this.scheme = scheme;
        state = new AccountState(tile.size());
        step = new AccountStep(tile, state);
        all = new AccountObservers(tile, state);
        observers = new Observers<>(readings, all::of, quantity -> {
            throw new IllegalArgumentException("A savings account has no " + quantity.key());
        });
    }

    @Override
    public void open(Strategy strategy) {
        rules = rules == null ? AccountRules.of(strategy.fund(), tile) : rules.then(strategy.fund(), tile);
        state.open();
        trackers = observers.trackers(strategy);
        trackers.forEach(AccountTracker::opened);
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
        return all.sums(scheme).toList();
    }
}
