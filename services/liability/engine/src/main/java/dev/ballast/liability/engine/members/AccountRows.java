package dev.ballast.liability.engine.members;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A row of numbers for each account. */
final class AccountRows {
    private final Map<Account, double[]> rows = new EnumMap<>(Account.class);

    AccountRows(int length) {
        Stream.of(Account.values()).forEach(account -> rows.put(account, new double[length]));
    }

    double[] of(Account account) {
        return requireNonNull(rows.get(account));
    }

    /** Every account at one place in its row. */
    ToDoubleFunction<Account> at(int index) {
        return account -> of(account)[index];
    }
}
