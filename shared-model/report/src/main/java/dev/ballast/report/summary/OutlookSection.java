package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Section;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The range of the sponsor's accounts in the coming years, under one strategy. */
record OutlookSection(ResultView findings, String strategy) {

    private static final int YEARS = 5;

    Section section() {
        List<Double> shown = findings.shownPercentiles();
        List<Integer> years = IntStream.rangeClosed(
                        1, Math.min(YEARS, findings.result().simulation().years()))
                .boxed()
                .toList();
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Percentile"), years.stream().map(year -> "Year " + year))
                        .toList());
        for (Quantity quantity : List.of(Quantity.PENSION_EXPENSE, Quantity.SPONSOR_CASH, Quantity.NET_PENSION_ASSET)) {
            String name = StringUtils.capitalize(quantity.key().replace('_', ' '));
            shown.forEach(percentile -> table.row(new Grid.Row(
                    Stream.concat(
                                    Stream.of(Grid.Cell.of(name + ", " + Decimals.plain(percentile) + "%")),
                                    years.stream()
                                            .map(year -> findings.find(
                                                            strategy, year, quantity.percentileKey(percentile))
                                                    .orElseThrow())
                                            .map(amount -> new Grid.Cell(
                                                    findings.money(amount, 3), BigDecimal.valueOf(Math.round(amount)))))
                            .toList(),
                    false)));
        }
        return Section.of("The sponsor's accounts in coming years" + ResultView.under(strategy), table);
    }
}
