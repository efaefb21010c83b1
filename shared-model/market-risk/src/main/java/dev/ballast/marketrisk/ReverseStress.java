package dev.ballast.marketrisk;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.exposure.Shock;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.valuation.MarketRisks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Finds the smallest instant moves that take the funding level down to a given one.
 *
 * <p>Moves in several factors are measured in standard deviations of the model's moves over a year, allowing for their
 * correlations. At the nearest such move {@code x}, the slope {@code g} of the shortfall satisfies {@code x = t C g / sqrt(g C g)},
 * for the covariances {@code C} and the distance {@code t}. It is found by Hasofer and Lind's iteration. A cap can hide a
 * direction from today's slope, so that starts from each factor's own answer as well.
 */
final class ReverseStress {

    private static final List<RiskFactor> FACTORS =
            List.of(RiskFactor.RATES, RiskFactor.INFLATION, RiskFactor.CREDIT, RiskFactor.EQUITIES);

    /** How far each factor is tried alone, either way. */
    private static final double[] FURTHEST = {0.1, 0.1, 0.1, 1};

    private static final double MOST_DEVIATIONS = 12, SMALL_MOVE = 1e-5;
    private static final int ITERATIONS = 4, STEPS = 24, REFINEMENTS = 3;

    private record Joint(RealVector move, double deviations) {}

    private final Function<List<Shock>, List<StressTests.Stressed>> stress;
    private final double level;
    private final boolean annualRates;
    private final RealMatrix covariances;

    ReverseStress(Function<List<Shock>, List<StressTests.Stressed>> stress, Position position, double level) {
        this.stress = stress;
        this.level = level;
        annualRates = position.stresses().annualRates();
        List<Map<String, Double>> loadings =
                FACTORS.stream().map(factor -> loadings(factor, position)).toList();
        covariances = MatrixUtils.createRealMatrix(loadings.stream()
                .map(one -> loadings.stream()
                        .mapToDouble(other -> position.covariance(one, other))
                        .toArray())
                .toArray(double[][]::new));
    }

    MarketRisks.Reverse find() {
        RealVector none = new ArrayRealVector(FACTORS.size());
        if (shortfalls(List.of(none))[0] >= 0) {
            return new MarketRisks.Reverse(byFactor(none), byFactor(none), 0.0);
        }
        Map<RiskFactor, Double> alone = new EnumMap<>(RiskFactor.class);
        List<RealVector> starts = new ArrayList<>(List.of(none));
        for (int factor = 0; factor < FACTORS.size(); factor++) {
            Optional<RealVector> smallest = Stream.of(along(factor, -FURTHEST[factor]), along(factor, FURTHEST[factor]))
                    .flatMap(furthest -> firstShortfall(furthest).map(furthest::mapMultiply).stream())
                    .min(Comparator.comparingDouble(RealVector::getNorm));
            if (smallest.isPresent()) {
                alone.put(FACTORS.get(factor), smallest.get().getEntry(factor));
                starts.add(smallest.get());
            }
        }
        Optional<Joint> nearest =
                starts.stream().flatMap(this::iterates).min(Comparator.comparingDouble(Joint::deviations));
        return new MarketRisks.Reverse(
                alone,
                nearest.map(joint -> byFactor(joint.move())).orElse(Map.of()),
                nearest.map(Joint::deviations).orElse(null));
    }

    /** Each reaches the level, so the nearest of them is safe to give even if they have not settled. */
    private Stream<Joint> iterates(RealVector start) {
        return Stream.iterate(next(start), Optional::isPresent, last -> last.flatMap(joint -> next(joint.move())))
                .limit(ITERATIONS)
                .flatMap(Optional::stream);
    }

