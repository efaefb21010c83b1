package dev.ballast.domain.watch;

import java.time.LocalDate;
import java.util.List;

/**
 * What a collateral pool remembers of its dealings.
 *
 * @param drawn what it has taken from the eligible assets and not given back
 * @param calls for collateral that has yet to arrive, oldest first
 * @param uncut the share of the whole hedge that would be in place had it never been cut
 */
public record PoolRecord(double drawn, List<Call> calls, double uncut) {

    public record Call(LocalDate due, double amount) {}

    public PoolRecord {
        calls = List.copyOf(calls);
    }

    public double called() {
        return calls.stream().mapToDouble(Call::amount).sum();
    }
}
