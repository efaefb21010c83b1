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

    private static final String TITLE = "The portfolio", NONE = "-";
    private static final String STAYS_CUT =
            "The hedge stays cut, since a watch sells no other asset to refill the pool or to buy eligible ones. If the fund has "
                    + "done so, send its holdings as actuals, with one for collateral_pool. The simulation from this day assumes "
                    + "that its first yearly review restores the hedge. ";
    private static final double WHOLE = 1 - 1e-9;

    /** Its heading takes two lines. */
    private record Column(String above, String below, Function<DatedValuation, String> cell) {}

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
        return Optional.of(new Section(TITLE, blocks));
    }

    /** The same with one table in place of the charts, for a terminal. */
    public Optional<Section> withoutCharts() {
        return history.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.of(TITLE, Block.text(standing()), byDate(), holdings()));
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
            return "The pool is exhausted, and the hedge has been cut. " + outlook(pool);
        }
        String partial = pool.hedgeInPlace() < WHOLE
                ? "There is collateral for only " + Rounding.percent(pool.hedgeInPlace(), 0) + " of the hedge. "
                : "";
        return partial + "The pool alone would withstand a rise in yields of " + rise(pool.headroom()) + ", which "
                + verdict(pool) + " the "
                + rise(pool.regulatoryHeadroom()) + " that the UK Pensions Regulator asks for. " + outlook(pool);
    }

    private String outlook(PortfolioFigures.Pool pool) {
        if (pool.called() >= 0.005) {
            return "It is waiting for " + money(pool.called()) + " from the eligible assets. ";
        }
        return pool.hedgeInPlace() < WHOLE ? STAYS_CUT : "";
    }

    private static String verdict(PortfolioFigures.Pool pool) {
        if (pool.headroom() >= pool.regulatoryHeadroom()) {
            return "meets";
        }
        return rise(pool.headroom()).equals(rise(pool.regulatoryHeadroom())) ? "is just short of" : "is short of";
    }

    private Chart headroom() {
        return new Chart(
                "Collateral headroom",
                Chart.Axis.of("Date", Chart.Unit.DATE),
                Chart.Axis.of("Rise in yields that would exhaust it", Chart.Unit.PERCENT),
                List.of(
                        line("The pool", 0, ofPool(PortfolioFigures.Pool::headroom)),
                        line("With eligible assets", 1, DatedValuation::collateralHeadroom),
                        line(
                                "The regulator's least",
                                Chart.Series.GREY,
                                ofPool(PortfolioFigures.Pool::regulatoryHeadroom))),
                byDate(),
                "");
    }

    private Chart hedgeRatios() {
        return new Chart(
                "Hedge ratios",
                Chart.Axis.of("Date", Chart.Unit.DATE),
                Chart.Axis.of("Share of the liability's sensitivity", Chart.Unit.PERCENT),
                Stream.of(
                                line("Interest rates", 0, day -> figures(day).ratesHedgeRatio()),
                                line("Inflation", 1, day -> figures(day).inflationHedgeRatio()))
                        .filter(series -> !series.points().isEmpty())
                        .toList(),
                byDate(),
                "");
    }

    private Grid byDate() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("", "Date", day -> day.date().toString()),
                new Column("Rates", "hedged", day -> ratio(figures(day).ratesHedgeRatio())),
                new Column("Inflation", "hedged", day -> ratio(figures(day).inflationHedgeRatio()))));
        if (last().pool().isPresent()) {
            columns.addAll(List.of(
                    poolColumn("Hedge", "in place", pool -> ratio(pool.hedgeInPlace())),
                    poolColumn("", "Pool", pool -> money(pool.value())),
                    poolColumn("Pool's", "headroom", pool -> rise(pool.headroom())),
                    poolColumn("Regulator's", "least", pool -> rise(pool.regulatoryHeadroom())),
                    new Column(
                            "With eligible",
                            "assets",
                            day -> Optional.ofNullable(day.collateralHeadroom())
                                    .map(PortfolioStory::rise)
                                    .orElse(NONE))));
        }
        Grid table = Grid.ofNumbers()
                .heading(columns.stream().map(Column::above).toList())
                .heading(columns.stream().map(Column::below).toList());
        history.forEach(day -> table.row(
                columns.stream().map(column -> column.cell().apply(day)).toList()));
        return table;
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

    private Chart.Series line(String name, int colour, Function<DatedValuation, @Nullable Double> figure) {
        return new Chart.Series(
                name,
                Chart.Mark.LINE,
                colour,
                history.stream()
                        .flatMap(day -> Stream.ofNullable(figure.apply(day))
                                .map(value -> Chart.Point.at((double) day.date().toEpochDay(), value)))
                        .toList());
    }

    private static Function<DatedValuation, @Nullable Double> ofPool(Function<PortfolioFigures.Pool, Double> figure) {
        return day -> day.pool().map(figure).orElse(null);
    }

    private static Column poolColumn(String above, String below, Function<PortfolioFigures.Pool, String> cell) {
        return new Column(above, below, day -> day.pool().map(cell).orElse(NONE));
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
        return ratio == null ? NONE : Rounding.percent(Math.abs(ratio) < 0.005 ? 0 : ratio, 0);
    }

    private static String rise(double rise) {
        return Headroom.words(rise);
    }

    private String money(double amount) {
        return Rounding.money(Math.abs(amount) < 0.005 ? 0 : amount, currency, 3);
    }
}
