package dev.ballast.files.study;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.files.Problems;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.yaml.Node;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The market economy's {@code snapshot}: the market that it opens from. */
final class SnapshotFormat {
    /** A snapshot older than this is more likely the wrong file than a long holiday. */
    private static final int STALE_AFTER_DAYS = 10;

    /** A market needs one curve from each. */
    private static final List<List<String>> ALTERNATIVES =
            List.of(List.of(Snapshot.NOMINAL), List.of(Snapshot.INFLATION, Snapshot.REAL));

    private record DataFile(String name, MarketFiles.Choice choice) {}

    /**
     * What the market opens from.
     *
     * @param days those up to the valuation date, oldest first, ending with what the study states itself
     * @param contents what each file was read as
     */
    record Snapshots(List<Snapshot> days, String contents) {}

    private final StudyContext context;

    SnapshotFormat(StudyContext context) {
        this.context = context;
    }

    Shape<Snapshots> shape() {
        Key<List<DataFile>> files = Key.optional(
                        "files", dataFiles(), "Market data files. The last day up to the valuation date is used.")
                .orElse(List.of());
        Key<DateOrder> order = Key.optional(
                "date_order", Shapes.choice(DateOrder.class), "Needed only where no date in a plain file settles it.");
        Map<String, Key<Double>> flat = new TreeMap<>();
        Snapshot.CURVES.forEach(name ->
                flat.put(name, Key.optional(name, NumberShapes.between(-0.25, 0.25), "A flat " + name + " curve.")));
        Key<Double> credit =
                Key.optional("credit_spread", NumberShapes.between(0, 0.25), "The spread of corporate bonds.");
        Key<Map<String, Double>> levels = Key.optional(
                        "levels",
                        NumberShapes.POSITIVE.byName(),
                        "Index levels, by the names of growth assets, rpi or cpi.")
                .orElse(Map.of());
        return Shapes.mapping(
                Stream.concat(CurveKeys.and(files, order, credit, levels).stream(), flat.values().stream())
                        .toList(),
                fields -> {
                    Require.that(
                            context.valuationDate().isPresent()
                                    && context.currency().isPresent(),
                            "A market needs a date and a currency.",
                            "Add valuation_date and currency at the top of the study.");
                    LocalDate date = context.valuationDate().orElseThrow();
                    CurveTerms terms = CurveKeys.read(fields);
                    boolean shared = fields.get(files).size() > 1
                            || flat.values().stream().anyMatch(fields::isWritten);
                    MarketFiles read = new MarketFiles(
                            new MarketFiles.Options(shared ? terms.shared() : terms, fields.find(order)),
                            context.solvers(),
                            context.files().notes());
                    Problems.readAll(
                            fields.get(files),
                            file -> read.add(file.name(), context.files().read(file.name()), file.choice()));
                    read.warnOfUnused(context.currency().orElseThrow(), date);
                    List<Snapshot> snapshots =
                            new ArrayList<>(read.snapshots(context.currency(), Optional.of(date)).stream()
                                    .filter(day -> !day.date().isAfter(date))
                                    .toList());
                    Map<String, YieldCurve> curves = new HashMap<>();
                    Quoting quoting =
                            Quoting.of(fields.find(CurveKeys.COMPOUNDING).orElse(Compounding.ANNUAL));
                    flat.forEach((name, key) -> fields.find(key).ifPresent(rate -> {
                        curves.put(
                                name,
                                context.solvers().zeroCurve(quoting, new TreeMap<>(Map.of(1.0, rate, 30.0, rate))));
                        context.report()
                                .accept("The " + name + " curve is flat at " + Decimals.plain(100 * rate) + "%, as "
                                        + quoting.words() + ".");
                    }));
                    describe(read, snapshots, curves.keySet());
                    if (!curves.isEmpty()
                            || fields.isWritten(credit)
                            || !fields.get(levels).isEmpty()) {
                        snapshots.add(new Snapshot(
                                context.currency().orElseThrow(),
                                date,
                                curves,
                                fields.find(credit)
                                        .map(spread -> Map.of(Snapshot.CREDIT, spread))
                                        .orElse(Map.of()),
                                fields.get(levels)));
                    }
                    return new Snapshots(snapshots, read.contents());
                });
    }

    /** One or several, each a name or a mapping with what has to be said of that file. */
    private Shape<List<DataFile>> dataFiles() {
        Shape<DataFile> one = StudyFiles.orFileName(Shapes.mapping(StudyFiles.tableKeys(CurveKeys.and()), fields -> {
                    String name = fields.get(StudyFiles.FILE);
                    // Read now, so that a missing file is blamed on its own line.
                    fields.placeOf(StudyFiles.FILE).build(() -> context.files().read(name));
                    return new DataFile(
                            name,
                            new MarketFiles.Choice(
                                    StudyFiles.wanted(fields),
                                    context.files().options(fields),
                                    CurveKeys.read(fields)));
                }))
                .named("market_file");
        return Shapes.either(node -> node instanceof Node.Mapping, one.map(List::of), one.oneOrMore());
    }

    /** The last day's curve of each name, unless a flat rate replaces it. A real and an inflation curve replace each other. */
    private static void describe(MarketFiles read, List<Snapshot> days, Set<String> flat) {
        for (List<String> names : ALTERNATIVES) {
            days.stream()
                    .filter(day -> names.stream().noneMatch(flat::contains)
                            && names.stream().anyMatch(day.curves()::containsKey))
                    .reduce((earlier, later) -> later)
                    .ifPresent(day -> names.forEach(name -> read.describe(day, name)));
        }
    }

    MarketState opening(Snapshots read, Optional<SmithWilson> extrapolation) {
        List<Snapshot> snapshots = read.days();
        LocalDate date = context.valuationDate().orElseThrow();
        String currency = context.currency().orElseThrow();
        for (List<String> names : ALTERNATIVES) {
            Optional<LocalDate> latest = snapshots.stream()
                    .filter(day -> names.stream().anyMatch(day.curves()::containsKey))
                    .map(Snapshot::date)
                    .max(Comparator.naturalOrder());
            Require.that(
                    latest.filter(day -> !day.isBefore(date.minusDays(STALE_AFTER_DAYS)))
                            .isPresent(),
                    "There is no %s %s curve in the %s days to %s.%s",
                    "Add a file that has one, with columns headed tenor and " + names.get(0)
                            + " or by tenors such as 10Y, or state a flat rate, such as " + names.get(0) + ": 3%.",
                    currency,
                    String.join(" or ", names),
                    STALE_AFTER_DAYS,
                    date,
                    read.contents());
            latest.filter(day -> day.isBefore(date))
                    .ifPresent(day -> context.report()
                            .accept("The " + names.get(0) + " curve is that of " + day
                                    + ", the last before the valuation date."));
        }
        Snapshot latest = snapshots.stream().reduce(Snapshot::with).orElseThrow();
        return new MarketState(currency, date, YieldCurve.flat(0), YieldCurve.flat(0), 0, Map.of())
                .updatedBy(
                        new Snapshot(currency, date, latest.curves(), latest.spreads(), latest.levels()),
                        quoted -> extrapolation
                                .map(method -> context.solvers().extrapolated(quoted, method))
                                .orElse(quoted));
    }
}
