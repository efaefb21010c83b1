package dev.ballast.report.summary;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.valuation.BasisValuation;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A scheme of members on each of its bases, side by side. */
record ValuationSection(ResultView view) {
    private static final int DIGITS = 4;

    /** Empty for any other scheme. */
    Optional<Section> section() {
        List<BasisValuation> bases = view.result().valuations();
        if (bases.isEmpty()) {
            return Optional.empty();
        }
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Basis"), bases.stream().map(BasisValuation::name))
                        .toList());
        addMoney(table, "Liability", basis -> basis.liability().total());
        for (Status status : Status.values()) {
            addMoney(
                    table,
                    "  " + status.key() + "s",
                    basis -> basis.liability().byStatus().getOrDefault(status, 0.0));
        }
        List<String> tranches = bases.stream()
                .flatMap(basis -> basis.liability().byTranche().keySet().stream())
                .distinct()
                .toList();
        for (String tranche : tranches.size() > 1 ? tranches : List.<String>of()) {
            addMoney(
                    table,
                    "  tranche " + tranche,
                    basis -> basis.liability().byTranche().getOrDefault(tranche, 0.0));
        }
        view.assets()
                .ifPresent(assets -> add(
                        table,
                        "Funding level",
                        basis -> basis.liability().total(),
                        owed -> Rounding.percent(assets.amount() / owed, 0)));
        addMoney(table, "With future service", basis -> basis.allBenefits().total());
        addMoney(table, "Normal cost", basis -> basis.normalCost().total());
        addMoney(table, "  of which members pay", BasisValuation::memberContributions);
        addMoney(table, "Payroll", BasisValuation::payroll);
        add(table, "Duration, in years", BasisValuation::duration, years -> String.format(Locale.ROOT, "%.1f", years));
        addMoney(table, "Rise if interest falls 0.01%", BasisValuation::pv01);
        addMoney(table, "Rise if inflation rises 0.01%", BasisValuation::ie01);
        return Optional.of(Section.of("Valuation", table));
    }

    private void addMoney(Grid table, String label, ToDoubleFunction<BasisValuation> figure) {
        add(table, label, figure, amount -> view.money(amount, DIGITS));
    }

    /** A row with nothing in it is left out. */
    private void add(Grid table, String label, ToDoubleFunction<BasisValuation> figure, DoubleFunction<String> format) {
        List<Double> values =
                view.result().valuations().stream().map(figure::applyAsDouble).toList();
        if (values.stream().anyMatch(value -> value != 0)) {
            table.row(Stream.concat(
                            Stream.of(label), values.stream().map(value -> value == 0 ? "-" : format.apply(value)))
                    .toList());
        }
    }
}
