package dev.ballast.report.summary;

import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.report.layout.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table with a column for each strategy that has market risks. */
final class RisksTable {

    private final ResultView view;
    private final List<MarketRisks> risks;
    private final Grid grid;

    RisksTable(ResultView view) {
        this.view = view;
        risks = view.result().opening().fund().risks();
        grid = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Strategy"), risks.stream().map(MarketRisks::strategy))
                        .toList());
    }

    /** A row with nothing in it is left out. */
    void add(String label, Function<MarketRisks, Optional<Double>> figure, DoubleFunction<String> format) {
        List<Optional<Double>> values = risks.stream().map(figure).toList();
        if (values.stream().anyMatch(Optional::isPresent)) {
            grid.row(Stream.concat(
                            Stream.of(label),
                            values.stream()
                                    .map(value -> value.map(format::apply).orElse("-")))
                    .toList());
        }
    }

    String money(double amount) {
        return view.money(Math.abs(amount) < 0.005 ? 0 : amount, 3);
    }

    Grid grid() {
        return grid;
    }
}
