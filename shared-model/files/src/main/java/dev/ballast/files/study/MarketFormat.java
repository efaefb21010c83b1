package dev.ballast.files.study;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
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

/** The economy of {@code model: market}. Every default is assumed. */
final class MarketFormat {
    /** A snapshot older than this is more likely the wrong file than a long holiday. */
    private static final int STALE_AFTER_DAYS = 10;

    /** A market needs one curve from each. */
    private static final List<List<String>> ALTERNATIVES =
            List.of(List.of(Snapshot.NOMINAL), List.of(Snapshot.INFLATION, Snapshot.REAL));

    private static final Map<String, Market.Growth> USUAL_GROWTH = Map.of("equity", new Market.Growth(0.04, 0.17));
    private static final Map<String, Market.Bond> USUAL_BONDS = Map.of(
            Investment.CASH,
            new Market.Bond(Market.Bond.Kind.NOMINAL, 1),
            "bonds",
            new Market.Bond(Market.Bond.Kind.NOMINAL, 15),
            "index_linked",
            new Market.Bond(Market.Bond.Kind.INDEX_LINKED, 20),
            "corporate_bonds",
            new Market.Bond(Market.Bond.Kind.CORPORATE, 7));
    private static final List<Correlations.Pair> USUAL_CORRELATIONS = List.of(
            new Correlations.Pair(Snapshot.NOMINAL, Snapshot.REAL, Correlations.USUAL_NOMINAL_REAL),
            new Correlations.Pair("equity", Snapshot.CREDIT, -0.5));

    private static final Key<HullWhite> NOMINAL =
            Shapes.section("nominal", hullWhite(0.03, 0.009, "price_of_risk", 0.1), "The nominal short rate.");
    private static final Key<HullWhite> REAL =
            Shapes.section("real", hullWhite(0.03, 0.008, "price_of_risk", 0.1), "The real short rate.");
    private static final Key<HullWhite> CREDIT =
            Shapes.section("credit", hullWhite(0.3, 0.004, "share_earned", 0.5), "The credit spread.");
    private static final Key<Double> INFLATION = Key.optional(
                    "inflation_volatility", NumberShapes.SHARE, "Of the price index, beyond what rates foretell.")
            .orElse(0.012);
    private static final Key<Market.Growth> WAGES =
            Shapes.section("wages", growth("real_growth", 0.0075, 0.01), "Wages, relative to prices.");
    private static final Key<Map<String, Market.Growth>> GROWTH = Key.optional(
                    "growth_assets",
                    growth("premium", 0.04, 0.17).byName(),
                    "By name. They join equity, or replace it.")
            .orElse(Map.of());
    private static final Key<Map<String, Market.Bond>> BONDS = Key.optional(
                    "bond_portfolios", bond().byName(), "By name. They join the usual ones, or replace them.")
            .orElse(Map.of());
    private static final Key<Boolean> PREMIA = Key.optional(
                    "risk_premia", Shapes.FLAG, "False sets them all to zero, for pricing.")
            .orElse(true);
    private static final Key<Double> VOLATILITY = Key.optional(
                    "volatility_scale", NumberShapes.between(0, 10), "Multiplies every volatility.")
            .orElse(1.0);
    private static final Key<Integer> STEPS = Key.optional(
                    "steps_per_year",
                    NumberShapes.whole(1, 52),
                    "Steps are exact, so this changes only the random numbers.")
            .orElse(1);
    private static final Key<SmithWilson> SMITH_WILSON = Key.optional(
            "smith_wilson", smithWilson(), "Extrapolates the nominal curve, in place of a flat forward rate.");

    private record DataFile(String name, MarketFiles.Choice choice) {}

    /**
     * What the market opens from.
     *
     * @param days those up to the valuation date, oldest first, ending with what the study states itself
     * @param contents what each file was read as
     */
    private record Snapshots(List<Snapshot> days, String contents) {}

    private final StudyContext context;

    MarketFormat(StudyContext context) {
        this.context = context;
    }

