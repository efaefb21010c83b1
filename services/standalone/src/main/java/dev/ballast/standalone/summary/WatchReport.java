package dev.ballast.standalone.summary;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.files.result.Csv;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.PlainText;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.summary.Headroom;
import dev.ballast.report.summary.PortfolioStory;
import dev.ballast.report.summary.TriggerWords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A watch's funding history, oldest first. */
public record WatchReport(Watch watch, List<Watch.Point> history, List<Watch.Alert> alerts) {
    private static final int DIGITS = 4;

    public static String list(List<Watch> watches, boolean csv) {
        List<String> header = List.of("id", "study", "feed", "status", "date", "funding_level");
        Stream<List<String>> rows = watches.stream().map(watch -> {
            Optional<DatedValuation> latest =
                    Optional.ofNullable(watch.latest()).map(Watch.Point::valuation);
            return List.of(
                    watch.id().toString(),
                    csv ? Csv.text(watch.studyName()) : watch.studyName(),
                    watch.feed(),
                    watch.status(),
                    latest.map(day -> day.date().toString()).orElse(""),
                    latest.map(day ->
                                    csv ? Decimals.plain(day.fundingLevel()) : Rounding.percent(day.fundingLevel(), 1))
                            .orElse(""));
        });
        if (csv) {
            return Csv.write(header, rows);
        }
        Grid table = Grid.ofWords().heading(header);
        rows.forEach(table::row);
        return watches.isEmpty()
                ? "There are no watches yet. Start one with \"ballast watch STUDY --server URL\".\n"
                : PlainText.of(table)
                        + watches.stream().map(WatchReport::notice).collect(joining());
    }

    /** Empty if it has none. */
    public static String notice(Watch watch) {
        if (watch.notice() == null) {
            return "";
        }
        return PlainText.wrap(watch.studyName() + ": " + watch.notice());
    }

    public String csv() {
        return WatchCsv.of(history);
    }

    public String text() {
        String title = watch.studyName() + "\nFeed " + watch.feed() + ", " + watch.status() + ". "
                + requireNonNullElse(watch.failure(), "") + "\n" + notice(watch) + joins() + "\n";
        if (history.isEmpty()) {
            return title
                    + "No snapshot has been valued yet. Those dated before the study's valuation date never are.\n";
        }
        Grid table = Grid.ofNumbers()
                .heading(List.of(
                        "Date",
                        "Assets",
                        "Liability",
                        "Funding",
                        "Surplus",
                        "Time",
                        "Cash flows",
                        "Rates",
                        "Inflation",
                        "Credit",
                        "Growth",
                        "Valued",
                        "Hedge cut"));
        history.stream()
                .map(Watch.Point::valuation)
                .forEach(day -> table.row(joined(
                        Stream.of(
                                day.date().toString(),
                                money(day.assets()),
                                money(day.liability()),
                                Rounding.percent(day.fundingLevel(), 1)),
                        Stream.of(money(day.surplus())),
                        causes(day).map(WatchReport::money))));
        Watch.Point last = history.get(history.size() - 1);
        DatedValuation day = last.valuation();
        return title + PlainText.of(table) + "\n"
                + PlainText.wrap("The last eight columns sum to each day's change in the surplus. On " + day.date()
                        + " the one-year value at risk is " + money(day.valueAtRisk())
                        + (day.collateralHeadroom() == null
                                ? "."
                                : ", and collateral covers a rise in yields of "
                                        + Headroom.words(day.collateralHeadroom()) + ".")
                        + (day.held().isEmpty()
                                ? ""
                                : " Held at their last values, since the snapshot lacked them: "
                                        + String.join(", ", day.held()) + ".")
                        + (last.run() == null
                                ? " Its simulation starts when an earlier one ends."
                                : " Fetch its simulation with: ballast result " + last.run()))
                + portfolio()
                + alerts.stream()
                        .map(alert -> "Alert on " + alert.date() + ": "
                                + new TriggerWords(null).alert(alert.trigger(), alert.value()) + ".\n")
                        .sorted()
                        .collect(joining());
    }

    private String joins() {
        return watch.earlierStudies().stream()
                .map(earlier ->
                        "A new valuation applies from " + earlier.until() + ". What it found is under Valued.\n")
                .collect(joining());
    }

    private String portfolio() {
        return new PortfolioStory(history.stream().map(Watch.Point::valuation).toList(), null)
                .withoutCharts()
                .map(section -> "\n" + PlainText.of(section) + "\n")
                .orElse("");
    }

    private static Stream<Double> causes(DatedValuation day) {
        return day.movement().parts().stream();
    }

    private static String money(double amount) {
        return Rounding.money(Math.abs(amount) < 0.005 ? 0 : amount, null, DIGITS);
    }

    private static List<String> joined(Stream<String> first, Stream<String> second, Stream<String> third) {
        return Stream.of(first, second, third).flatMap(cells -> cells).toList();
    }
}
