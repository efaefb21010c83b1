package dev.ballast.liability.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.Timing;
import dev.ballast.fixtures.RandomPaths;
import dev.ballast.fixtures.Schemes;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CashFlowProjectionTest {
    private static final int YEARS = 8;
    private static final int SCENARIOS = 6;
    private static final Paths ECONOMY = RandomPaths.economy(YEARS, SCENARIOS);
    private static final List<Double> PAYMENTS = List.of(100.0, 120.0, 0.0, 90.0, 70.0, 30.0);
    private static final double[] FORWARDS = {0.02, -0.005, 0.03, 0.04, 0.04, 0.04};

    /** The second is above the cap, so the payments allow for only 5% that year. */
    private static final double[] ASSUMED = {0.025, 0.07, 0.03, 0.03, 0.03, 0.03};

    @ParameterizedTest
    @CsvSource({"START_OF_YEAR, 0", "MID_YEAR, 0.5", "END_OF_YEAR, 1"})
    void levelPaymentsAreWorthAnAnnuityCertain(Timing timing, double delay) {
        Paths projected = project(Schemes.fixedPayments(Collections.nCopies(30, 100.0), timing, 0.05), ECONOMY);

        double due = (1 - Math.pow(1.05, -30)) / (0.05 / 1.05);
        assertThat(projected.get(Series.LIABILITY)[0][0]).isCloseTo(100 * due * Math.pow(1.05, -delay), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"START_OF_YEAR, 0", "MID_YEAR, 0.5", "END_OF_YEAR, 1"})
    void everyYearMatchesAPlainImplementation(Timing timing, double delay) {
        Paths projected = project(indexed(timing), ECONOMY);
        double[][] prices = ECONOMY.get(Series.PRICES), yields = ECONOMY.get(Series.LONG_YIELD);

        for (int i = 0; i < SCENARIOS; i++) {
            double ratio = 1;
            for (int year = 0; year < PAYMENTS.size(); year++) {
                double moved = (1 + yields[year][i]) / (1 + yields[0][i]);
                double[][] real = ECONOMY.get(Series.REAL_YIELD);
                double inflationMoved = moved * (1 + real[0][i]) / (1 + real[year][i]);
                double surprise = limited(prices[year + 1][i] / prices[year][i]) / limited(1 + ASSUMED[year]);
                assertThat(projected.get(Series.LIABILITY)[year][i])
                        .isCloseTo(ratio * value(year, moved, inflationMoved, delay), within(1e-10));
                assertThat(projected.get(Series.OUTGO)[year][i])
                        .isCloseTo(PAYMENTS.get(year) * ratio * Math.pow(surprise, delay), within(1e-10));
                assertThat(projected.get(Series.VALUATION_RATE)[year][i])
                        .isCloseTo((1 + FORWARDS[year]) * moved - 1, within(1e-15));
                ratio *= surprise;
            }
        }
    }

    @Test
    void whenTheAssumptionsComeTrueThePaymentsAreAsExpected() {
        Paths asAssumed = new RandomPaths(YEARS, SCENARIOS)
                .walk(Series.PRICES, 1, Math.log(1.03), 0)
                .walk(Series.LONG_YIELD, 0.05, 0, 0)
                .build();
        CashFlowScheme scheme = new CashFlowScheme(
                PAYMENTS, Timing.MID_YEAR, Schemes.LIMITED_PRICES, Curve.flat(0.03), Curve.flat(0.04), 0);

        double[][] outgo = project(scheme, asAssumed).get(Series.OUTGO);

        assertThat(Stream.of(outgo).mapToDouble(year -> year[0]).toArray())
                .containsExactly(new double[] {100, 120, 0, 90, 70, 30, 0, 0}, within(1e-10));
    }

    @Test
    void nothingIsOwedAfterTheLastPayment() {
        assertThat(project(indexed(Timing.MID_YEAR), ECONOMY).get(Series.LIABILITY)[PAYMENTS.size()])
                .containsOnly(0);
    }

    @Test
    void payrollFollowsWages() {
        CashFlowScheme scheme =
                new CashFlowScheme(PAYMENTS, Timing.MID_YEAR, Increases.NONE, Curve.flat(0), Curve.flat(0.04), 500);

        assertThat(project(scheme, ECONOMY).get(Series.PAYROLL)[3][2]).isEqualTo(500 * ECONOMY.get(Series.WAGES)[3][2]);
    }

    private static double value(int year, double moved, double inflationMoved, double delay) {
        double total = 0;
        double toYearStart = 1;
        for (int due = year; due < PAYMENTS.size(); due++) {
            double overYear = limited((1 + ASSUMED[due]) * inflationMoved)
                    / limited(1 + ASSUMED[due])
                    / ((1 + FORWARDS[due]) * moved);
            total += PAYMENTS.get(due) * toYearStart * Math.pow(overYear, delay);
            toYearStart *= overYear;
        }
        return total;
    }

    private static double limited(double growth) {
        return Math.min(1.05, Math.max(1, growth));
    }

    /** Its curves are shorter than its payments, so their last rates must hold. */
    private static CashFlowScheme indexed(Timing timing) {
        return new CashFlowScheme(
                PAYMENTS,
                timing,
                Schemes.LIMITED_PRICES,
                new Curve(DoubleStream.of(ASSUMED).limit(3).boxed().toList()),
                new Curve(DoubleStream.of(FORWARDS).limit(4).boxed().toList()),
                0);
    }

    private static Paths project(CashFlowScheme scheme, Paths economy) {
        return new CashFlowProjection(scheme).project(economy, YEARS, SCENARIOS);
    }
}
