package dev.ballast.report.summary;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.result.ValuationKeys;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A scheme of members on each of its bases, side by side. */
record ValuationSection(ResultView findings) {
    private static final String SUFFIX = "." + ValuationKeys.LIABILITY;
    private static final int DIGITS = 4;

    /** Empty for any other scheme. */
    Optional<Section> section() {
        List<String> bases = openingKeys()
                .filter(key -> key.endsWith(SUFFIX) && key.indexOf('.') == key.length() - SUFFIX.length())
                .map(key -> key.substring(0, key.indexOf('.')))
                .toList();
        if (bases.isEmpty()) {
            return Optional.empty();
        }
        Grid table = Grid.ofNumbers()
                .heading(Stream.concat(Stream.of("Basis"), bases.stream()).toList());
        Row money = (label, key) -> add(table, bases, label, key, amount -> findings.money(amount, DIGITS));
        money.add("Liability", ValuationKeys.LIABILITY);
        for (Status status : Status.values()) {
            money.add("  " + status.key() + "s", ValuationKeys.LIABILITY + ValuationKeys.byStatus(status));
        }
        String byTranche = ValuationKeys.LIABILITY + ValuationKeys.byTranche("");
        List<String> tranches = openingKeys()
                .map(key -> key.substring(key.indexOf('.') + 1))
                .filter(key -> key.startsWith(byTranche))
                .distinct()
                .toList();
        for (String key : tranches.size() > 1 ? tranches : List.<String>of()) {
            money.add("  tranche " + key.substring(byTranche.length()), key);
        }
        findings.opening(Figure.ASSETS)
                .ifPresent(assets -> add(
                        table,
                        bases,
                        "Funding level",
                        ValuationKeys.LIABILITY,
                        owed -> Rounding.percent(assets / owed, 0)));
        money.add("With future service", ValuationKeys.ALL_BENEFITS);
        money.add("Normal cost", ValuationKeys.NORMAL_COST);
        money.add("  of which members pay", ValuationKeys.MEMBER_CONTRIBUTIONS);
        money.add("Payroll", ValuationKeys.PAYROLL);
        add(
                table,
                bases,
                "Duration, in years",
                ValuationKeys.DURATION,
                years -> String.format(Locale.ROOT, "%.1f", years));
        money.add("Rise if interest falls 0.01%", ValuationKeys.PV01);
        money.add("Rise if inflation rises 0.01%", ValuationKeys.IE01);
        return Optional.of(Section.of("Valuation", table));
    }

    private interface Row {
        void add(String label, String key);
    }

    /** A row with nothing in it is left out. */
    private void add(Grid table, List<String> bases, String label, String key, DoubleFunction<String> format) {
        List<Double> values = bases.stream()
                .map(basis -> findings.opening(ValuationKeys.of(basis, key)).orElse(0.0))
                .toList();
        if (values.stream().anyMatch(value -> value != 0)) {
            table.row(Stream.concat(
                            Stream.of(label), values.stream().map(value -> value == 0 ? "-" : format.apply(value)))
                    .toList());
        }
    }

    private Stream<String> openingKeys() {
        return findings.result().figures().stream()
                .filter(figure -> figure.year() == 0)
                .map(Figure::measure);
    }
}
