package dev.ballast.fund.engine.model;

import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;

/** A fund model in the form that calculates. Safe to share between threads. */
public interface FundSimulation {
    /** What can be said of the study's strategies with no scenarios. */
    OpeningFund opening(CashFlowBatch first);

    OnTile on(Tile tile, Readings readings, OpeningPosition opening);

    /**
     * The fund in each scenario of a tile. Strategies take turns with it, so that the hot loops allocate next to nothing. Those that
     * invest alike should follow each other, since they share their portfolio's growth.
     */
    interface OnTile {
        /** Starts again from year 0. */
        void open(Strategy strategy);

        /** By one year. */
        void advance();

        Observers<?> observers();

        /** Of the year just ended: as many as the fund model declares. */
        List<PowerSums> powerSums();
    }
}
