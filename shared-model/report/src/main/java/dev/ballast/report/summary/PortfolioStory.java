package dev.ballast.report.summary;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.PortfolioFigures;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Headline;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a watched fund has held, and how its hedge and collateral have fared.
 *
 * @param history oldest first. Points that say nothing of the portfolio are left out
 */
public record PortfolioStory(
        List<DatedValuation> history, @Nullable String currency) {

    private static final double WHOLE = 1 - 1e-9;

    public PortfolioStory {
        history = history.stream().filter(day -> day.portfolio() != null).toList();
    }

    public List<Headline> headlines() {
        if (history.isEmpty()) {
            return List.of();
        }
        Headline hedged = new Headline(
                "Rates hedged",
                ratio(now().ratesHedgeRatio()),
                now().inflationHedgeRatio() == null
                        ? "The liability has no inflation risk"
                        : "Inflation " + ratio(now().inflationHedgeRatio()));
        Optional<Headline> headroom = last().pool()
                .map(pool -> new Headline(
                        "Pool's headroom",
                        rise(pool.headroom()),
                        "The regulator asks for " + rise(pool.regulatoryHeadroom())));
        return Stream.concat(Stream.of(hedged), headroom.stream()).toList();
    }

    /** Empty if no point says anything of the portfolio. */
    public Optional<Section> section() {
        if (history.isEmpty()) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>(List.of(Block.text(standing())));
        if (last().pool().isPresent()) {
            blocks.add(headroom());
        }
        blocks.add(hedgeRatios());
        blocks.add(holdings());
        return Optional.of(new Section("The portfolio", blocks));
    }

    private String standing() {
        String unknown = now().unknownHoldings().isEmpty()
                ? ""
                : " Actuals give holdings of " + Rounding.list(now().unknownHoldings())
                        + ", which the study lacks, so those are left out. Send them again as 0, and under the study's names.";
        return last().pool().map(this::standing).orElse("")
                + "A hedge ratio is the whole fund's sensitivity, bonds included, over the liability's." + unknown;
    }

    private String standing(PortfolioFigures.Pool pool) {
        if (pool.hedgeInPlace() == 0) {
            return "The pool is exhausted, and the hedge has been cut. " + awaited(pool);
        }
        String partial = pool.hedgeInPlace() < WHOLE
                ? "There is collateral for only " + Rounding.percent(pool.hedgeInPlace(), 0) + " of the hedge. "
                : "";
        return partial + "The pool alone would withstand a rise in yields of " + rise(pool.headroom()) + ", which "
                + (pool.headroom() < pool.regulatoryHeadroom() ? "is short of" : "meets") + " the "
                + rise(pool.regulatoryHeadroom()) + " that the UK Pensions Regulator asks for. " + awaited(pool);
    }

    private String awaited(PortfolioFigures.Pool pool) {
        return pool.called() < 0.005 ? "" : "It is waiting for " + money(pool.called()) + " from the eligible assets. ";
    }

    private Chart headroom() {
        Grid table = Grid.ofNumbers()
                .heading(List.of("", "", "Pool's", "With eligible", "Regulator's", "Hedge"))
                .heading(List.of("Date", "Pool", "headroom", "assets", "least", "in place"));
        List<DatedValuation> hedged =
                history.stream().filter(day -> day.pool().isPresent()).toList();
        for (DatedValuation day : hedged) {
            PortfolioFigures.Pool pool = day.pool().orElseThrow();
            table.row(List.of(
                    Rounding.date(day.date()),
                    money(pool.value()),
                    rise(pool.headroom()),
                    rise(requireNonNull(day.collateralHeadroom())),
                    rise(pool.regulatoryHeadroom()),
                    Rounding.percent(pool.hedgeInPlace(), 0)));
        }
        return new Chart(
                "Collateral headroom",
                Chart.Axis.of("Date", Chart.Unit.DATE),
                Chart.Axis.of("Rise in yields that would exhaust it", Chart.Unit.PERCENT),
                List.of(
                        line(
                                "The pool",
                                0,
                                hedged,
                                day -> day.pool().orElseThrow().headroom()),
                        line("With eligible assets", 1, hedged, DatedValuation::collateralHeadroom),
                        line(
                                "The regulator's least",
                                Chart.Series.GREY,
                                hedged,
                                day -> day.pool().orElseThrow().regulatoryHeadroom())),
                table,
                "");
    }

    private Chart hedgeRatios() {
        Grid table = Grid.ofNumbers().heading(List.of("Date", "Rates hedged", "Inflation hedged"));
        history.forEach(day -> table.row(List.of(
                Rounding.date(day.date()),
                ratio(figures(day).ratesHedgeRatio()),
                ratio(figures(day).inflationHedgeRatio()))));
        return new Chart(
                "Hedge ratios",
                Chart.Axis.of("Date", Chart.Unit.DATE),
                Chart.Axis.of("Share of the liability's sensitivity", Chart.Unit.PERCENT),
                Stream.of(
                                line(
                                        "Interest rates",
                                        0,
                                        history,
                                        day -> figures(day).ratesHedgeRatio()),
                                line(
                                        "Inflation",
                                        1,
                                        history,
                                        day -> figures(day).inflationHedgeRatio()))
                        .filter(series -> !series.points().isEmpty())
                        .toList(),
                table,
                "");
    }

    private Grid holdings() {
        Grid table = Grid.ofNumbers().heading(List.of("Held on " + Rounding.date(last().date()), "Value", "Share"));
        Map<String, Double> held = new LinkedHashMap<>(now().holdings());
        last().pool().ifPresent(pool -> held.put("collateral pool", pool.value()));
        held.forEach((asset, value) -> table.row(List.of(
                StringUtils.capitalize(asset.replace('_', ' ')),
                money(value),
                Rounding.percent(last().assets() > 0 ? value / last().assets() : 0, 1))));
        return table;
    }

    private static Chart.Series line(
            String name, int colour, List<DatedValuation> days, Function<DatedValuation, @Nullable Double> figure) {
        return new Chart.Series(
                name,
                Chart.Mark.LINE,
                colour,
                days.stream()
                        .flatMap(day -> Stream.ofNullable(figure.apply(day))
                                .map(value -> Chart.Point.at((double) day.date().toEpochDay(), value)))
                        .toList());
    }

    private DatedValuation last() {
        return history.get(history.size() - 1);
    }

    private PortfolioFigures now() {
        return figures(last());
    }

    private static PortfolioFigures figures(DatedValuation day) {
        return requireNonNull(day.portfolio());
    }

    private static String ratio(@Nullable Double ratio) {
        return ratio == null ? "-" : Rounding.percent(Math.abs(ratio) < 0.005 ? 0 : ratio, 0);
    }

    private static String rise(double rise) {
        return Rounding.percent(rise, 2);
    }

    private String money(double amount) {
        return Rounding.money(Math.abs(amount) < 0.005 ? 0 : amount, currency, 3);
    }
}
