package dev.ballast.standalone.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.PortfolioFigures;
import dev.ballast.files.result.Csv;
import dev.ballast.gateway.watches.Watch;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A watch's funding history as CSV. Columns are only ever added, and at the end. */
final class WatchCsv {

    private record Column(String name, Function<Watch.Point, String> cell) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("date", point -> point.valuation().date().toString()),
            number("assets", DatedValuation::assets),
            number("liability", DatedValuation::liability),
            number("surplus", DatedValuation::surplus),
            number("funding_level", DatedValuation::fundingLevel),
            cause("time", DatedValuation.Movement::time),
            cause("cash_flows", DatedValuation.Movement::cashFlows),
            cause("rates", DatedValuation.Movement::rates),
            cause("inflation", DatedValuation.Movement::inflation),
            cause("credit", DatedValuation.Movement::credit),
            cause("growth_assets", DatedValuation.Movement::growthAssets),
            cause("valued", DatedValuation.Movement::valued),
            number("value_at_risk", DatedValuation::valueAtRisk),
            number("collateral_headroom", DatedValuation::collateralHeadroom),
            new Column(
                    "held", point -> Csv.text(String.join(" ", point.valuation().held()))),
            new Column("run", point -> Objects.toString(point.run(), "")),
            cause("hedge_cut", DatedValuation.Movement::hedgeCut),
            number(
                    "rates_hedge_ratio",
                    day -> day.portfolio() == null ? null : day.portfolio().ratesHedgeRatio()),
            number(
                    "inflation_hedge_ratio",
                    day -> day.portfolio() == null ? null : day.portfolio().inflationHedgeRatio()),
            ofPool("pool", PortfolioFigures.Pool::value),
            ofPool("pool_headroom", PortfolioFigures.Pool::headroom),
            ofPool("regulatory_headroom", PortfolioFigures.Pool::regulatoryHeadroom),
            ofPool("collateral_called", PortfolioFigures.Pool::called),
            ofPool("hedge_in_place", PortfolioFigures.Pool::hedgeInPlace));

    private WatchCsv() {}

    static String of(List<Watch.Point> history) {
        return Csv.write(
                COLUMNS.stream().map(Column::name).toList(),
                history.stream()
                        .map(point -> COLUMNS.stream()
                                .map(column -> column.cell().apply(point))
                                .toList()));
    }

    private static Column cause(String name, Function<DatedValuation.Movement, Double> part) {
        return number(name, day -> part.apply(day.movement()));
    }

    private static Column ofPool(String name, Function<PortfolioFigures.Pool, Double> figure) {
        return number(name, day -> day.pool().map(figure).orElse(null));
    }

    private static Column number(String name, Function<DatedValuation, @Nullable Double> figure) {
        return new Column(
                name,
                point -> Optional.ofNullable(figure.apply(point.valuation()))
                        .map(Decimals::plain)
                        .orElse(""));
    }
}
