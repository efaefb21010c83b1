package dev.ballast.marketrisk.watch;

import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.watch.PoolRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs a hedge's collateral pool on the day of one snapshot. Its target is the hedged amount over the leverage. Money reaches it
 * from the eligible assets alone, and only once a call has fallen due.
 */
final class PoolManager {

    /** As a share of the liability. */
    private static final double ROUNDING = 1e-9;

    private final Investment.LiabilityHedge terms;
    private final Fund fund;
    private final double liability;
    private List<PoolRecord.Call> calls;
    private double drawn, uncut;

    PoolManager(Investment.LiabilityHedge terms, PoolRecord last, Fund fund, double liability) {
        this.terms = terms;
        this.fund = fund;
        this.liability = liability;
        calls = last.calls();
        drawn = last.drawn();
        uncut = last.uncut();
    }

    PoolRecord record() {
        return new PoolRecord(drawn, calls, uncut);
    }

    /** Calls for what the pool lacks, and takes in whatever has fallen due. */
    void refill(LocalDate day) {
        List<PoolRecord.Call> open = callsFor(Math.min(-surplus(), fund.valueOf(this::isEligible)), day);
        double due = open.stream()
                .filter(call -> !call.due().isAfter(day))
                .mapToDouble(PoolRecord.Call::amount)
                .sum();
        double raised = fund.sell(due, this::isEligible);
        fund.setPool(fund.pool() + raised);
        drawn += raised;
        calls = open.stream().filter(call -> call.due().isAfter(day)).toList();
    }

    /**
     * An overdrawn pool means that the swaps were closed on the way, at the yields that emptied it.
     *
     * @return the further loss that the fund was spared
     */
    double cutIfExhausted() {
        double overdrawn = Math.max(0, -fund.pool());
        if (overdrawn > 0) {
            fund.setPool(0);
            fund.setHedgeShare(0);
        }
        return overdrawn;
    }

    /** Puts back as much of a cut hedge as the pool can back at the study's leverage. */
    void restore() {
        fund.setHedgeShare(Math.max(fund.hedgeShare(), terms.scale(fund.pool(), liability)));
        uncut = Math.max(uncut, fund.hedgeShare());
    }

    /** What the pool has beyond its target goes back to the eligible assets, as far as it came from them. */
    void repay() {
        double repaid = Math.min(drawn, surplus());
        if (repaid > 0) {
            release(repaid, Fund.only(this::isEligible, terms.mix().weights()));
            drawn -= repaid;
        }
    }

    /** Once a year, all that the pool has beyond its target joins the mix, and what it has drawn becomes its own. */
    void review() {
        release(Math.max(0, surplus()), terms.mix().weights());
        drawn = 0;
    }

    /** The eligible assets while the pool is leaning on them, and otherwise none. To buy more would refill it from the others. */
    List<String> notToBeBought() {
        double rounding = ROUNDING * liability;
        return drawn > rounding || surplus() < -rounding ? terms.collateral() : List.of();
    }

    /** The earlier calls as far as they are still needed, and a new one for the rest. */
    private List<PoolRecord.Call> callsFor(double needed, LocalDate day) {
        List<PoolRecord.Call> open = new ArrayList<>();
        double left = needed;
        for (PoolRecord.Call call : calls) {
            open.add(new PoolRecord.Call(call.due(), Math.min(call.amount(), left)));
            left -= call.amount();
        }
        open.add(new PoolRecord.Call(day.plusDays(terms.refillDays()), left));
        return open.stream()
                .filter(call -> call.amount() > ROUNDING * liability)
                .toList();
    }

    private void release(double amount, Map<String, Double> weights) {
        fund.setPool(fund.pool() - amount);
        fund.buy(amount, weights);
    }

    private double surplus() {
        return fund.pool() - terms.wantedPool(liability);
    }

    private boolean isEligible(String asset) {
        return terms.collateral().contains(asset);
    }
}
