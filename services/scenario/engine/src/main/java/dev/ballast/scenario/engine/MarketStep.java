package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.HullWhite;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;

/**
 * One exact step of the market's state, of any length {@code h} in years.
 *
 * <p>A rate's factor becomes {@code exp(-a h) x + e}, its integral gains {@code B(h) x + e}, and a log index gains
 * {@code e}. Each part's own {@code e} is the integral of {@code k(u) (drift dt + volatility dW)}, with {@code u} the
 * time left in the step, and the kernel {@code k(u)} is {@code exp(-a u)}, {@code B(u)} or 1 in turn. So they are
 * jointly normal, with means {@code drift * integral(k)} and covariances
 * {@code correlation * volatility1 * volatility2 * integral(k1 k2)}.
 *
 * <p>In a turbulent year every volatility is multiplied by {@code m}. So is the random part of each {@code e}, and the part of its
 * drift that offsets a variance is multiplied by {@code m^2}. Risk premia stay as they are.
 */
final class MarketStep {
    static final int NOMINAL = 0,
            NOMINAL_INTEGRAL = 1,
            REAL = 2,
            REAL_INTEGRAL = 3,
            PRICE_NOISE = 4,
            CREDIT = 5,
            WAGE_NOISE = 6,
            FIRST_ASSET = 7;

    /** Exact to rounding, since every kernel is smooth. */
    private static final int QUADRATURE_POINTS = 24;

    /**
     * @param offset the part of the drift that is in proportion to variances
     * @param kernel takes the time left until the end of the step
     */
    private record Noise(String shock, double volatility, double drift, double offset, DoubleUnaryOperator kernel) {}

    private final Market market;
    private final double length;
    private final List<Noise> noises;
    private final GaussIntegrator overStep;
    private final double[] means, offsets;

    /** A root {@code G} of the step's covariance {@code G G'}, by part and then by independent draw. */
    private final double[][] weights;

    MarketStep(Market market, double length) {
        this.market = market;
        this.length = length;
        noises = noises(market);
        overStep = new GaussIntegratorFactory().legendre(QUADRATURE_POINTS, 0, length);
        means = overTheStep(Noise::drift);
        offsets = overTheStep(Noise::offset);
        // At unit volatilities, so that setting one to zero does not change which draws drive the others.
        weights = new RectangularCholeskyDecomposition(matrix(this::unitCovariance), 1e-14)
                .getRootMatrix()
                .getData();
        for (int part = 0; part < size(); part++) {
            double volatility = noises.get(part).volatility();
            weights[part] = DoubleStream.of(weights[part])
                    .map(weight -> volatility * weight)
                    .toArray();
        }
    }

    int size() {
        return noises.size();
    }

    /** Of what a step adds to a part, when volatilities are some multiple of their usual size. */
    double mean(int part, double multiple) {
        return means[part] + (multiple * multiple - 1) * offsets[part];
    }

    /** Moves a state on, which is by part and then by scenario. Each scenario has its multiple of the usual volatilities. */
    void advance(double[][] state, Shocks shocks, double[] multiples) {
        double[][] draws = new double[weights[0].length][shocks.scenarios()];
        for (double[] row : draws) {
            shocks.draw(1, row);
            for (int i = 0; i < row.length; i++) {
                row[i] *= multiples[i];
            }
        }
        addMultiple(state[NOMINAL_INTEGRAL], carried(NOMINAL_INTEGRAL, NOMINAL), state[NOMINAL]);
        addMultiple(state[REAL_INTEGRAL], carried(REAL_INTEGRAL, REAL), state[REAL]);
        for (int part = 0; part < size(); part++) {
            double[] values = state[part];
            double kept = carried(part, part);
            for (int i = 0; i < values.length; i++) {
                values[i] = kept * values[i] + mean(part, multiples[i]);
            }
            for (int draw = 0; draw < draws.length; draw++) {
                addMultiple(values, weights[part][draw], draws[draw]);
            }
        }
    }

