package dev.ballast.files.study;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.SmithWilson;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The economy of {@code model: market}. */
final class MarketFormat {
    private static final Map<String, Market.Bond> USUAL_BONDS = Map.of(
            Investment.CASH,
            new Market.Bond(Market.Bond.Kind.NOMINAL, 1),
            "bonds",
            new Market.Bond(Market.Bond.Kind.NOMINAL, 15),
            "index_linked",
            new Market.Bond(Market.Bond.Kind.INDEX_LINKED, 20),
            "corporate_bonds",
            new Market.Bond(Market.Bond.Kind.CORPORATE, 7));

    private static final Key<Calibration> CALIBRATION = Key.optional(
            "calibration",
            Shapes.choice(Calibration.class),
            "Figures estimated from a country's markets, in place of the assumed ones. The study's own keys come first.");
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

    private final StudyContext context;
    private final SnapshotFormat snapshots;
    private final Key<SnapshotFormat.Snapshots> snapshot;
    private final Key<CorrelationsFormat.Written> correlations;

    MarketFormat(StudyContext context) {
        this.context = context;
        snapshots = new SnapshotFormat(context);
        snapshot = Key.required(
                "snapshot", snapshots.shape(), "The market on the valuation date, from files or as flat rates.");
        correlations = CorrelationsFormat.key(context.files());
    }

    Shape<Market> shape() {
        return Shapes.mapping(
                MarketParametersFormat.and(
                        snapshot,
                        CALIBRATION,
                        BONDS,
                        correlations,
                        HeavyTailsFormat.KEY,
                        PREMIA,
                        VOLATILITY,
                        STEPS,
                        SMITH_WILSON),
                this::market);
    }

    private Market market(Fields fields) {
        MarketState opening = fields.placeOf(snapshot)
                .build(() -> snapshots.opening(fields.get(snapshot), fields.find(SMITH_WILSON)));
        MarketParameters figures = MarketParametersFormat.read(fields),
                calibrated =
                        fields.find(CALIBRATION)
                                .map(named -> named.parameters(correlations))
                                .orElse(MarketParameters.NONE);
        Map<String, Market.Bond> bonds = bonds(fields.get(BONDS), figures.growthAssets());
        Function<MarketParameters, Market> fitted = own -> calibrated
                .under(own)
                .fittedTo(
                        opening,
                        bonds,
                        fields.get(STEPS),
                        fields.find(SMITH_WILSON).orElse(null));
        List<String> shocks = Market.shocks(fitted.apply(figures).growth().keySet());
        MarketParameters stated = figures.with(
                fields.placeOf(correlations).build(() -> CorrelationsFormat.among(shocks, fields.get(correlations))));
        Market market = fitted.apply(stated);
        fields.placeOf(correlations).build(() -> context.solvers().requirePossible(market.correlations(), shocks));
        report(fields, new ParameterReport(shocks, calibrated, stated), opening.currency());
        return market.with(fields.get(HeavyTailsFormat.KEY)).scaled(fields.get(VOLATILITY), fields.get(PREMIA) ? 1 : 0);
    }

    private void report(Fields fields, ParameterReport parameters, String currency) {
        fields.find(CALIBRATION).flatMap(parameters::estimated).ifPresent(context.report());
        parameters.assumed().ifPresent(context.report());
        if (fields.get(VOLATILITY) != 1) {
            context.report()
                    .accept("Every volatility is then multiplied by " + Decimals.plain(fields.get(VOLATILITY)) + ".");
        }
        if (!fields.get(PREMIA)) {
            context.report().accept("Every risk premium is then set to zero.");
        }
        ParameterReport.of(fields.get(HeavyTailsFormat.KEY)).ifPresent(context.report());
        fields.find(CALIBRATION)
                .filter(named -> !named.currency().equals(currency))
                .ifPresent(named -> context.files()
                        .notes()
                        .warn(
                                "foreign_calibration",
                                fields.placeOf(CALIBRATION),
                                "It is estimated from markets in " + named.currency() + ", and the study is in "
                                        + currency + ".",
                                "Choose another, or dismiss this if it is meant as a stand-in."));
    }

    /** A usual portfolio gives way to a growth asset of its name. */
    private static Map<String, Market.Bond> bonds(Map<String, Market.Bond> stated, Set<String> growthAssets) {
        Require.that(
                !stated.containsKey(Investment.CASH),
                "The portfolio cash is always one-year bonds.",
                "Choose another name.");
        Map<String, Market.Bond> all = new TreeMap<>(USUAL_BONDS);
        all.keySet().removeIf(name -> growthAssets.contains(name) && !name.equals(Investment.CASH));
        stated.forEach((name, terms) -> all.put(MembersFormat.label(name), terms));
        Require.that(
                Collections.disjoint(all.keySet(), growthAssets), "An asset has the name of another.", "Rename it.");
        return all;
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
