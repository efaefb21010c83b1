package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Correlations;
import dev.ballast.domain.economy.JointReturns;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The economies of {@code model: normal} and {@code model: lognormal}. */
final class JointReturnsFormat {
    private record Yield(double opening, JointReturns.@Nullable YieldLink link) {}

    private static final Key<Map<String, JointReturns.Asset>> ASSETS =
            Key.required("assets", asset().byName(), "By name, each with its mean and volatility.");
    private static final Key<Double> INFLATION =
            Key.required("inflation", NumberShapes.RATE, "The steady growth of prices.");
    private static final Key<Double> WAGES =
            Key.optional("wage_growth", NumberShapes.RATE, "The steady growth of wages. The default is inflation.");
    private static final Key<Yield> YIELD = Key.required(
            "long_yield", longYield(), "A fixed rate, or its opening value with the bond that it follows.");

    private JointReturnsFormat() {}

    static Shape<JointReturns> shape(StudyContext context, boolean lognormal) {
        Key<CorrelationsFormat.Written> correlations = CorrelationsFormat.key(context.files());
        return Shapes.mapping(List.of(ASSETS, correlations, INFLATION, WAGES, YIELD), fields -> {
            List<String> names = fields.get(ASSETS).keySet().stream()
                    .map(MembersFormat::label)
                    .toList();
            Require.that(names.size() <= Limits.ASSETS, "There are more than %s assets.", "Group them.", Limits.ASSETS);
            Correlations between = new Correlations(CorrelationsFormat.among(names, fields.get(correlations)));
            fields.placeOf(correlations).build(() -> {
                requireEveryAsset(names, between, fields.get(correlations));
                return context.solvers().requirePossible(between, names);
            });
            return new JointReturns(
                    lognormal,
                    fields.get(ASSETS),
                    between,
                    fields.get(INFLATION),
                    fields.find(WAGES).orElse(fields.get(INFLATION)),
                    fields.get(YIELD).opening(),
                    fields.get(YIELD).link());
        });
    }

    /** An asset that a whole matrix leaves out has more likely been forgotten than meant to be independent. */
    private static void requireEveryAsset(
            List<String> names, Correlations between, CorrelationsFormat.Written written) {
        names.forEach(name -> Require.that(
                !written.whole()
                        || names.size() == 1
                        || between.pairs().stream()
                                .anyMatch(pair -> pair.first().equals(name)
                                        || pair.second().equals(name)),
                "The matrix has no row for %s.",
                "Add one, with zeros if it is independent.",
                name));
    }

    private static Shape<JointReturns.Asset> asset() {
        Key<Double> mean = Key.required("mean", NumberShapes.RATE, "The expected yearly return."),
                volatility = Key.required("volatility", NumberShapes.SHARE, "Its standard deviation.");
        return Shapes.mapping(
                List.of(mean, volatility), fields -> new JointReturns.Asset(fields.get(mean), fields.get(volatility)));
    }

    private static Shape<Yield> longYield() {
        Key<Double> opening = Key.required("opening", NumberShapes.between(0, 1), "The yield at the start.");
        Key<String> follows = Key.required("follows", Shapes.TEXT, "The bond portfolio whose return moves it.");
        Key<Double> duration = Key.required("duration", NumberShapes.between(0.5, 100), "That portfolio's, in years.");
        return Shapes.mapping(
                        List.of(opening, follows, duration),
                        fields -> new Yield(
                                fields.get(opening),
                                new JointReturns.YieldLink(fields.get(follows), fields.get(duration))))
                .orScalar(NumberShapes.RATE.map(rate -> new Yield(rate, null)));
    }
}
