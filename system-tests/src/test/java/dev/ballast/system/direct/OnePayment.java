package dev.ballast.system.direct;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.standalone.Examples;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Watches of {@link Examples#singlePayment}, and what to feed them. Days count from its valuation date. */
final class OnePayment {

    static final LocalDate START = LocalDate.of(2021, 12, 31);

    private OnePayment() {}

    static Watched watch(Path folder, String... settings) throws IOException {
        return Watched.of(Examples.singlePayment(folder), settings);
    }

    /** The payment's value at a flat rate. */
    static double owed(int day, double rate) {
        return 1000
                * Math.exp(-rate
                        * (20 - Elapsed.between(START, START.plusDays(day)).inYears()));
    }

    static Snapshot nominal(int day, double rate) {
        return new Snapshot("USD", START.plusDays(day), Map.of("nominal", flat(rate)), Map.of(), Map.of());
    }

    static Snapshot level(int day, String index, double level) {
        return new Snapshot("USD", START.plusDays(day), Map.of(), Map.of(), Map.of(index, level));
    }

    static Actual actual(int day, Actual.Kind kind, int amount) {
        return new Actual(kind + " on day " + day, START.plusDays(day), kind, BigDecimal.valueOf(amount));
    }

    static Actual holding(int day, String asset, int amount) {
        return new Actual(
                asset + " on day " + day, START.plusDays(day), Actual.Kind.HOLDING, BigDecimal.valueOf(amount), asset);
    }

    static YieldCurve flat(double rate) {
        return new YieldCurve(List.of(1.0, 10.0), List.of(rate, rate));
    }
}
