package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.fundmodel.DefinedBenefitModel;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Section;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The range of the sponsor's accounts in the coming years, under one strategy. */
record AccountsForecastSection(ResultView view, String strategy) {

    private static final int YEARS = 5;

    Section section() {
        List<Double> shown = view.shownPercentiles();
        List<Integer> years = IntStream.rangeClosed(
                        1, Math.min(YEARS, view.result().simulation().years()))
                .boxed()
                .toList();
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Percentile"), years.stream().map(year -> "Year " + year))
                        .toList());
        for (Quantity quantity : DefinedBenefitModel.IN_SPONSORS_ACCOUNTS) {
            String name = StringUtils.capitalize(quantity.key().replace('_', ' '));
            shown.forEach(percentile -> table.row(new Grid.Row(
                    Stream.concat(
                                    Stream.of(Grid.Cell.of(name + ", " + Decimals.plain(percentile) + "%")),
                                    years.stream()
                                            .map(year -> view.find(strategy, year, quantity.percentile(percentile))
                                                    .orElseThrow())
                                            .map(amount -> new Grid.Cell(
                                                    view.money(amount, 3), BigDecimal.valueOf(Math.round(amount)))))
                            .toList(),
                    false)));
        }
        return Section.of("The sponsor's accounts in coming years" + ResultView.under(strategy), table);
    }
}