    Shape<Market> shape() {
        Key<CorrelationsFormat.Written> correlations = CorrelationsFormat.key(context.files());
        Key<Snapshots> snapshot =
                Key.required("snapshot", snapshots(), "The market on the valuation date, from files or as flat rates.");
        return Shapes.mapping(
                List.of(
                        snapshot,
                        NOMINAL,
                        REAL,
                        CREDIT,
                        INFLATION,
                        WAGES,
                        GROWTH,
                        BONDS,
                        correlations,
                        PREMIA,
                        VOLATILITY,
                        STEPS,
                        SMITH_WILSON),
                fields -> {
                    Require.that(
                            !fields.get(BONDS).containsKey(Investment.CASH),
                            "The portfolio cash is always one-year bonds.",
                            "Choose another name.");
                    Map<String, Market.Growth> growth = overlaid(
                            USUAL_GROWTH, fields.get(GROWTH), fields.get(BONDS).keySet());
                    return new Market(
                                    fields.placeOf(snapshot)
                                            .build(() -> opening(fields.get(snapshot), fields.find(SMITH_WILSON))),
                                    fields.get(NOMINAL),
                                    fields.get(REAL),
                                    fields.get(INFLATION),
                                    fields.get(CREDIT),
                                    fields.get(WAGES),
                                    growth,
                                    overlaid(USUAL_BONDS, fields.get(BONDS), growth.keySet()),
                                    fields.placeOf(correlations)
                                            .build(() -> correlations(fields.get(correlations), Market.shocks(growth))),
                                    fields.get(STEPS),
                                    fields.find(SMITH_WILSON).orElse(null))
                            .scaled(fields.get(VOLATILITY), fields.get(PREMIA) ? 1 : 0);
                });
    }

    private Shape<Snapshots> snapshots() {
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

    private MarketState opening(Snapshots read, Optional<SmithWilson> extrapolation) {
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

    private Correlations correlations(CorrelationsFormat.Written written, List<String> shocks) {
        return context.solvers()
                .requirePossible(
                        new Correlations(Stream.concat(
                                        USUAL_CORRELATIONS.stream(), CorrelationsFormat.among(shocks, written).stream())
                                .toList()),
                        shocks);
    }

    private static <T> Map<String, T> overlaid(
            Map<String, T> usual, Map<String, T> stated, Set<String> takenElsewhere) {
        Map<String, T> all = new TreeMap<>(usual);
        all.keySet().removeIf(name -> takenElsewhere.contains(name) && !name.equals(Investment.CASH));
        stated.forEach((name, terms) -> all.put(MembersFormat.label(name), terms));
        return all;
    }

    private static Shape<HullWhite> hullWhite(
            double usualReversion, double usualVolatility, String premiumName, double usualPremium) {
        Key<Double> reversion = Key.optional(
                        "reversion", NumberShapes.between(0.001, 5), "The speed of return to its expected path.")
                .orElse(usualReversion);
        Key<Double> volatility = Key.optional(
                        "volatility", NumberShapes.between(0, 0.1), "Its yearly standard deviation.")
                .orElse(usualVolatility);
        Key<Double> premium = Key.optional(premiumName, NumberShapes.between(-2, 2), "What bearing its risk earns.")
                .orElse(usualPremium);
        return Shapes.mapping(
                List.of(reversion, volatility, premium),
                fields -> new HullWhite(fields.get(reversion), fields.get(volatility), fields.get(premium)));
    }

    private static Shape<Market.Growth> growth(String premiumName, double usualPremium, double usualVolatility) {
        Key<Double> premium = Key.optional(
                        premiumName,
                        NumberShapes.RATE,
                        "Expected growth, continuously compounded, beyond cash or for wages beyond prices.")
                .orElse(usualPremium);
        Key<Double> volatility = Key.optional("volatility", NumberShapes.SHARE, "Its yearly standard deviation.")
                .orElse(usualVolatility);
        return Shapes.mapping(
                List.of(premium, volatility), fields -> new Market.Growth(fields.get(premium), fields.get(volatility)));
    }

    private static Shape<Market.Bond> bond() {
        Key<Market.Bond.Kind> kind = Key.optional(
                        "kind", Shapes.choice(Market.Bond.Kind.class), "The curve that prices it.")
                .orElse(Market.Bond.Kind.NOMINAL);
        Key<Double> duration = Key.required("duration", NumberShapes.between(1, 100), "In years.");
        return Shapes.mapping(
                List.of(kind, duration), fields -> new Market.Bond(fields.get(kind), fields.get(duration)));
    }

    private static Shape<SmithWilson> smithWilson() {
        Key<Double> ultimate = Key.required(
                "ultimate_rate", NumberShapes.between(0, 0.15), "The annual forward rate that the curve tends to.");
        Key<Double> alpha = Key.required("alpha", NumberShapes.between(0.01, 1), "How quickly it does.");
        Key<Integer> liquid =
                Key.required("last_liquid", NumberShapes.whole(1, 100), "The last term whose quote is used.");
        return Shapes.mapping(
                List.of(ultimate, alpha, liquid),
                fields -> new SmithWilson(fields.get(ultimate), fields.get(alpha), fields.get(liquid)));
    }
}
