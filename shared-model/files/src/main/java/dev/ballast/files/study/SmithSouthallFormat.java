package dev.ballast.files.study;

import dev.ballast.domain.economy.SmithSouthall;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;

/** The economy of {@code model: smith_southall}. */
final class SmithSouthallFormat {
    private static final SmithSouthall STANDARD = SmithSouthall.STANDARD;
    private static final Key<SmithSouthall.Gauge> CASH = gauge("cash", STANDARD.cash()),
            INFLATION = gauge("inflation", STANDARD.inflation()),
            EQUITY = gauge("equity", STANDARD.equity());
    private static final Key<Double> LOADING = Key.optional(
                    "wage_loading", NumberShapes.between(0, 2), "The share of inflation that reaches wages.")
            .orElse(STANDARD.wageLoading());
    private static final Key<Double> REAL_WAGES = Key.optional(
                    "real_wage_growth", NumberShapes.RATE, "A force, added to that.")
            .orElse(STANDARD.realWageGrowth());

    static final Shape<SmithSouthall> SHAPE = Shapes.mapping(
            List.of(CASH, INFLATION, EQUITY, LOADING, REAL_WAGES),
            fields -> new SmithSouthall(
                    fields.get(CASH),
                    fields.get(INFLATION),
                    fields.get(EQUITY),
                    fields.get(LOADING),
                    fields.get(REAL_WAGES)));

    private SmithSouthallFormat() {}

    private static Key<SmithSouthall.Gauge> gauge(String name, SmithSouthall.Gauge usual) {
        Key<Double> f = Key.optional("f", NumberShapes.above(0, 1), "The long forward rate.")
                .orElse(usual.f());
        Key<Integer> tau = Key.optional("tau", NumberShapes.whole(1, 100), "The term beyond which it holds.")
                .orElse(usual.tau());
        Key<List<Double>> lambda = Key.optional(
                        "lambda", NumberShapes.between(-1, 1).list(), "Five loadings of the deflator.")
                .orElse(usual.lambda());
        Key<List<Double>> sigma = Key.optional(
                        "sigma", NumberShapes.between(-0.1, 0.1).list(), "Five loadings of the forward rates.")
                .orElse(usual.sigma());
        return Shapes.section(
                name,
                Shapes.mapping(
                        List.of(f, tau, lambda, sigma),
                        fields -> new SmithSouthall.Gauge(
                                fields.get(f), fields.get(tau), fields.get(lambda), fields.get(sigma))),
                "Any of this gauge's parameters that differ from the standard set.");
    }
}
