package dev.ballast.domain.economy;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Someone else's scenarios, cut to those that the study runs.
 *
 * @param loadings the nominal curve, or null if there is only a long yield
 */
public record ImportedScenarios(
        List<Column> columns, @Nullable Loadings loadings) implements Economy {
    public static final List<Series> FACTORS = IntStream.rangeClosed(1, 3)
            .mapToObj(number -> new Series("state_" + number, Series.Kind.LEVEL))
            .toList();

    /** By year, then by scenario. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
    public record Column(Series series, double[][] values) {}

    /**
     * De Nederlandsche Bank's form of a curve: a log price of {@code phi(term, year) + Psi(term) . state}, at whole terms
     * from 1. The last forward rate holds beyond them.
     */
    @SuppressWarnings("ArrayRecordComponent") // Likewise.
    public record Loadings(double[][] phi, double[][] psi, double[] openingState) implements AffineCurve {
        @Override
        public List<Series> factors() {
            return FACTORS;
        }

        @Override
        public double intercept(int year, double term) {
            return atTerm(phi, year, term);
        }

        @Override
        public double loading(int factor, double term) {
            return atTerm(psi, factor, term);
        }

        @Override
        public double openingLogPrice(double term) {
            return intercept(0, term)
                    + IntStream.range(0, openingState.length)
                            .mapToDouble(factor -> loading(factor, term) * openingState[factor])
                            .sum();
        }

        private static double atTerm(double[][] rows, int column, double term) {
            int below = Math.min((int) term, rows.length - 1);
            double low = below == 0 ? 0 : rows[below - 1][column];
            return low + (term - below) * (rows[below][column] - low);
        }
    }

    public ImportedScenarios {
        columns = List.copyOf(columns);
    }

    @Override
    public List<String> assets() {
        return columns.stream()
                .flatMap(column -> column.series().asset().stream())
                .toList();
    }

    @Override
    public Set<Series> provides() {
        return columns.stream().map(Column::series).collect(toSet());
    }

    @Override
    public Optional<AffineCurve> nominalCurve() {
        return Optional.ofNullable(loadings);
    }

    /** Averages over the scenarios. */
    @Override
    public LongRun longRun() {
        return new LongRun(
                meanForce(Series.PRICES),
                meanForce(Series.WAGES),
                find(Series.LONG_YIELD).map(yields -> yields[0][0]).orElse(0.0));
    }

    public Optional<double[][]> find(Series series) {
        return columns.stream()
                .filter(column -> column.series().equals(series))
                .map(Column::values)
                .findFirst();
    }

    private double meanForce(Series index) {
        return find(index)
                .map(rows -> DoubleStream.of(rows[rows.length - 1])
                                .map(Math::log)
                                .average()
                                .orElseThrow()
                        / (rows.length - 1))
                .orElse(0.0);
    }
}