    private Optional<Joint> next(RealVector from) {
        double[] shortfalls = shortfalls(Stream.concat(
                        IntStream.range(0, FACTORS.size()).mapToObj(factor -> from.add(along(factor, SMALL_MOVE))),
                        Stream.of(from))
                .toList());
        RealVector slope = new ArrayRealVector(shortfalls, 0, FACTORS.size()).mapSubtract(shortfalls[FACTORS.size()]);
        RealVector direction = covariances.operate(slope);
        double variance = direction.dotProduct(slope);
        if (!(variance > 0)) {
            return Optional.empty();
        }
        RealVector furthest = direction.mapMultiply(MOST_DEVIATIONS / Math.sqrt(variance));
        return firstShortfall(furthest).map(share -> new Joint(furthest.mapMultiply(share), MOST_DEVIATIONS * share));
    }

    /** The least share of a move that reaches the level. Many shares are valued at once, and then many more between two of those. */
    private Optional<Double> firstShortfall(RealVector furthest) {
        double from = 0, step = 1.0 / STEPS;
        for (int round = 1; ; round++, step /= STEPS) {
            double[] shares =
                    DoubleStream.iterate(from, plus(step)).limit(STEPS + 1).toArray();
            double[] shortfalls = shortfalls(
                    DoubleStream.of(shares).mapToObj(furthest::mapMultiply).toList());
            OptionalInt reached = IntStream.rangeClosed(1, STEPS)
                    .filter(i -> shortfalls[i] >= 0)
                    .findFirst();
            if (reached.isEmpty() && round == 1) {
                return Optional.empty();
            }
            int after = reached.orElse(STEPS);
            from = shares[after - 1];
            if (round == REFINEMENTS) {
                return Optional.of(from + step * shortfalls[after - 1] / (shortfalls[after - 1] - shortfalls[after]));
            }
        }
    }

    /** How far the funding level is below the given one after each move. */
    private double[] shortfalls(List<RealVector> moves) {
        return stress
                .apply(moves.stream()
                        .map(move -> Shock.of(byFactor(move), annualRates))
                        .toList())
                .stream()
                .mapToDouble(after -> level - after.assets() / after.liability())
                .toArray();
    }

    private static DoubleUnaryOperator plus(double step) {
        return share -> share + step;
    }

    private static RealVector along(int factor, double move) {
        RealVector vector = new ArrayRealVector(FACTORS.size());
        vector.setEntry(factor, move);
        return vector;
    }

    private static Map<RiskFactor, Double> byFactor(RealVector move) {
        Map<RiskFactor, Double> moves = new EnumMap<>(RiskFactor.class);
        IntStream.range(0, FACTORS.size()).forEach(factor -> moves.put(FACTORS.get(factor), move.getEntry(factor)));
        moves.merge(RiskFactor.EQUITIES, -1.0, Math::max);
        return moves;
    }

    /** A factor's move over a year, for one deviation of each of the model's shocks. Curves move as their long spot rates do. */
    private static Map<String, Double> loadings(RiskFactor factor, Position position) {
        Market market = position.market();
        ToDoubleFunction<HullWhite> longSpot =
                rate -> rate.deviation(1) * rate.sensitivity(Market.LONG_TERM) / Market.LONG_TERM;
        Map<String, Double> growth = new TreeMap<>(position.fund().growth());
        double inGrowthAssets = position.fund().inGrowthAssets(asset -> 1);
        growth.replaceAll((asset, amount) -> inGrowthAssets > 0
                ? amount
                        / inGrowthAssets
                        * requireNonNull(market.growth().get(asset)).volatility()
                : 0);
        return switch (factor) {
            case RATES -> Map.of(Snapshot.NOMINAL, longSpot.applyAsDouble(market.nominal()));
            case INFLATION ->
                new TreeMap<>(Map.of(
                        Snapshot.NOMINAL,
                        longSpot.applyAsDouble(market.nominal()),
                        Snapshot.REAL,
                        -longSpot.applyAsDouble(market.real())));
            case CREDIT -> Map.of(Snapshot.CREDIT, market.credit().deviation(1));
            case EQUITIES -> growth;
            case LONGEVITY -> Map.of();
        };
    }
}
