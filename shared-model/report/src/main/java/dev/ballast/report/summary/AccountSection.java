package dev.ballast.report.summary;

import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A savings account under each strategy, and how it would best be shared. */
record AccountSection(ResultView view) {
    private static final int MOST_RESPONSES = 16;
    private static final List<Statistic> COLUMNS = List.of(
            Statistic.Derived.FLOOR,
            Measure.MEAN_MEMBER,
            Measure.CERTAINTY_EQUIVALENT_MEMBER,
            Measure.MEAN_SPONSOR,
            Measure.CERTAINTY_EQUIVALENT_SPONSOR,
            Measure.PEAK_CREDIT_EXPOSURE);

    List<Section> sections() {
        List<String> shown = view.followed();
        List<Section> sections = new ArrayList<>();
        if (!shown.isEmpty()) {
            sections.add(
                    Section.of(
                            "After " + Rounding.count(view.result().decisions().year(), "year", "years"),
                            table(shown),
                            Block.text(
                                    "A certain amount is what the stake is worth to its owner once risk is counted. Exposure is the most that the sponsor comes to owe the member beyond the fund, on average.")));
        }
        bargain().ifPresent(sections::add);
        return sections;
    }

    /** Empty unless the sponsor has a choice to make under some rule. */
    Optional<Section> bargain() {
        return Optional.ofNullable(view.result().decisions().bargain())
                .filter(bargain ->
                        bargain.responses().size() < view.result().strategies().size())
                .map(bargain -> new Section(
                        "The sponsor's best strategy under each rule",
                        bargain.responses().size() > MOST_RESPONSES
                                ? List.of(Block.text(conclusion(bargain)))
                                : List.of(responses(bargain), Block.text(conclusion(bargain)))));
    }

    String conclusion(Bargain bargain) {
        Bargain.Response chosen = bargain.chosen();
        String minimum = view.money(bargain.sponsorMinimum(), 4);
        return chosen == null
                ? "Under no rule is the sponsor's best worth " + minimum + " to it for certain."
                : "Of the rules that leave the sponsor at least " + minimum + ", the member does best under "
                        + chosen.rule().words() + ". The sponsor then chooses " + chosen.strategy()
                        + ", which is worth " + amount(chosen.strategy(), Measure.CERTAINTY_EQUIVALENT_MEMBER)
                        + " to the member for certain, and "
                        + amount(chosen.strategy(), Measure.CERTAINTY_EQUIVALENT_SPONSOR)
                        + " to the sponsor.";
    }

    private Grid responses(Bargain bargain) {
        Grid table = Grid.ofNumbers()
                .heading(List.of("", "Member", "Sponsor"))
                .heading(List.of("Strategy", "certain", "certain"));
        bargain.responses().stream()
                .map(Bargain.Response::strategy)
                .forEach(strategy -> table.row(List.of(
                        strategy,
                        amount(strategy, Measure.CERTAINTY_EQUIVALENT_MEMBER),
                        amount(strategy, Measure.CERTAINTY_EQUIVALENT_SPONSOR))));
        return table;
    }

    private Grid table(List<String> strategies) {
        Grid table = Grid.ofNumbers()
                .heading(List.of("", "", "Member", "Member", "Sponsor", "Sponsor", ""))
                .heading(List.of("Strategy", "Floor", "mean", "certain", "mean", "certain", "Exposure"));
        strategies.forEach(strategy ->
                table.row(Stream.concat(Stream.of(strategy), COLUMNS.stream().map(column -> amount(strategy, column)))
                        .toList()));
        return table;
    }

    private String amount(String strategy, Statistic statistic) {
        double amount =
                view.find(strategy, view.result().decisions().year(), statistic).orElseThrow();
        return Math.abs(amount) < 1000 && view.result().currency() == null
                ? String.format(Locale.ROOT, "%.2f", Math.abs(amount) < 0.005 ? 0 : amount)
                : view.money(Math.abs(amount) < 0.005 ? 0 : amount, 4);
    }
}