    /**
     * Of the state after some steps of an ordinary year: {@code C = A C A' + G G'} repeated from zero, with {@code A} from {@link
     * #carried}.
     */
    RealMatrix covarianceAfter(int steps) {
        RealMatrix root = MatrixUtils.createRealMatrix(weights), carry = matrix(this::carried);
        RealMatrix covariance = MatrixUtils.createRealMatrix(size(), size());
        for (int step = 0; step < steps; step++) {
            covariance = carry.multiply(covariance).multiplyTransposed(carry).add(root.multiplyTransposed(root));
        }
        return covariance;
    }

    /** An entry of the transition matrix {@code A}: how much of one part before the step is in another after it. */
    private double carried(int to, int from) {
        HullWhite rate = from == NOMINAL
                ? market.nominal()
                : from == REAL ? market.real() : from == CREDIT ? market.credit() : null;
        if (rate == null) {
            return to == from ? 1 : 0;
        }
        return to == from
                ? Math.exp(-rate.reversion() * length)
                : to == from + 1 && from != CREDIT ? rate.sensitivity(length) : 0;
    }

    private double[] overTheStep(ToDoubleFunction<Noise> rate) {
        return noises.stream()
                .mapToDouble(noise -> rate.applyAsDouble(noise) * overStep.integrate(noise.kernel()::applyAsDouble))
                .toArray();
    }

    private double unitCovariance(int first, int second) {
        Noise one = noises.get(first), other = noises.get(second);
        return market.correlations().between(one.shock(), other.shock())
                * overStep.integrate(left ->
                        one.kernel().applyAsDouble(left) * other.kernel().applyAsDouble(left));
    }

    private RealMatrix matrix(ToDoubleBiFunction<Integer, Integer> entry) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, size())
                .mapToObj(row -> IntStream.range(0, size())
                        .mapToDouble(column -> entry.applyAsDouble(row, column))
                        .toArray())
                .toArray(double[][]::new));
    }

    private static List<Noise> noises(Market market) {
        HullWhite nominal = market.nominal(), real = market.real(), credit = market.credit();
        double nominalDrift = -nominal.priceOfRisk() * nominal.volatility();
        // Real rates drift as a foreign rate does, seen from the home currency: Jarrow and Yildirim's proposition 2.
        double withPrices =
                market.correlations().between(Snapshot.REAL, Snapshot.INFLATION) * market.inflationVolatility();
        double realDrift = -real.volatility() * (real.priceOfRisk() + withPrices),
                realOffset = -real.volatility() * withPrices;
        List<Noise> noises = new ArrayList<>(List.of(
                new Noise(
                        Snapshot.NOMINAL,
                        nominal.volatility(),
                        nominalDrift,
                        0,
                        left -> Math.exp(-nominal.reversion() * left)),
                new Noise(Snapshot.NOMINAL, nominal.volatility(), nominalDrift, 0, nominal::sensitivity),
                new Noise(
                        Snapshot.REAL,
                        real.volatility(),
                        realDrift,
                        realOffset,
                        left -> Math.exp(-real.reversion() * left)),
                new Noise(Snapshot.REAL, real.volatility(), realDrift, realOffset, real::sensitivity),
                lognormal(Snapshot.INFLATION, new Market.Growth(0, market.inflationVolatility())),
                new Noise(Snapshot.CREDIT, credit.volatility(), 0, 0, left -> Math.exp(-credit.reversion() * left)),
                lognormal(Market.WAGES, market.realWages())));
        market.growth().forEach((asset, terms) -> noises.add(lognormal(asset, terms)));
        return noises;
    }

    private static Noise lognormal(String shock, Market.Growth terms) {
        double offset = -terms.volatility() * terms.volatility() / 2;
        return new Noise(shock, terms.volatility(), terms.premium() + offset, offset, left -> 1);
    }

    private static void addMultiple(double[] total, double factor, double[] row) {
        for (int i = 0; factor != 0 && i < total.length; i++) {
            total[i] += factor * row[i];
        }
    }
}
