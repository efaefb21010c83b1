package dev.ballast.report.summary;

import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.study.Report;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Section;
import java.util.Optional;
import java.util.stream.Stream;

/** The sponsor's guarantee and its claim on surplus. They are easily taken for forecasts, so each comes with what it leaves out. */
record SponsorOptionsSection(ResultView view) {
    private static final String FORMULA_LEAVES_OUT =
            "The formula leaves out every contribution and benefit payment, and keeps the first year's risk throughout. So it counts"
                    + " a deficit that contributions will clear, and can be nil for a fund that will run out.";
    private static final String DEFLATORS_LEAVE_OUT =
            "Deflators value only the deficit or surplus at the end, and leave out what the sponsor has paid by then.";
    private static final String NO_FORECAST =
            "No figure here is what the sponsor can expect to pay, or allows for its failing.";

    /** Empty unless the study asks for it, and has a strategy in focus. */
    Optional<Section> section() {
        if (!isAskedFor() || view.focus().isEmpty()) {
            return Optional.empty();
        }
        String limits = FORMULA_LEAVES_OUT + (hasDeflators() ? " " + DEFLATORS_LEAVE_OUT : "") + " " + NO_FORECAST;
        return Optional.of(new Section(
                "The sponsor's options at year " + view.horizon() + ", valued today",
                Stream.concat(view.focus().stream().map(this::values), Stream.of(limits))
                        .map(Block::text)
                        .toList()));
    }

    private boolean isAskedFor() {
        Report report = view.result().report();
        return report.sponsorOptions()
                || report.extraMeasures().contains(Measure.PUT_BY_DEFLATORS)
                || report.extraMeasures().contains(Measure.CALL_BY_DEFLATORS);
    }

    private boolean hasDeflators() {
        return amount(view.lead(), Measure.PUT_BY_DEFLATORS).isPresent();
    }

    private String values(String strategy) {
        return (strategy.isEmpty() ? "" : strategy + ": ") + byFormula(strategy) + byDeflators(strategy);
    }

    private String byFormula(String strategy) {
        return amount(strategy, Statistic.Derived.PUT_BY_FORMULA)
                .map(put -> "By formula, the sponsor's guarantee is worth " + put + " today, when " + position(strategy)
                        + ". Its claim on surplus is worth "
                        + amount(strategy, Statistic.Derived.CALL_BY_FORMULA).orElseThrow() + ".")
                .orElse(
                        "The formula cannot value the sponsor's guarantee or its claim on surplus, since the fund or its liability can be gone within a year.");
    }

    private String byDeflators(String strategy) {
        return amount(strategy, Measure.PUT_BY_DEFLATORS)
                .map(put -> " By deflators they are worth " + put + " and "
                        + amount(strategy, Measure.CALL_BY_DEFLATORS).orElseThrow() + ".")
                .orElse("");
    }

    private String position(String strategy) {
        double deficit = view.liability().orElseThrow()
                - view.assetsUnder(strategy).orElseThrow().amount();
        return (deficit > 0 ? "the deficit is " : "the surplus is ") + view.moneyInWords(Math.abs(deficit), 3);
    }

    private Optional<String> amount(String strategy, Statistic statistic) {
        return view.find(strategy, view.horizon(), statistic).map(value -> view.moneyInWords(value, 3));
    }
}
