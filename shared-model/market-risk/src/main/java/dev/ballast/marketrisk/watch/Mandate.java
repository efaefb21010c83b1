package dev.ballast.marketrisk.watch;

import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.watch.Rebalancing;
import java.util.Optional;

/**
 * All that stays the same from one move of a watched fund to the next.
 *
 * @param market the study's own, which says what each asset is
 */
record Mandate(
        Market market,
        Allocator allocator,
        Rebalancing rebalancing,
        MedianContributions contributions,
        Actuals actuals,
        Statements statements) {

    Optional<Investment.LiabilityHedge> hedge() {
        return allocator.rule().hedge();
    }
}
