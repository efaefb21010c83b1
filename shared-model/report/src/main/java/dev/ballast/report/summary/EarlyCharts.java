package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Unit;
import dev.ballast.domain.result.EarlyEstimates;
import dev.ballast.domain.study.Study;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's early estimates, each in a band of two standard errors. */
public final class EarlyCharts {

    private EarlyCharts() {}

    public static Section of(Study study, EarlyEstimates early) {
        List<Measure> measures = study.fundModel().earlyMeasures();
        int group = BatchPlan.group(study);
        return new Section(
                "Early estimates at year " + study.reporting().report().lastYear()
                        + ResultView.under(study.watchedStrategy().name()),
                IntStream.range(0, measures.size())
                        .<Block>mapToObj(i -> chart(
                                measures.get(i),
                                study.model().currency(),
                                group,
                                early.steps().stream().map(step -> step.get(i)).toList()))
                        .toList());
    }

    private static Chart chart(Measure measure, @Nullable String currency, int group, List<Moments> steps) {
        DoubleFunction<String> format =
                value -> measure.unit() == Unit.MONEY ? Rounding.money(value, currency, 4) : Rounding.percent(value, 2);
        DoubleFunction<List<Chart.Point>> line = errors -> steps.stream()
                .map(step -> Chart.Point.at(
                        (double) step.count() * group,
                        step.mean() + errors * step.estimate().standardError()))
                .toList();
        Grid table = Grid.ofNumbers().heading(List.of("Scenarios", "Estimate", "Give or take"));
        steps.forEach(step -> table.row(List.of(
                Decimals.grouped(step.count() * group),
                format.apply(step.mean()),
                format.apply(2 * step.estimate().standardError()))));
        List<Grid.Cell> last = table.rows().get(steps.size() - 1).cells();
        return new Chart(
                ResultView.title(measure),
                Chart.Axis.of("Scenarios so far", Chart.Unit.NUMBER),
                measure.unit() == Unit.MONEY
                        ? Chart.Axis.money("Estimate", currency)
                        : Chart.Axis.of("Estimate", Chart.Unit.PERCENT),
                List.of(
                        Chart.Series.band("Two standard errors", 0, line.apply(-2), line.apply(2)),
                        new Chart.Series("Estimate", Chart.Mark.LINE, 0, line.apply(0))),
                table,
                "So far " + last.get(1).text() + ", give or take " + last.get(2).text() + ".");
    }
}
