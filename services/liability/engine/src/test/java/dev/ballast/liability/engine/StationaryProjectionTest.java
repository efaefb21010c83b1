package dev.ballast.liability.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.Gompertz;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.domain.scheme.StationaryScheme.Leavers;
import dev.ballast.fixtures.RandomPaths;
import dev.ballast.fixtures.Schemes;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StationaryProjectionTest {
    /** Long enough that every opening member and pensioner has gone. */
    private static final int YEARS = 90;

    private static final int SCENARIOS = 5;
    private static final Paths ECONOMY = RandomPaths.economy(YEARS, SCENARIOS);

    @Test
    void theOpeningValuationMatchesTheReference() {
        Paths projected = project(Schemes.thesis(Leavers.FORFEIT));

        assertThat(projected.get(Series.LIABILITY)[0][0]).isCloseTo(4.81853, within(5e-6));
        assertThat(projected.get(Series.OUTGO)[0][0]).isCloseTo(0.278914, within(5e-7));
    }

    @Test
    void thePlainImplementationMatchesTheReference() {
        assertThat(new PlainStationaryScheme(Schemes.thesisTable(), false).serviceAtRetirement())
                .isCloseTo(24.3835, within(5e-5));
        assertThat(PlainStationaryScheme.annuity(65, 0.04)).isCloseTo(13.968, within(5e-4));
    }

    @ParameterizedTest
    @EnumSource
    void everyYearMatchesAPlainImplementation(Leavers leavers) {
        Paths projected = project(Schemes.thesis(leavers));
        double[][] prices = ECONOMY.get(Series.PRICES), wages = ECONOMY.get(Series.WAGES);

        for (int i = 0; i < SCENARIOS; i++) {
            PlainStationaryScheme plain = new PlainStationaryScheme(Schemes.thesisTable(), leavers == Leavers.DEFERRED);
            for (int year = 0; year < YEARS; year++) {
                assertThat(projected.get(Series.OUTGO)[year][i]).isCloseTo(plain.outgo(), withinPercentage(1e-10));
                assertThat(projected.get(Series.PAYROLL)[year][i]).isEqualTo(wages[year][i]);
                plain.advance(prices[year + 1][i] / prices[year][i], wages[year + 1][i] / wages[year][i]);
                assertThat(projected.get(Series.LIABILITY)[year + 1][i])
                        .isCloseTo(
                                plain.liability(ECONOMY.get(Series.REAL_YIELD)[year + 1][i]), withinPercentage(1e-10));
            }
        }
    }

    @Test
    void withFlatPayLeaversRevaluedByWagesCostTheSameAsStayers() {
        Increases byWages = Increases.following(Increases.Index.WAGES);

        Paths leaving = project(Schemes.stationary(flatPay(0.1), Leavers.DEFERRED, byWages));
        Paths staying = project(Schemes.stationary(flatPay(0), Leavers.FORFEIT, byWages));

        for (int year = 0; year <= YEARS; year++) {
            assertThat(leaving.get(Series.LIABILITY)[year][0])
                    .isCloseTo(staying.get(Series.LIABILITY)[year][0], withinPercentage(1e-10));
        }
    }

    @Test
    void aSchemeSmallEnoughToValueByHand() {
        // One member aged 64 on 1,000 with no service, and one new pensioner of a tenth of that, paid at 65 and 66.
        StationaryScheme scheme = new StationaryScheme(
                new ServiceTable(64, Collections.nCopies(2, new ServiceTable.Row(0, 0, 1))),
                64,
                65,
                0.1,
                1000,
                Leavers.DEFERRED,
                Increases.NONE,
                Increases.NONE,
                new Gompertz(1e-15, 0.1, 66),
                0.25);

        Paths projected = project(scheme);

        assertThat(projected.get(Series.OUTGO)[0][0]).isCloseTo(200, within(1e-9));
        assertThat(projected.get(Series.LIABILITY)[0][0]).isCloseTo(200 + 100 / 1.25, within(1e-9));
        assertThat(projected.get(Series.VALUATION_RATE)[9]).containsOnly(0.25);
    }

    private static ServiceTable flatPay(double leaving) {
        return new ServiceTable(25, Collections.nCopies(41, new ServiceTable.Row(0.004, leaving, 1)));
    }

    private static Paths project(StationaryScheme scheme) {
        return new StationaryProjection(scheme, Wilkie.standard().longRun()).project(ECONOMY, YEARS, SCENARIOS);
    }
}
